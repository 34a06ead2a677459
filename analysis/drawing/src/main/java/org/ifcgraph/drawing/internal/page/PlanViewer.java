package org.ifcgraph.drawing.internal.page;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.plan.FloorPlan;
import org.ifcgraph.drawing.internal.plan.Legend;
import org.ifcgraph.drawing.internal.plan.Paper;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.report.shared.HtmlPage;

/** Writes the markup of the viewer in {@code viewer.js}: a button for each storey, the plans, and their legends. */
public final class PlanViewer {
    /**
     * One plan of the viewer.
     *
     * @param name the text of its button
     * @param attributes gives the rest of the start tag of a product's element, as for {@link Svg#sheet}
     */
    public record Tab(String name, FloorPlan plan, Paper paper, Function<Product, String> attributes) {}

    private PlanViewer() {}

    public static String style() throws IOException {
        return HtmlPage.resource(PlanViewer.class, "viewer.css");
    }

    public static String script() throws IOException {
        return HtmlPage.resource(PlanViewer.class, "viewer.js");
    }

    /** Writes the viewer, with the hatchings of the given marks. */
    public static void write(HtmlPage page, List<Tab> tabs, Collection<Mark> marks) throws IOException {
        page.add("<nav id=\"storeys\" aria-label=\"Storeys\">");
        for (Tab tab : tabs) {
            page.add("<button>%s<span class=\"badge\" title=\"Marked objects\" hidden></span></button>", tab.name());
        }
        page.add("</nav>\n<div id=\"view\"><svg id=\"plan\" tabindex=\"0\" role=\"application\" aria-label=\"Plan\">\n")
                .markup(new Svg().hatchings(marks).toString());
        for (Tab tab : tabs) {
            Paper paper = tab.paper();
            page.markup(new Svg()
                    .add(
                            "<g class=\"storey\" display=\"none\" data-paper=\"%s %s %s\">",
                            paper.width(), paper.height(), paper.scale())
                    .sheet(tab.plan().forPage(paper), tab.attributes())
                    .add("</g>\n")
                    .toString());
        }
        page.add("""
                <g id="marks"></g><g id="rings"></g></svg>
                <div id="zoom"><button aria-label="Zoom in">+</button><button aria-label="Zoom out">&minus;</button><button>Fit</button></div>
                <div id="scale"></div></div>
                <div id="legends">
                """);
        for (Tab tab : tabs) {
            legend(page, tab.plan().legend(tab.paper()));
        }
        page.add("</div>\n");
    }

    private static void legend(HtmlPage page, Legend legend) throws IOException {
        page.add("<div class=\"legend\" hidden><span><b>%s</b> %s</span>", legend.title(), legend.subtitle());
        for (Legend.Entry entry : legend.entries()) {
            entry(page, entry);
        }
        if (!legend.colours().isEmpty()) {
            page.add("<b class=\"row\">%s</b>", legend.coloursHeading());
        }
        for (Legend.Entry entry : legend.colours()) {
            entry(page, entry);
        }
        for (String note : legend.notes()) {
            page.add("<span class=\"row\">%s</span>", note);
        }
        page.add("</div>\n");
    }

    private static void entry(HtmlPage page, Legend.Entry entry) throws IOException {
        page.add("<span>").markup(sample(entry)).add("%s</span>", entry.label());
    }

    /** A small picture of an entry's pen. */
    public static String sample(Legend.Entry entry) {
        return new Svg()
                .add("<svg width=\"26\" height=\"16\" aria-hidden=\"true\"><path")
                .pen(entry.pen())
                .add(" d=\"%s\"/></svg>", Svg.pathData(List.of(entry.sample(2, 2))))
                .toString();
    }

    /** A box on the sheet as the script takes it: left, top, right and bottom, to a tenth of a pixel. */
    public static List<Double> corners(Extent box) {
        return DoubleStream.of(box.minX(), box.minY(), box.maxX(), box.maxY())
                .mapToObj(value -> Math.round(value * 10) / 10.0)
                .toList();
    }
}

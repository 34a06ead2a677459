package org.ifcgraph.drawing.internal.paint;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.plan.Figure;
import org.ifcgraph.drawing.internal.plan.Paper;
import org.ifcgraph.drawing.internal.plan.Plan;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.report.shared.HtmlPage;

/** The page with every storey. Its behaviour is in {@code viewer.js}. */
public final class Viewer {
    private Viewer() {}

    /**
     * Writes the whole page.
     *
     * @param facts gives names and values in turn for each of some products, in their order
     */
    public static void write(List<Plan> plans, Function<List<Product>, List<List<String>>> facts, OutputStream out)
            throws IOException {
        Paper paper = Plan.paper(plans);
        HtmlPage page = HtmlPage.begin(
                out,
                String.join(", ", plans.get(0).scene().models()),
                HtmlPage.resource(Viewer.class, "viewer.css"),
                HtmlPage.resource(Viewer.class, "viewer.js"));
        page.add("<nav aria-label=\"Storeys\">");
        for (Plan plan : plans) {
            long marked = plan.figures().stream().filter(plan::isHighlighted).count();
            page.add("<button>%s", plan.storey().name());
            if (marked > 0) {
                page.add(" <span class=\"badge\" title=\"Highlighted\">%s</span>", marked);
            }
            page.add("</button>");
        }
        page.add("""
                </nav>
                <div id="view"><svg id="plan" tabindex="0" role="application" aria-label="Plan" data-size="%s %s" data-scale="%s" data-first="%s">
                """, paper.width(), paper.height(), paper.scale(), first(plans));
        List<Product> products = new ArrayList<>();
        Map<Item, Integer> numbers = new HashMap<>();
        Svg svg = new Svg().hatchings(List.of(Mark.HIGHLIGHT));
        for (Plan plan : plans) {
            svg.add("<g class=\"storey\" display=\"none\">")
                    .sheet(
                            plan.drawing(paper),
                            product -> " data-n=\""
                                    + numbers.computeIfAbsent(product.item(), any -> {
                                        products.add(product);
                                        return products.size() - 1;
                                    })
                                    + "\"" + Svg.identity(product))
                    .add("</g>\n");
        }
        svg.add("""
                </svg><div id="zoom"><button aria-label="Zoom in">+</button><button aria-label="Zoom out">&minus;</button><button>Fit</button></div>
                <div id="scale"></div></div><div id="legends">
                """);
        for (Plan plan : plans) {
            Sheet legend = plan.legend(new Paper(0, 0, 1, 1100, 0), false);
            svg.add(
                            "<svg class=\"legend\" display=\"none\" width=\"%1$s\" viewBox=\"0 0 %1$s %2$s\">",
                            legend.width(), legend.height())
                    .sheet(legend, any -> "")
                    .add("</svg>");
        }
        page.markup(svg.toString()).add("""
                </div><aside><input id="find" type="search" placeholder="Search names, GlobalIds and values" aria-label="Search">
                <p id="count" class="soft" role="status"></p><div id="results"></div>
                <div id="details" aria-live="polite"><p class="soft">Click an object to see what it has. Drag to pan, and scroll to zoom.</p>
                <p class="soft">Keys: arrows pan, + and &minus; zoom, 0 fits, Page Up and Page Down change the storey, / searches, Esc clears.</p></div>
                <noscript><p class="note">This page needs JavaScript.</p></noscript></aside>
                """);
        page.data("facts", facts.apply(products)).end();
    }

    /** Where a route starts or most is highlighted; else the lowest with walls that is not below ground. */
    private static int first(List<Plan> plans) {
        Comparator<Plan> best = Comparator.<Plan, Boolean>comparing(
                        plan -> plan.route().isEmpty())
                .thenComparingLong(plan ->
                        -plan.figures().stream().filter(plan::isHighlighted).count())
                .thenComparing(plan -> plan.figures().stream().noneMatch(figure -> figure.layer() == Figure.Layer.CUT))
                .thenComparing(plan -> plan.storey().floor() < -0.5);
        return IntStream.range(0, plans.size())
                .boxed()
                .min(Comparator.comparing(plans::get, best))
                .orElse(0);
    }
}

package org.ifcgraph.drawing.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.plan.Figure;
import org.ifcgraph.drawing.internal.plan.FloorPlan;
import org.ifcgraph.drawing.internal.plan.Paper;
import org.ifcgraph.drawing.internal.plan.RouteLeg;
import org.ifcgraph.drawing.internal.scene.DetailsReader;
import org.ifcgraph.drawing.internal.scene.DrawnRoute;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.report.shared.HtmlPage;

/** The page of {@code draw}, with every storey. Its behaviour is in {@code plan-page.js}. */
public final class PlanPage {
    /** A storey whose floor is lower than this, in metres, is a basement. */
    private static final double BASEMENT = -0.5;

    private final HtmlPage page;
    private final List<FloorPlan> plans;
    private final Paper paper;

    /** The objects that the script knows, each with its index. */
    private final Map<Item, Integer> objects = new LinkedHashMap<>();

    private PlanPage(HtmlPage page, List<FloorPlan> plans) {
        this.page = page;
        this.plans = plans;
        this.paper = FloorPlan.paper(plans);
    }

    /** Writes the whole page. */
    public static void write(List<FloorPlan> plans, DetailsReader details, OutputStream out) throws IOException {
        String title = String.join(", ", plans.get(0).scene().models());
        HtmlPage page = HtmlPage.begin(
                out,
                title,
                PlanViewer.style() + HtmlPage.resource(PlanPage.class, "plan-page.css"),
                PlanViewer.script() + HtmlPage.resource(PlanPage.class, "plan-page.js"));
        page.add("<div id=\"drawing\" data-first=\"%s\"><h1>%s</h1>\n", first(plans), title);
        new PlanPage(page, plans).write(details);
        page.end();
    }

    private void write(DetailsReader details) throws IOException {
        route();
        PlanViewer.write(page, plans.stream().map(this::tab).toList(), List.of(Mark.HIGHLIGHT));
        page.add("""
                </div>
                <aside><input id="find" type="search" placeholder="Search names, GlobalIds and values" aria-label="Search">
                <div id="steps" hidden><button id="previous">Previous</button><button id="next">Next</button><span id="step" role="status"></span></div>
                <p id="count" class="soft" role="status"></p><div id="results"></div>
                <div id="details" aria-live="polite"><p class="soft">Click an object to see its properties. Drag to pan, and scroll or pinch to zoom.</p>
                <p class="soft keys">Keys: arrows pan, + and &minus; zoom, 0 fits, Page Up and Page Down change the storey, N and P step through the highlighted objects, / searches, Esc clears.</p></div>
                <noscript><p class="note">This page needs JavaScript.</p></noscript></aside>
                """);
        page.data("highlighted", plans, this::highlighted);
        page.data(
                "objects",
                details.of(List.copyOf(objects.keySet())),
                texts -> texts.stream().map(page::text).toList());
    }

    private PlanViewer.Tab tab(FloorPlan plan) {
        return new PlanViewer.Tab(
                plan.storey().name(),
                plan,
                paper,
                product -> " data-n=\"" + index(product.item()) + "\""
                        + (plan.scene().home(product).equals(plan.storey()) ? " data-home" : "")
                        + (product.role() == Role.DOOR || product.role() == Role.WINDOW ? " data-thin" : "")
                        + Svg.identity(product));
    }

    private int index(Item item) {
        return objects.computeIfAbsent(item, any -> objects.size());
    }

    /** For each highlighted object on a plan: its index, its box, and the indexes of the products that show it. */
    private Object highlighted(FloorPlan plan) {
        return plan.highlighted().entrySet().stream()
                .map(object -> List.of(
                        index(object.getKey()),
                        PlanViewer.corners(paper.place(
                                Extent.around(object.getValue().stream().map(Figure::box))
                                        .orElseThrow())),
                        object.getValue().stream()
                                .map(figure -> index(figure.product().item()))
                                .toList()))
                .toList();
    }

    /** The route's ends and length, and a button for each of its storeys, in the order of the walk. */
    private void route() throws IOException {
        DrawnRoute route = plans.get(0).emphasis().route();
        if (route.isEmpty()) {
            return;
        }
        record Visit(int plan, int firstPoint) {}
        List<Visit> visits = new ArrayList<>();
        int start = first(plans);
        for (int plan = 0; plan < plans.size(); plan++) {
            for (RouteLeg leg : plans.get(plan).route()) {
                if (plans.size() > 1 && !plans.get(plan).storey().isWhole()) {
                    visits.add(new Visit(plan, leg.firstPoint()));
                }
            }
        }
        visits.sort(
                Comparator.comparingInt(Visit::firstPoint).thenComparingInt(visit -> Math.abs(visit.plan() - start)));
        page.add("<p id=\"route\"><b>%s</b>", route.caption());
        for (int i = 0; i < visits.size() && visits.size() > 1; i++) {
            int plan = visits.get(i).plan();
            page.add(
                    "%s<button class=\"link\" data-storey=\"%s\">%s</button>",
                    i == 0 ? " " : " \u2192 ", plan, plans.get(plan).storey().name());
        }
        page.add("</p>\n");
    }

    /**
     * The plan on which the page opens: where the route starts, or else where most objects are highlighted, or else the lowest
     * one above ground that has walls.
     */
    private static int first(List<FloorPlan> plans) {
        Comparator<FloorPlan> best = Comparator.<FloorPlan, Boolean>comparing(plan -> !startsRoute(plan))
                .thenComparingInt(plan -> -plan.highlighted().size())
                .thenComparing(plan -> plan.figures().stream().noneMatch(figure -> figure.layer() == Figure.Layer.CUT))
                .thenComparing(plan -> plan.storey().floor() < BASEMENT);
        return IntStream.range(0, plans.size())
                .boxed()
                .min(Comparator.comparing(plans::get, best))
                .orElse(0);
    }

    private static boolean startsRoute(FloorPlan plan) {
        DrawnRoute route = plan.emphasis().route();
        return !route.isEmpty()
                && RouteLeg.storeyAt(route.points().get(0), plan.scene().storeys())
                        .equals(plan.storey());
    }
}

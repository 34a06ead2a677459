package org.ifcgraph.drawing.shared;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.page.PlanViewer;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.plan.Cutter;
import org.ifcgraph.drawing.internal.plan.FloorPlan;
import org.ifcgraph.drawing.internal.plan.Legend;
import org.ifcgraph.drawing.internal.plan.Paper;
import org.ifcgraph.drawing.internal.plan.Pen;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.report.shared.HtmlPage;

/**
 * The plans of an HTML report. Each storey that has marks is drawn once, in grey. The outlines of the marked objects are
 * written as data, from which the report's script draws those that its filters keep.
 */
public final class ReportPlans {
    /** A site or a geographic element with a longer diagonal than this, in metres, is terrain, and not a tree. */
    private static final double TERRAIN = 30;

    /**
     * An object to outline.
     *
     * @param at a point that picks the storey. Without one, each part of the object is outlined on its own storey
     */
    public record Request(MarkedItem object, Optional<Origin> at) {}

    /** The plan of one storey, and the products that show each marked object on it. */
    private record MarkedStorey(ReportScene scene, Storey storey, Map<MarkedItem, List<Product>> objects) {}

    private record Outline(MarkedItem object, List<Line> lines, Extent box) {}

    private record DrawnStorey(ReportScene scene, PlanViewer.Tab tab, List<Outline> outlines) {}

    private final List<DrawnStorey> storeys = new ArrayList<>();

    public ReportPlans(List<ReportScene> scenes, Collection<Request> requests) {
        for (ReportScene scene : scenes) {
            draw(scene, assignToStoreys(scene, requests), scenes.size() > 1);
        }
    }

    /** An object is marked on one plan even if several cut it, so that the counts of the plans add up. */
    private static List<MarkedStorey> assignToStoreys(ReportScene scene, Collection<Request> requests) {
        Map<Storey, MarkedStorey> marked = new LinkedHashMap<>();
        scene.scene()
                .storeys()
                .forEach(storey -> marked.put(storey, new MarkedStorey(scene, storey, new LinkedHashMap<>())));
        for (Request request : requests) {
            Map<Storey, List<Product>> byStorey = scene.products(request.object()).stream()
                    .collect(Collectors.groupingBy(product -> storeyOf(scene.scene(), product, request.at())));
            byStorey.forEach((storey, products) ->
                    requireNonNull(marked.get(storey)).objects().put(request.object(), products));
        }
        return marked.values().stream()
                .filter(storey -> !storey.objects().isEmpty())
                .toList();
    }

    private static Storey storeyOf(Scene scene, Product product, Optional<Origin> at) {
        Storey storey = at.map(point -> Storey.at(scene.storeys(), point.z())).orElseGet(() -> scene.home(product));
        return storey.isFromAbove() ? Storey.FROM_ABOVE : storey;
    }

    private void draw(ReportScene scene, List<MarkedStorey> marked, boolean namesModels) {
        Cutter cutter = new Cutter(scene.scene());
        List<FloorPlan> plans = new ArrayList<>();
        List<List<Outline>> outlines = new ArrayList<>();
        List<Extent> extents = new ArrayList<>();
        for (MarkedStorey each : marked) {
            FloorPlan plan = new FloorPlan(
                    scene.scene(), each.storey(), cutter.figures(each.storey(), any -> false), Emphasis.NONE, true);
            plans.add(plan);
            plan.extent().ifPresent(extents::add);
            List<Outline> own = new ArrayList<>();
            each.objects().forEach((object, products) -> {
                Outline outline = outline(object, products, cutter, each.storey());
                own.add(outline);
                // A marked terrain would shrink the building to a dot. Choosing its row still shows all of it.
                if (outline.box().diagonal() < TERRAIN
                        || products.stream().anyMatch(product -> product.role() != Role.GROUND)) {
                    extents.add(outline.box());
                }
            });
            outlines.add(own);
        }
        Paper paper = Paper.around(Extent.around(extents.stream()).orElse(Extent.at(0, 0, 0)));
        String prefix = namesModels ? String.join(", ", scene.scene().models()) + ": " : "";
        for (int i = 0; i < plans.size(); i++) {
            FloorPlan plan = plans.get(i);
            storeys.add(new DrawnStorey(
                    scene, new PlanViewer.Tab(prefix + plan.storey().name(), plan, paper, any -> ""), outlines.get(i)));
        }
    }

    private static Outline outline(MarkedItem object, List<Product> products, Cutter cutter, Storey storey) {
        List<Line> lines = products.stream()
                .flatMap(product -> cutter.figure(product, storey).stream())
                .flatMap(figure -> figure.outline().stream())
                .toList();
        return new Outline(
                object,
                lines,
                Extent.around(lines.stream().map(Line::box))
                        .or(() -> Extent.around(products.stream().map(Product::box)))
                        .orElseThrow());
    }

    /** Whether no marked object has a shape. */
    public boolean isEmpty() {
        return storeys.isEmpty();
    }

    /** The CSS of the viewer. */
    public static String style() throws IOException {
        return PlanViewer.style();
    }

    /** The JavaScript that defines the class {@code PlanViewer}. */
    public static String script() throws IOException {
        return PlanViewer.script();
    }

    /** Where a point is on the plans of an object's model: the index of the plan, x and y. Empty if there is no such plan. */
    public List<Number> position(MarkedItem object, Origin point) {
        for (int plan = 0; plan < storeys.size(); plan++) {
            DrawnStorey drawn = storeys.get(plan);
            PlanViewer.Tab tab = drawn.tab();
            if (drawn.scene().hasModelOf(object)
                    && Storey.at(tab.plan().scene().storeys(), point.z())
                            .equals(tab.plan().storey())) {
                List<Double> corners = PlanViewer.corners(tab.paper().place(Extent.at(point.x(), point.y(), 0)));
                return List.of(plan, corners.get(0), corners.get(1));
            }
        }
        return List.of();
    }

    /**
     * Writes the viewer, a legend entry for each style of mark, and the data {@code outlines}. That has a list for each plan,
     * and in it each marked object's index, its box, and the path data of its closed and of its open lines.
     *
     * @param labels the styles that are used, with their texts in the legend
     */
    public void write(HtmlPage page, Map<Mark, String> labels, ToIntFunction<MarkedItem> index) throws IOException {
        PlanViewer.write(page, storeys.stream().map(DrawnStorey::tab).toList(), labels.keySet());
        page.add("<div id=\"styles\">");
        for (Map.Entry<Mark, String> label : labels.entrySet()) {
            Mark mark = label.getKey();
            page.add(
                            "<label data-style=\"%s\" data-colour=\"%s\"><input type=\"checkbox\" checked>",
                            styleName(mark), Svg.colour(mark.colour()))
                    .markup(PlanViewer.sample(new Legend.Entry(Pen.of(mark, false), label.getValue())))
                    .add("%s: <b></b></label>", label.getValue());
        }
        page.add("</div>\n")
                .data(
                        "outlines",
                        storeys,
                        storey -> storey.outlines().stream()
                                .map(outline -> json(outline, storey.tab().paper(), index.applyAsInt(outline.object())))
                                .toList());
    }

    /** How the script names a style of mark. */
    public static String styleName(Mark mark) {
        return mark.name().toLowerCase(Locale.ROOT);
    }

    private static List<Object> json(Outline outline, Paper paper, int index) {
        List<Line> lines = paper.place(outline.lines());
        return List.of(
                index,
                PlanViewer.corners(paper.place(outline.box())),
                Svg.pathData(lines.stream().filter(Line::closed).toList()),
                Svg.pathData(lines.stream().filter(line -> !line.closed()).toList()));
    }
}

package org.ifcgraph.drawing.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.paint.Svg;
import org.ifcgraph.drawing.internal.plan.Cutter;
import org.ifcgraph.drawing.internal.plan.Legend;
import org.ifcgraph.drawing.internal.plan.Paper;
import org.ifcgraph.drawing.internal.plan.Pen;
import org.ifcgraph.drawing.internal.plan.Plan;
import org.ifcgraph.drawing.internal.plan.Sheet;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.HtmlPage;

/**
 * The plans of one HTML report. Each storey's drawing and each object's outline is in the page once, and a plan is a list of
 * references to them, which {@code plans.js} follows while the plan is near the window.
 */
public final class ReportPlans {
    /** Some objects of a model, and how they are marked. */
    public record Marks(Mark mark, Backdrop backdrop, Collection<Long> stepIds) {}

    private record Base(int number, Paper paper, int height) {}

    private record Place(Backdrop backdrop, Storey storey) {
        /** An object is marked on one plan, though several may cut it, so that the plans' counts add up. */
        boolean isHomeOf(Product product) {
            Scene scene = backdrop.scene();
            return storey.isFromAbove() ? storey.isWhole() : scene.home(product).equals(storey);
        }
    }

    private record Outline(Place place, Backdrop owner, long stepId) {}

    private final HtmlPage page;
    private final Svg definitions = new Svg();
    private final Map<Backdrop, Cutter> cutters = new HashMap<>();
    private final Map<Place, Base> bases = new HashMap<>();
    private final Map<Outline, Integer> outlines = new HashMap<>();

    public ReportPlans(HtmlPage page) {
        this.page = page;
    }

    /** As {@link HtmlPage#begin}, with the style and the script of plans if the page may have some. */
    public static HtmlPage begin(OutputStream out, String title, String style, boolean plans) throws IOException {
        return plans
                ? HtmlPage.begin(
                        out,
                        title,
                        style + HtmlPage.resource(ReportPlans.class, "plans.css"),
                        HtmlPage.resource(ReportPlans.class, "plans.js"))
                : HtmlPage.begin(out, title, style);
    }

    /** Writes a plan of each storey that has some of the marks, and counts the objects that have no shape. */
    public void add(Backdrop backdrop, List<Marks> marks) throws IOException {
        Cutter cutter = cutters.computeIfAbsent(backdrop, any -> new Cutter(backdrop.scene()));
        long shapeless = marks.stream()
                .mapToLong(some -> some.stepIds().stream()
                        .filter(stepId -> some.backdrop().products(stepId).isEmpty())
                        .count())
                .sum();
        if (shapeless == marks.stream().mapToLong(some -> some.stepIds().size()).sum()) {
            return;
        }
        page.add("<div class=\"plans\">");
        for (Storey storey : backdrop.scene().storeys()) {
            plan(new Place(backdrop, storey), cutter, marks);
        }
        page.add("</div>\n");
        if (shapeless > 0) {
            page.add("<p class=\"soft\">Not on a plan, for want of a shape: %s</p>\n", shapeless);
        }
    }

    private void plan(Place place, Cutter cutter, List<Marks> marks) throws IOException {
        // The first kind of mark is painted last, on top.
        Deque<String> groups = new ArrayDeque<>();
        Svg caption = new Svg();
        Base base = null;
        for (Marks some : marks) {
            StringJoiner numbers = new StringJoiner(" ");
            int count = 0;
            for (long stepId : some.stepIds()) {
                List<Product> here = some.backdrop().products(stepId).stream()
                        .filter(place::isHomeOf)
                        .toList();
                if (!here.isEmpty()) {
                    base = base != null ? base : bases.computeIfAbsent(place, any -> base(place, cutter, marks));
                    numbers.add(Integer.toString(
                            outline(new Outline(place, some.backdrop(), stepId), here, cutter, base.paper())));
                    count++;
                }
            }
            if (count > 0) {
                Pen pen = Pen.of(some.mark(), false);
                groups.push(new Svg()
                        .add(
                                "<g class=\"%s\" data-marks=\"%s\"",
                                some.mark().name().toLowerCase(Locale.ROOT), numbers)
                        .pen(pen)
                        .add("></g>")
                        .toString());
                caption.add(" <span><svg width=\"26\" height=\"16\"><rect x=\"2\" y=\"2\" width=\"22\" height=\"12\"")
                        .pen(pen)
                        .add("/></svg> %s: %s</span>", some.mark().label(), count);
            }
        }
        if (base != null) {
            page.add("<figure><figcaption><b>%s</b>", place.storey().name())
                    .markup(caption.toString())
                    .add(
                            "</figcaption><svg role=\"img\" aria-label=\"Plan of %s\" data-plan=\"plan%s\" viewBox=\"0 0 %s %s\" stroke-linejoin=\"round\"><use/>",
                            place.storey().name(), base.number(), base.paper().width(), base.height())
                    .markup(String.join("", groups))
                    .add("</svg></figure>\n");
        }
    }

    /** The sheet has room for all that was read of the models, so that any later plan's marks are on it. */
    private Base base(Place place, Cutter cutter, List<Marks> marks) {
        Scene scene = place.backdrop().scene();
        Plan plan = new Plan(scene, place.storey(), cutter.figures(place.storey(), any -> false), Emphasis.NONE);
        Stream<Extent> marked = Stream.concat(
                        Stream.of(place.backdrop()), marks.stream().map(Marks::backdrop))
                .distinct()
                .flatMap(backdrop -> backdrop.scene().products().stream())
                .filter(product -> !product.ref().ifcType().equals("IfcSite"))
                .filter(product -> cutter.belongs(product, place.storey()))
                .map(Product::box);
        Paper paper = Paper.around(Stream.concat(plan.extent().stream(), marked)
                .reduce(Extent::with)
                .orElse(Extent.at(0, 0, 0)));
        Sheet sheet = plan.drawing(paper)
                .over(new Legend(paper.width()).scaleBar(paper.scale()).sheet());
        definitions
                .add("<g id=\"plan%s\">", bases.size())
                .sheet(sheet, any -> "")
                .add("</g>\n");
        return new Base(bases.size(), paper, sheet.height() + 16);
    }

    private int outline(Outline key, List<Product> products, Cutter cutter, Paper paper) {
        return outlines.computeIfAbsent(key, any -> {
            Ref ref = products.stream()
                    .map(Product::ref)
                    .filter(own -> own.stepId() == key.stepId())
                    .findFirst()
                    .orElse(products.get(0).ref());
            definitions.add(
                    "<g id=\"o%s\" data-globalid=\"%s\"><title>%s</title>",
                    outlines.size(), ref.globalId().orElse(""), ref.ifcType() + " " + ref.label());
            products.forEach(product -> cutter.figure(product, key.place().storey())
                    .ifPresent(figure -> definitions.paths(Plan.marking(figure, paper), true)));
            definitions.add("</g>\n");
            return outlines.size();
        });
    }

    /** Writes what the plans refer to. Call it once, before the page ends. */
    public void end() throws IOException {
        if (!bases.isEmpty()) {
            page.markup("<svg class=\"definitions\" aria-hidden=\"true\">" + new Svg().hatchings(List.of(Mark.values()))
                    + "<defs>" + definitions + "</defs></svg>\n");
        }
    }
}

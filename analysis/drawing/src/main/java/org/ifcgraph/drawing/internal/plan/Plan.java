package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Colours;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.drawing.shared.Mark;

/** One storey's figures, and what is pointed out on them. */
public record Plan(Scene scene, Storey storey, List<Figure> figures, Emphasis emphasis) {
    /** A marked thing that is smaller than this, in pixels, gets a ring. */
    private static final double SMALL = 12;

    /** The most that a column measures across, in metres. */
    private static final double COLUMN = 1.5;

    private static final Set<Pen> UNFILLED = Set.of(Pen.SILL, Pen.ONWARD);

    private record Meaning(Pen pen, String words) {}

    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(Pen.STRUCTURE, "Wall or column"),
            new Meaning(Pen.CUT, "Other, cut"),
            new Meaning(Pen.DOOR, "Door"),
            new Meaning(Pen.WINDOW, "Window"),
            new Meaning(Pen.ROOM, "Room"),
            new Meaning(Pen.BELOW, "Below the cut"),
            new Meaning(Pen.FROM_ABOVE, "Element"),
            new Meaning(Pen.WINDOW_ABOVE, "Window above"),
            new Meaning(Pen.ABOVE, "Above the cut"),
            new Meaning(Pen.SERVICE, "Services"),
            new Meaning(Pen.SERVICE_ABOVE, "Services above"));

    /** What has to be on the sheet. The ground may run off it. */
    public Optional<Extent> extent() {
        Predicate<Figure> wanted = figure -> figure.product().role() != Role.GROUND || isHighlighted(figure);
        return Stream.concat(
                        figures.stream()
                                .filter(figures.stream().anyMatch(wanted) ? wanted : any -> true)
                                .map(Figure::box),
                        route().stream().map(Line::box))
                .reduce(Extent::with);
    }

    /** One paper for several plans, so that they lie on top of each other. */
    public static Paper paper(List<Plan> plans) {
        return Paper.around(plans.stream()
                .flatMap(plan -> plan.extent().stream())
                .reduce(Extent::with)
                .orElse(new Extent(0, 0, 0, 10, 1, 0)));
    }

    public boolean isHighlighted(Figure figure) {
        return figure.belongs() && emphasis.highlights(figure.product());
    }

    public List<Line> route() {
        return RouteLine.on(storey, storey.equals(scene.storeys().get(0)), emphasis.route());
    }

    /** The plan, with its legend below it. */
    public Sheet whole() {
        Paper paper = paper(List.of(this));
        return drawing(paper).over(legend(paper, true));
    }

    public Sheet drawing(Paper paper) {
        List<Sheet.Group> groups = new ArrayList<>();
        List<Sheet.Group> last = new ArrayList<>();
        for (Figure figure : figures) {
            List<Sheet.Stroke> strokes = new ArrayList<>();
            Optional<Colours.Entry> colour = colour(figure);
            for (Sheet.Stroke stroke : figure.strokes()) {
                Pen pen = stroke.pen();
                List<Line> lines = paper.place(stroke.lines());
                if (colour.isPresent() && pen.equals(Pen.SWING)) {
                    strokes.add(new Sheet.Stroke(
                            plain(pen).filled(colour.get().colour()),
                            lines.stream().map(Line::closedUp).toList()));
                } else {
                    strokes.add(new Sheet.Stroke(
                            colour.isEmpty() || UNFILLED.contains(pen)
                                    ? plain(pen)
                                    : coloured(figure, plain(pen), colour.get().colour()),
                            lines));
                }
            }
            boolean highlighted = isHighlighted(figure);
            if (highlighted) {
                strokes.add(new Sheet.Stroke(
                        Pen.of(Mark.HIGHLIGHT, figure.layer() == Figure.Layer.ABOVE), marking(figure, paper)));
            }
            // A floor or a room would cover what stands on it.
            (highlighted && figure.layer().compareTo(Figure.Layer.ROOM) > 0 ? last : groups)
                    .add(new Sheet.Group(figure.product(), highlighted, strokes));
        }
        groups.addAll(last);
        paper.place(route()).forEach(line -> groups.add(RouteLine.draw(line)));
        Labels labels = new Labels(
                Stream.concat(
                                figures.stream().filter(Plan::standsInARoom).map(figure -> paper.place(figure.box())),
                                paper.place(route()).stream().flatMap(RouteLine::ends))
                        .toList(),
                paper.place(route()));
        for (int i = figures.size() - 1; i >= 0; i--) {
            if (figures.get(i).layer() == Figure.Layer.ROOM) {
                labels.add(figures.get(i).product(), paper.place(figures.get(i).outline()));
            }
        }
        return new Sheet(storey.name(), paper.width(), paper.height(), groups, labels.texts());
    }

    /** Not a wall, whose box may cover the rooms beside it, but a column. */
    private static boolean standsInARoom(Figure figure) {
        return figure.layer().compareTo(Figure.Layer.ROOM) > 0
                && (figure.product().role() != Role.STRUCTURE || figure.box().diagonal() < COLUMN);
    }

    private Optional<Colours.Entry> colour(Figure figure) {
        return figure.belongs() ? emphasis.colours().of(figure.product()) : Optional.empty();
    }

    /** Where colours stand for values, a window's own blue would be taken for one. */
    private Pen plain(Pen pen) {
        return emphasis.colours().isEmpty() ? pen : pen.grey();
    }

    /** A door or a window is too thin for a fill to show. */
    private static Pen coloured(Figure figure, Pen pen, int colour) {
        Role role = figure.product().role();
        return role == Role.DOOR || role == Role.WINDOW
                ? new Pen(colour, 1, colour, 2.5, pen.dash(), null)
                : pen.filled(colour);
    }

    /** What a mark follows, in pixels. */
    public static List<Line> marking(Figure figure, Paper paper) {
        List<Line> lines = paper.place(figure.outline());
        Extent box = figure.box();
        if (Math.max(box.maxX() - box.minX(), box.maxY() - box.minY()) * paper.scale() < SMALL) {
            Line ring = Line.circle(paper.x(box.midX()), paper.y(box.midY()), 0.8 * SMALL);
            lines.add(Line.open(DoubleStream.concat(Arrays.stream(ring.points()), DoubleStream.of(ring.x(0), ring.y(0)))
                    .toArray()));
        }
        return lines;
    }

    /**
     * The strip below the plan.
     *
     * @param fixed whether the plan is shown at its own scale, so that a scale bar below it is true
     */
    public Sheet legend(Paper paper, boolean fixed) {
        Legend legend = new Legend(paper.width());
        legend.title(
                storey.name(),
                (storey.isFromAbove() ? "" : "Cut at " + Storey.CUT + " m. ") + String.join(", ", scene.models()));
        if (fixed) {
            legend.scaleBar(paper.scale());
        }
        Set<Pen> used = figures.stream()
                .flatMap(figure -> figure.strokes().stream())
                .map(Sheet.Stroke::pen)
                .collect(Collectors.toSet());
        MEANINGS.stream()
                .filter(meaning -> used.contains(meaning.pen()))
                .forEach(meaning -> legend.entry(plain(meaning.pen()), meaning.words()));
        if (!emphasis.highlight().isEmpty()) {
            long here = figures.stream()
                    .filter(this::isHighlighted)
                    .flatMap(figure -> figure.product().lineage())
                    .filter(emphasis.highlight()::contains)
                    .distinct()
                    .count();
            legend.entry(
                    Pen.of(Mark.HIGHLIGHT, false),
                    "Highlighted: " + here
                            + (here < emphasis.highlight().size()
                                    ? " of " + emphasis.highlight().size()
                                    : ""));
        }
        if (!route().isEmpty()) {
            legend.entry(Pen.ROUTE, "Route");
        }
        List<Colours.Entry> colours = emphasis.colours()
                .legend(figures.stream()
                        .filter(Figure::belongs)
                        .map(Figure::product)
                        .toList());
        if (!colours.isEmpty()) {
            legend.newRow().words(emphasis.colours().heading(), true);
            colours.forEach(entry -> legend.entry(Pen.of(entry.colour(), Pen.SOFT, 0.5), entry.label()));
        }
        int gaps = scene.gapsOn(storey).size();
        if (gaps > 0) {
            legend.newRow().words("Not drawn, since no shape could be made: " + gaps, false);
        }
        if (figures.isEmpty()) {
            legend.newRow().words("Nothing with a shape is on this storey.", false);
        }
        return legend.sheet();
    }
}

package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Colours;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.drawing.shared.Mark;

/**
 * One storey's figures, and what is pointed out on them.
 *
 * @param isBackground whether it is drawn in grey, so that a report's marks stand out on it
 */
public record FloorPlan(Scene scene, Storey storey, List<Figure> figures, Emphasis emphasis, boolean isBackground) {
    /** A highlighted object that is smaller than this, in pixels, gets a ring. */
    private static final double SMALL = 12;

    /** A wall or column with a diagonal below this, in metres, is taken for a column that stands in a room. */
    private static final double COLUMN_DIAGONAL = 1.5;

    /** A door or window is too thin for a fill to show, so it is coloured by an outline of this width in pixels. */
    private static final double COLOURED_OUTLINE = 2.5;

    private static final Set<Pen> NEVER_FILLED = Set.of(Pen.SILL, Pen.STAIR_ABOVE);

    private static final List<Legend.Entry> PEN_MEANINGS = List.of(
            new Legend.Entry(Pen.STRUCTURE, "Wall or column"),
            new Legend.Entry(Pen.CUT, "Other, cut"),
            new Legend.Entry(Pen.DOOR, "Door"),
            new Legend.Entry(Pen.WINDOW, "Window"),
            new Legend.Entry(Pen.ROOM, "Room"),
            new Legend.Entry(Pen.BELOW, "Below the cut"),
            new Legend.Entry(Pen.FROM_ABOVE, "Element"),
            new Legend.Entry(Pen.WINDOW_ABOVE, "Window above"),
            new Legend.Entry(Pen.ABOVE, "Above the cut"),
            new Legend.Entry(Pen.SERVICE, "Services"),
            new Legend.Entry(Pen.SERVICE_ABOVE, "Services above"));

    /** The area that must be on the sheet, in metres. */
    public Optional<Extent> extent() {
        return Extent.around(Stream.concat(
                PlanExtent.of(scene, figures, this::isHighlighted).stream(),
                route().stream().map(leg -> leg.line().box())));
    }

    /** One paper for several plans, so that they line up with each other. */
    public static Paper paper(List<FloorPlan> plans) {
        return Paper.around(Extent.around(plans.stream().flatMap(plan -> plan.extent().stream()))
                .orElse(new Extent(0, 0, 0, 10, 1, 0)));
    }

    public boolean isHighlighted(Figure figure) {
        return figure.belongs() && emphasis.highlights(figure.product());
    }

    /** The highlighted objects on this plan, each with its figures. An object that consists of parts counts once. */
    public Map<Item, List<Figure>> highlighted() {
        Map<Item, List<Figure>> objects = new LinkedHashMap<>();
        for (Figure figure : figures) {
            if (isHighlighted(figure)) {
                figure.product()
                        .lineage()
                        .filter(emphasis.highlight()::contains)
                        .forEach(item -> objects.computeIfAbsent(item, any -> new ArrayList<>())
                                .add(figure));
            }
        }
        return objects;
    }

    public List<RouteLeg> route() {
        return RouteLeg.on(storey, scene.storeys(), emphasis.route());
    }

    /** The plan for a file of its own, with a legend below it. */
    public Sheet withLegend() {
        Paper paper = paper(List.of(this));
        return draw(paper, true).over(LegendLayout.sheet(legend(paper), paper));
    }

    /** The plan for a page, whose script draws the rings around small marks at each zoom level. */
    public Sheet forPage(Paper paper) {
        return draw(paper, false);
    }

    private Sheet draw(Paper paper, boolean rings) {
        List<Sheet.Group> groups = new ArrayList<>();
        List<Sheet.Group> onTop = new ArrayList<>();
        for (Figure figure : figures) {
            List<Sheet.Stroke> strokes = new ArrayList<>();
            figure.strokes().forEach(stroke -> strokes.add(place(figure, stroke, paper)));
            boolean highlighted = isHighlighted(figure);
            if (highlighted) {
                List<Line> outline = paper.place(figure.outline());
                if (rings) {
                    ring(paper.place(figure.box())).ifPresent(outline::add);
                }
                strokes.add(new Sheet.Stroke(Pen.of(Mark.HIGHLIGHT, figure.layer() == Figure.Layer.ABOVE), outline));
            }
            // A highlighted floor or room stays in its layer, where it does not cover what stands on it.
            (highlighted && figure.isAboveRooms() ? onTop : groups)
                    .add(new Sheet.Group(figure.product(), highlighted, strokes));
        }
        groups.addAll(onTop);
        List<RouteLeg> legs = route().stream().map(leg -> leg.on(paper)).toList();
        List<Sheet.Text> texts = new ArrayList<>(roomNames(paper, legs));
        for (RouteLeg leg : legs) {
            groups.add(leg.draw());
            texts.addAll(leg.labels(paper));
        }
        return new Sheet(storey.name(), paper.width(), paper.height(), groups, texts);
    }

    private Sheet.Stroke place(Figure figure, Sheet.Stroke stroke, Paper paper) {
        Pen pen = plain(stroke.pen());
        List<Line> lines = paper.place(stroke.lines());
        Optional<Colours.Entry> entry = figure.belongs() ? emphasis.colours().of(figure.product()) : Optional.empty();
        if (entry.isEmpty() || NEVER_FILLED.contains(stroke.pen())) {
            return new Sheet.Stroke(pen, lines);
        }
        int colour = entry.get().colour();
        if (stroke.pen().equals(Pen.SWING)) {
            return new Sheet.Stroke(
                    pen.filled(colour), lines.stream().map(Line::closedUp).toList());
        }
        Role role = figure.product().role();
        return new Sheet.Stroke(
                role == Role.DOOR || role == Role.WINDOW
                        ? new Pen(colour, 1, colour, COLOURED_OUTLINE, pen.dash(), null)
                        : pen.filled(colour),
                lines);
    }

    /** Where colours have a meaning, the usual colours of doors and windows would be mistaken for them. */
    private Pen plain(Pen pen) {
        return !emphasis.colours().isEmpty() ? pen.grey().withoutTint() : isBackground ? pen.grey() : pen;
    }

    /** The ring is an open line, so that the hatching does not fill it. */
    private static Optional<Line> ring(Extent box) {
        return Math.max(box.width(), box.depth()) < SMALL
                ? Optional.of(Line.circle(box.midX(), box.midY(), 0.8 * SMALL).opened())
                : Optional.empty();
    }

    private List<Sheet.Text> roomNames(Paper paper, List<RouteLeg> legs) {
        Labels labels = new Labels(
                Stream.concat(
                                figures.stream()
                                        .filter(FloorPlan::standsInARoom)
                                        .map(figure -> paper.place(figure.box())),
                                legs.stream().flatMap(leg -> leg.obstacles(paper)))
                        .toList(),
                legs.stream().map(RouteLeg::line).toList());
        for (int i = figures.size() - 1; i >= 0; i--) {
            if (figures.get(i).layer() == Figure.Layer.ROOM) {
                labels.add(figures.get(i).product(), paper.place(figures.get(i).outline()));
            }
        }
        return labels.texts();
    }

    /** Walls are left out, because the box of a slanted wall covers the rooms beside it. */
    private static boolean standsInARoom(Figure figure) {
        return figure.isAboveRooms()
                && (figure.product().role() != Role.STRUCTURE || figure.box().diagonal() < COLUMN_DIAGONAL);
    }

    public Legend legend(Paper paper) {
        List<Product> own =
                figures.stream().filter(Figure::belongs).map(Figure::product).toList();
        return new Legend(
                storey.name(),
                (storey.isFromAbove() ? "" : "Cut at " + Storey.CUT + " m. ") + String.join(", ", scene.models()),
                legendEntries(),
                emphasis.colours().heading(),
                emphasis.colours().legend(own).stream()
                        .map(entry -> new Legend.Entry(Pen.of(entry.colour(), Pen.SOFT, 0.5), entry.label()))
                        .toList(),
                legendNotes(paper));
    }

    private List<Legend.Entry> legendEntries() {
        Set<Pen> used = figures.stream()
                .flatMap(figure -> figure.strokes().stream())
                .map(Sheet.Stroke::pen)
                .collect(Collectors.toSet());
        List<Legend.Entry> entries = new ArrayList<>();
        PEN_MEANINGS.stream()
                .filter(meaning -> !isBackground && used.contains(meaning.pen()))
                .forEach(meaning -> entries.add(new Legend.Entry(plain(meaning.pen()), meaning.label())));
        if (emphasis.hasHighlight()) {
            int here = highlighted().size();
            int all = emphasis.highlight().size();
            entries.add(new Legend.Entry(
                    Pen.of(Mark.HIGHLIGHT, false),
                    "Highlighted: " + (all == 0 ? "nothing matches" : here < all ? here + " of " + all : here)));
        }
        if (!route().isEmpty()) {
            entries.add(new Legend.Entry(Pen.ROUTE, emphasis.route().caption()));
        }
        return entries;
    }

    private List<String> legendNotes(Paper paper) {
        List<String> notes = new ArrayList<>();
        int missing = scene.gapsOn(storey).size();
        if (missing > 0) {
            notes.add("Not drawn, since no shape could be made: " + missing);
        }
        Extent sheet = new Extent(0, 0, 0, paper.width(), paper.height(), 0);
        long outside = figures.stream()
                .filter(figure -> !sheet.overlapsInPlan(paper.place(figure.box())))
                .count();
        if (outside > 0) {
            notes.add("Objects on the site, beyond the edge of this plan: " + outside);
        }
        if (figures.isEmpty() && !isBackground) {
            notes.add("Nothing with a shape is on this storey.");
        }
        return notes;
    }
}

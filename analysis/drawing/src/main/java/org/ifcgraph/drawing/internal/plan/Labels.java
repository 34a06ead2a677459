package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;

/** Puts each room's name inside it, as large as it fits, and never over another. Where it can, it also keeps off what is in the room. */
final class Labels {
    private static final double[] SIZES = {13, 11, 9.5, 8, 6.5};
    /** A name is made no smaller than so many of the sizes only to keep off furniture. */
    private static final int CLEAR_SIZES = 3;

    private static final double LEADING = 1.2;
    private static final int GRID = 11;

    private final List<Extent> taken = new ArrayList<>();
    private final List<Sheet.Text> texts = new ArrayList<>();

    private final List<Extent> things;
    private final List<Line> route;

    /** A room's outline, the points to try from its middle outwards, and what a name must keep off. */
    private record Space(List<Line> lines, List<double[]> places, List<Extent> boxes) {}

    /** All is in pixels. */
    Labels(List<Extent> things, List<Line> route) {
        this.things = things;
        this.route = route;
    }

    List<Sheet.Text> texts() {
        return texts;
    }

    /** Call it for small rooms first, since they have less choice. A name that fits nowhere is left out. */
    void add(Product space, List<Line> room) {
        String number = Sheet.Text.fit(space.ref().name().orElse("").strip(), 1, 40);
        String name = Sheet.Text.fit(space.longName().strip(), 1, 40);
        List<String> both = Stream.of(name, number)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (both.isEmpty()) {
            return;
        }
        List<String> wrapped = new ArrayList<>(halves(both.get(0)));
        wrapped.addAll(both.subList(1, both.size()));
        Extent box = room.stream().map(Line::box).reduce(Extent::with).orElseThrow();
        Space whole = new Space(
                room,
                places(room, box),
                taken.stream().filter(box::overlapsInPlan).toList());
        Space free = new Space(
                Stream.concat(room.stream(), route.stream()).toList(),
                whole.places(),
                Stream.concat(whole.boxes().stream(), things.stream().filter(box::overlapsInPlan))
                        .toList());
        if (place(List.of(both, wrapped), CLEAR_SIZES, false, free)) {
            return;
        }
        for (List<List<String>> forms : List.of(
                List.of(both, wrapped),
                List.of(both.subList(0, 1)),
                List.of(both.subList(both.size() - 1, both.size())))) {
            if (place(forms, SIZES.length, true, whole)) {
                return;
            }
        }
    }

    private boolean place(List<List<String>> forms, int sizes, boolean mayTurn, Space space) {
        for (int size = 0; size < sizes; size++) {
            for (List<String> lines : forms) {
                if (put(lines, SIZES[size], false, space)
                        || (mayTurn && size > 1 && put(lines, SIZES[size], true, space))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> halves(String text) {
        return IntStream.range(1, text.length() - 1)
                .filter(at -> " /-".indexOf(text.charAt(at)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - text.length())))
                .map(at -> List.of(
                        text.substring(0, at + 1).strip(),
                        text.substring(at + 1).strip()))
                .orElse(List.of(text));
    }

    /** Points inside a room, from its middle outwards. */
    private static List<double[]> places(List<Line> room, Extent box) {
        List<double[]> places = new ArrayList<>();
        for (int row = 0; row < GRID; row++) {
            for (int column = 0; column < GRID; column++) {
                double x = box.minX() + (column + 0.5) * (box.maxX() - box.minX()) / GRID;
                double y = box.minY() + (row + 0.5) * (box.maxY() - box.minY()) / GRID;
                boolean inside = false;
                for (Line line : room) {
                    inside ^= line.encloses(x, y);
                }
                if (inside) {
                    places.add(new double[] {
                        x, y, (x - box.midX()) * (x - box.midX()) + (y - box.midY()) * (y - box.midY())
                    });
                }
            }
        }
        places.sort(Comparator.comparingDouble(place -> place[2]));
        return places;
    }

    private boolean put(List<String> lines, double size, boolean upward, Space space) {
        double along = lines.stream()
                                .mapToDouble(line -> Sheet.Text.width(line, size))
                                .max()
                                .orElse(0)
                        / 2
                + 1.5;
        double across = lines.size() * size * LEADING / 2 + 1;
        double wide = upward ? across : along;
        double high = upward ? along : across;
        for (double[] at : space.places()) {
            Extent box = new Extent(at[0] - wide, at[1] - high, 0, at[0] + wide, at[1] + high, 0);
            if (isClear(box, space)) {
                taken.add(box);
                for (int i = 0; i < lines.size(); i++) {
                    double down = (i - (lines.size() - 1) / 2.0) * size * LEADING + 0.35 * size;
                    texts.add(new Sheet.Text(
                            lines.get(i),
                            at[0] + (upward ? down : 0),
                            at[1] + (upward ? 0 : down),
                            size,
                            upward ? Sheet.Align.UPWARD : Sheet.Align.MIDDLE,
                            false,
                            Pen.INK));
                }
                return true;
            }
        }
        return false;
    }

    private static boolean isClear(Extent box, Space space) {
        for (Extent other : space.boxes()) {
            if (box.overlapsInPlan(other)) {
                return false;
            }
        }
        for (Line line : space.lines()) {
            for (int i = line.closed() ? 0 : 1; i < line.size(); i++) {
                int j = (i == 0 ? line.size() : i) - 1;
                if (crosses(box, line.x(j), line.y(j), line.x(i), line.y(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean crosses(Extent box, double x1, double y1, double x2, double y2) {
        return Math.max(x1, x2) > box.minX()
                && Math.min(x1, x2) < box.maxX()
                && Math.max(y1, y2) > box.minY()
                && Math.min(y1, y2) < box.maxY()
                && 2 * Math.abs((x2 - x1) * (box.midY() - y1) - (y2 - y1) * (box.midX() - x1))
                        < Math.abs(x2 - x1) * (box.maxY() - box.minY()) + Math.abs(y2 - y1) * (box.maxX() - box.minX());
    }
}

package org.ifcgraph.drawing.internal.scene;

import java.util.List;
import java.util.Locale;
import org.ifcgraph.geometry.Point;

/**
 * A route on a drawing.
 *
 * @param points the line that is walked, on the floor
 * @param from the name of its start, or empty
 * @param to the name of its end, or empty
 */
public record DrawnRoute(List<Point> points, String from, String to, double metres) {
    public static final DrawnRoute NONE = through(List.of());

    /** A line whose ends have no names. */
    public static DrawnRoute through(List<Point> points) {
        double metres = 0;
        for (int i = 1; i < points.size(); i++) {
            metres += points.get(i - 1).distance(points.get(i));
        }
        return new DrawnRoute(List.copyOf(points), "", "", metres);
    }

    public boolean isEmpty() {
        return points.size() < 2;
    }

    /** For example {@code Route from Plant room to Entrance: 23.4 m}. */
    public String caption() {
        return "Route" + (from.isEmpty() ? "" : " from " + from + " to " + to)
                + String.format(Locale.ROOT, ": %.1f m", metres);
    }
}

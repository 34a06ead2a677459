package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.DrawnRoute;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.geometry.Point;

/**
 * A continuous part of a route on one storey. It is drawn with a ring at its start and an arrow at its end. A stair belongs to
 * the legs of both its storeys.
 *
 * @param firstPoint the index of its first point in the route
 * @param startLabel where it comes from
 * @param endLabel where it ends or continues
 */
public record RouteLeg(Line line, int firstPoint, String startLabel, String endLabel) {
    /** How far a floor may lie below the elevation of its storey, in metres. */
    private static final double SUNKEN_FLOOR = 0.4;

    /** The radius of the signs at its ends, in pixels. */
    private static final double SIGN = 10;

    /** The angle between the tip of the arrow and its other corners, in radians. */
    private static final double ARROW_ANGLE = 2.45;

    private static final double LABEL_SIZE = 12;
    private static final double LABEL_WIDTH = 220;

    static List<RouteLeg> on(Storey storey, List<Storey> storeys, DrawnRoute route) {
        List<Point> points = route.points();
        double floor = storey.equals(storeys.get(0)) ? Double.NEGATIVE_INFINITY : storey.floor() - SUNKEN_FLOOR;
        List<RouteLeg> legs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= points.size(); next++) {
            boolean continues = next < points.size()
                    && Math.max(points.get(next - 1).z(), points.get(next).z()) >= floor
                    && Math.min(points.get(next - 1).z(), points.get(next).z()) < storey.ceiling() - SUNKEN_FLOOR;
            if (!continues) {
                if (next - first > 1) {
                    legs.add(between(first, next - 1, storey, storeys, route));
                }
                first = next;
            }
        }
        return legs;
    }

    private static RouteLeg between(int first, int last, Storey storey, List<Storey> storeys, DrawnRoute route) {
        List<Point> points = route.points().subList(first, last + 1);
        Storey before = storeyAt(points.get(0), storeys);
        Storey after = storeyAt(points.get(points.size() - 1), storeys);
        boolean starts = first == 0 && (storey.isFromAbove() || before.equals(storey));
        boolean ends = last == route.points().size() - 1 && (storey.isFromAbove() || after.equals(storey));
        return new RouteLeg(
                Line.open(points.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray()),
                first,
                starts ? named("Start", route.from()) : "From " + before.name(),
                ends
                        ? named("End", route.to())
                        : (after.floor() > storey.floor() ? "Up to " : "Down to ") + after.name());
    }

    private static String named(String role, String name) {
        return name.isEmpty() ? role : role + ": " + name;
    }

    /** The storey on whose floor, or above whose floor, a point of a route is. */
    public static Storey storeyAt(Point point, List<Storey> storeys) {
        return Storey.at(storeys, point.z() + SUNKEN_FLOOR);
    }

    RouteLeg on(Paper paper) {
        return new RouteLeg(paper.place(List.of(line)).get(0), firstPoint, startLabel, endLabel);
    }

    /** The labels of its ends. The line must be in pixels, as for the methods below. */
    List<Sheet.Text> labels(Paper paper) {
        int last = line.size() - 1;
        boolean startIsAbove = line.y(0) <= line.y(last);
        return List.of(label(startLabel, 0, startIsAbove, paper), label(endLabel, last, !startIsAbove, paper));
    }

    private Sheet.Text label(String text, int point, boolean above, Paper paper) {
        String fitted = Sheet.Text.fit(text, LABEL_SIZE, LABEL_WIDTH);
        double half = Sheet.Text.width(fitted, LABEL_SIZE) / 2 + SIGN;
        return new Sheet.Text(
                fitted,
                Math.max(half, Math.min(paper.width() - half, line.x(point))),
                line.y(point) + (above ? -SIGN - 2 : SIGN + LABEL_SIZE),
                LABEL_SIZE,
                Sheet.Align.MIDDLE,
                true,
                Pen.ROUTE.stroke());
    }

    /** The boxes of its signs and labels, which the names of rooms avoid. */
    Stream<Extent> obstacles(Paper paper) {
        return Stream.concat(
                Stream.of(0, line.size() - 1)
                        .map(end -> Extent.at(line.x(end), line.y(end), 0).grown(SIGN)),
                labels(paper).stream().map(text -> {
                    double half = Sheet.Text.width(text.text(), text.size()) / 2;
                    return new Extent(text.x() - half, text.y() - text.size(), 0, text.x() + half, text.y(), 0);
                }));
    }

    Sheet.Group draw() {
        int last = line.size() - 1;
        int before = last - 1;
        while (before > 0 && Math.hypot(line.x(last) - line.x(before), line.y(last) - line.y(before)) < 1) {
            before--;
        }
        double angle = Math.atan2(line.y(last) - line.y(before), line.x(last) - line.x(before));
        double[] arrow = new double[6];
        for (int corner = 0; corner < 3; corner++) {
            double turned = angle + (corner - 1) * ARROW_ANGLE;
            arrow[2 * corner] = line.x(last) + SIGN * Math.cos(turned);
            arrow[2 * corner + 1] = line.y(last) + SIGN * Math.sin(turned);
        }
        return Sheet.Group.of(
                new Sheet.Stroke(Pen.ROUTE_HALO, List.of(line)),
                new Sheet.Stroke(Pen.ROUTE, List.of(line)),
                new Sheet.Stroke(Pen.ROUTE_START, List.of(Line.circle(line.x(0), line.y(0), SIGN / 2))),
                new Sheet.Stroke(Pen.ROUTE_END, List.of(new Line(arrow, true))));
    }
}

package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Storey;
import org.ifcgraph.geometry.Point;

/** The stretches of a route that are on one storey: a ring where each starts, and an arrow where it ends. */
final class RouteLine {
    /** A floor may be this far below its storey's height, in metres. */
    private static final double SUNK = 0.4;

    private RouteLine() {}

    /** A stair's stretch is on both its storeys. */
    static List<Line> on(Storey storey, boolean lowest, List<Point> route) {
        double floor = lowest ? Double.NEGATIVE_INFINITY : storey.floor() - SUNK;
        List<Line> lines = new ArrayList<>();
        DoubleStream.Builder stretch = null;
        for (int i = 1; i < route.size(); i++) {
            Point from = route.get(i - 1);
            Point to = route.get(i);
            if (Math.max(from.z(), to.z()) >= floor && Math.min(from.z(), to.z()) < storey.ceiling() - SUNK) {
                stretch = (stretch != null
                                ? stretch
                                : DoubleStream.builder().add(from.x()).add(from.y()))
                        .add(to.x())
                        .add(to.y());
            } else if (stretch != null) {
                lines.add(Line.open(stretch.build().toArray()));
                stretch = null;
            }
        }
        if (stretch != null) {
            lines.add(Line.open(stretch.build().toArray()));
        }
        return lines;
    }

    /** The room that the signs at its ends take, in pixels. */
    static Stream<Extent> ends(Line line) {
        return Stream.of(0, line.size() - 1)
                .map(end -> Line.circle(line.x(end), line.y(end), 10).box());
    }

    /** @param line in pixels */
    static Sheet.Group draw(Line line) {
        int last = line.size() - 1;
        int before = last - 1;
        while (before > 0 && Math.hypot(line.x(last) - line.x(before), line.y(last) - line.y(before)) < 1) {
            before--;
        }
        double angle = Math.atan2(line.y(last) - line.y(before), line.x(last) - line.x(before));
        double[] arrow = new double[6];
        for (int corner = 0; corner < 3; corner++) {
            double turned = angle + (corner - 1) * 2.45;
            arrow[2 * corner] = line.x(last) + 10 * Math.cos(turned);
            arrow[2 * corner + 1] = line.y(last) + 10 * Math.sin(turned);
        }
        return Sheet.Group.of(
                new Sheet.Stroke(Pen.ROUTE_HALO, List.of(line)),
                new Sheet.Stroke(Pen.ROUTE, List.of(line)),
                new Sheet.Stroke(Pen.ROUTE_STOP, List.of(Line.circle(line.x(0), line.y(0), 5))),
                new Sheet.Stroke(Pen.ROUTE_END, List.of(new Line(arrow, true))));
    }
}

package org.ifcgraph.drawing.internal.outline;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ifcgraph.drawing.internal.scene.Extent;

/**
 * A line in plan.
 *
 * @param points x and y of each
 */
@SuppressWarnings("ArrayRecordComponent") // A plan has very many, and lines are never compared.
public record Line(double[] points, boolean closed) {
    /** What a plan cannot show, in metres. */
    private static final double FINE = 0.002;

    public static Line open(double... points) {
        return new Line(points, false);
    }

    public static Line circle(double x, double y, double radius) {
        double[] points = new double[48];
        Arrays.setAll(
                points,
                i -> i % 2 == 0
                        ? x + radius * Math.cos(i * Math.PI / 24)
                        : y + radius * Math.sin((i - 1) * Math.PI / 24));
        return new Line(points, true);
    }

    public static Line rectangle(double x, double y, double width, double height) {
        return new Line(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, true);
    }

    public int size() {
        return points.length / 2;
    }

    public double x(int point) {
        return points[2 * point];
    }

    public double y(int point) {
        return points[2 * point + 1];
    }

    /** Positive if it runs anticlockwise. */
    public double area() {
        double twice = 0;
        for (int i = 2; i < size(); i++) {
            twice += (x(i - 1) - x(0)) * (y(i) - y(0)) - (x(i) - x(0)) * (y(i - 1) - y(0));
        }
        return twice / 2;
    }

    public Extent box() {
        double minX = Double.POSITIVE_INFINITY;
        double minY = minX;
        double maxX = -minX;
        double maxY = -minX;
        for (int i = 0; i < size(); i++) {
            minX = Math.min(minX, x(i));
            maxX = Math.max(maxX, x(i));
            minY = Math.min(minY, y(i));
            maxY = Math.max(maxY, y(i));
        }
        return new Extent(minX, minY, 0, maxX, maxY, 0);
    }

    public boolean encloses(double x, double y) {
        boolean inside = false;
        for (int i = 0, j = size() - 1; i < size(); j = i++) {
            if ((y(i) > y) != (y(j) > y) && x < x(i) + (y - y(i)) * (x(j) - x(i)) / (y(j) - y(i))) {
                inside = !inside;
            }
        }
        return inside;
    }

    public Line closedUp() {
        return new Line(points, true);
    }

    /** The same ring as an open line that returns to its start. */
    public Line opened() {
        return open(DoubleStream.concat(Arrays.stream(points), DoubleStream.of(x(0), y(0)))
                .toArray());
    }

    public Line reversed() {
        double[] back = new double[points.length];
        Arrays.setAll(back, i -> points[points.length - 2 - (i & ~1) + (i & 1)]);
        return new Line(back, closed);
    }

    /** Without the points that lie on the way between their neighbours. */
    Line simplified() {
        double[] kept = new double[points.length];
        int count = 0;
        int last = 0;
        for (int i = 0; i < size(); i++) {
            int next = (i + 1) % size();
            boolean needed = i == 0 || (next == 0 && !closed);
            // A point that was dropped is tried again, so that a gentle curve does not become its chord.
            if (needed || isOff(last, i, next) || isOff(last, (last + 1 + i) / 2, next)) {
                kept[count++] = x(i);
                kept[count++] = y(i);
                last = i;
            }
        }
        return new Line(Arrays.copyOf(kept, count), closed);
    }

    private boolean isOff(int from, int point, int to) {
        double dx = x(to) - x(from);
        double dy = y(to) - y(from);
        double px = x(point) - x(from);
        double py = y(point) - y(from);
        double square = dx * dx + dy * dy;
        double along = square == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / square));
        double offX = px - along * dx;
        double offY = py - along * dy;
        return offX * offX + offY * offY > FINE * FINE;
    }
}

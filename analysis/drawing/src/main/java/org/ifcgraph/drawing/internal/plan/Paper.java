package org.ifcgraph.drawing.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.drawing.internal.outline.Line;
import org.ifcgraph.drawing.internal.scene.Extent;

/**
 * Where a model's plan lies on a sheet.
 *
 * @param scale pixels to a metre
 */
public record Paper(double midX, double midY, double scale, int width, int height) {
    private static final int MARGIN = 30;
    private static final int NARROWEST = 760;

    /** A house is drawn at this scale if it fits. A larger building gets a larger sheet first, and then a smaller scale. */
    private static final double USUAL = 28;

    public static Paper around(Extent box) {
        double wide = Math.max(1, box.maxX() - box.minX());
        double high = Math.max(1, box.maxY() - box.minY());
        double scale = Math.max(Math.min(940 / wide, 720 / high), Math.min(USUAL, Math.min(1500 / wide, 1300 / high)));
        return new Paper(
                box.midX(),
                box.midY(),
                scale,
                Math.max(NARROWEST, (int) (wide * scale) + 2 * MARGIN),
                (int) (high * scale) + 2 * MARGIN);
    }

    public double x(double metres) {
        return width / 2.0 + (metres - midX) * scale;
    }

    public double y(double metres) {
        return height / 2.0 - (metres - midY) * scale;
    }

    public Extent place(Extent box) {
        return new Extent(x(box.minX()), y(box.maxY()), 0, x(box.maxX()), y(box.minY()), 0);
    }

    public List<Line> place(List<Line> lines) {
        List<Line> placed = new ArrayList<>(lines.size());
        for (Line line : lines) {
            double[] points = new double[line.points().length];
            for (int i = 0; i < line.size(); i++) {
                points[2 * i] = x(line.x(i));
                points[2 * i + 1] = y(line.y(i));
            }
            placed.add(new Line(points, line.closed()));
        }
        return placed;
    }
}

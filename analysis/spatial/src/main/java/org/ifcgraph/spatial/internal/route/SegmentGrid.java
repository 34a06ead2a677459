package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The edges of some polygons in a uniform grid, for testing whether a line crosses any. A test visits only the cells along the line. */
final class SegmentGrid {
    /** A line also visits cells that it misses by this share of a cell, so that rounding cannot hide a crossing. */
    private static final double MARGIN = 1e-6;

    private record Edge(Vec from, Vec to) {}

    private final Envelope extent;
    private final double size;
    private final int rows;
    private final List<List<Edge>> cells = new ArrayList<>();

    SegmentGrid(Geometry polygons) {
        extent = polygons.getEnvelopeInternal();
        size = extent.maxExtent() / Math.ceil(Math.sqrt(polygons.getNumPoints()));
        rows = (int) (extent.getHeight() / size) + 1;
        for (int cell = rows * ((int) (extent.getWidth() / size) + 1); cell > 0; cell--) {
            cells.add(new ArrayList<>(0));
        }
        for (List<Vec> ring : PlanView.rings(polygons)) {
            for (int i = 0; i < ring.size(); i++) {
                Edge edge = new Edge(ring.get(i), ring.get((i + 1) % ring.size()));
                anyCell(edge.from(), edge.to(), cell -> !cells.get(cell).add(edge));
            }
        }
    }

    boolean crosses(Vec from, Vec to) {
        return anyCell(from, to, cell -> {
            List<Edge> edges = cells.get(cell);
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = edges.get(i);
                if ((turn(from, to, edge.from()) > 0) != (turn(from, to, edge.to()) > 0)
                        && (turn(edge.from(), edge.to(), from) > 0) != (turn(edge.from(), edge.to(), to) > 0)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Positive if c is to the left of the line from a to b, in plan. */
    static double turn(Vec a, Vec b, Vec c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** Visits the cells along a line, column by column, until the test holds. */
    private boolean anyCell(Vec a, Vec b, IntPredicate test) {
        Vec left = a.x() <= b.x() ? a : b;
        Vec right = a.x() <= b.x() ? b : a;
        double x = (left.x() - extent.getMinX()) / size;
        double y = (left.y() - extent.getMinY()) / size;
        double run = (right.x() - left.x()) / size;
        double rise = (right.y() - left.y()) / size;
        int lastColumn = Math.min(cells.size() / rows - 1, (int) (x + run + MARGIN));
        for (int column = (int) (x - MARGIN); column <= lastColumn; column++) {
            double enter = y + rise * (column <= x || run < MARGIN ? 0 : (column - x) / run);
            double leave = y + rise * (column + 1 >= x + run || run < MARGIN ? 1 : (column + 1 - x) / run);
            int lastRow = Math.min(rows - 1, (int) (Math.max(enter, leave) + MARGIN));
            for (int row = Math.max(0, (int) (Math.min(enter, leave) - MARGIN)); row <= lastRow; row++) {
                if (test.test(column * rows + row)) {
                    return true;
                }
            }
        }
        return false;
    }
}

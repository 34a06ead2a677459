package org.ifcgraph.geometry.internal.plane;

import java.util.List;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.LongIntMap;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * A triangulation of a polygon that stays a constrained Delaunay triangulation while its inner edges are split. Edges are half-edges:
 * triangle t has the edges 3t, 3t + 1 and 3t + 2, which run anticlockwise.
 */
public final class DelaunayMesh {
    private static final int BORDER = -1;

    /** An edge is flipped only if the sine of its two opposite angles' sum is below minus this. Points on one circle then cause no endless flips. */
    private static final double COCIRCULAR = 1e-7;

    private final WorkBudget budget;
    private final DoubleList xy = new DoubleList(64);
    private final IntList origins = new IntList(64);
    private final IntList twins = new IntList(64);
    private final IntList unchecked = new IntList(64);

    /** The outer ring comes first and runs anticlockwise, and the holes run clockwise. Points are numbered through all rings. */
    public DelaunayMesh(List<double[]> rings, WorkBudget budget) {
        this.budget = budget;
        IntList nextInRing = new IntList(32);
        for (double[] ring : rings) {
            int first = nextInRing.size();
            for (int i = 0; 2 * i < ring.length; i++) {
                xy.add(ring[2 * i], ring[2 * i + 1]);
                nextInRing.add(first + (i + 1) % (ring.length / 2));
            }
        }
        for (int point : Triangulation.of(rings, budget)) {
            origins.add(point);
            twins.add(BORDER);
        }
        LongIntMap edges = new LongIntMap(edges() / 2);
        for (int edge = 0; edge < edges(); edge++) {
            int from = from(edge);
            int to = to(edge);
            if (nextInRing.get(from) != to && nextInRing.get(to) != from) {
                int twin = edges.get(LongIntMap.pair(to, from));
                if (twin == LongIntMap.ABSENT || isInner(twin)) {
                    edges.put(LongIntMap.pair(from, to), edge);
                } else {
                    link(edge, twin);
                    unchecked.add(edge);
                }
            }
        }
        flipUnchecked();
    }

    /** The number of half-edges, which is three times the number of triangles. */
    public int edges() {
        return origins.size();
    }

    public int from(int edge) {
        return origins.get(edge);
    }

    public int to(int edge) {
        return origins.get(next(edge));
    }

    public boolean isInner(int edge) {
        return twins.get(edge) != BORDER;
    }

    public Vec point(int point) {
        return new Vec(xy.get(2 * point), xy.get(2 * point + 1), 0);
    }

    /** Splits an inner edge at its middle. The new point gets the next number. */
    public void split(int edge) {
        int twin = twins.get(edge);
        Vec middle = point(from(edge)).towards(point(to(edge)), 0.5);
        int added = xy.size() / 2;
        xy.add(middle.x(), middle.y());
        link(twin, splitTriangle(edge, added));
        link(edge, splitTriangle(twin, added));
        flipUnchecked();
    }

    /** Shortens an edge to end at a point, and adds a triangle on the rest of it. Returns that rest. */
    private int splitTriangle(int edge, int point) {
        int side = next(edge);
        int rest = edges();
        origins.add(point, from(side), to(side));
        twins.add(BORDER, BORDER, BORDER);
        origins.set(side, point);
        link(rest + 1, twins.get(side));
        link(rest + 2, side);
        unchecked.add(next(side));
        unchecked.add(rest + 1);
        return rest;
    }

    private static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    private void link(int edge, int twin) {
        twins.set(edge, twin);
        if (twin != BORDER) {
            twins.set(twin, edge);
        }
    }

    /** Lawson's algorithm. */
    private void flipUnchecked() {
        while (unchecked.size() > 0) {
            int edge = unchecked.get(unchecked.size() - 1);
            unchecked.truncate(unchecked.size() - 1);
            budget.spend(100);
            int twin = twins.get(edge);
            if (twin == BORDER) {
                continue;
            }
            int before = next(next(edge));
            int twinBefore = next(next(twin));
            int left = from(before);
            int right = from(twinBefore);
            if (shouldFlip(from(edge), from(twin), left, right)) {
                origins.set(edge, right);
                origins.set(twin, left);
                link(edge, twins.get(twinBefore));
                link(twin, twins.get(before));
                link(before, twinBefore);
                unchecked.add(edge, next(edge), twin);
                unchecked.add(next(twin));
            }
        }
    }

    /** Whether the angles at c and d, which face the edge from a to b, add up to more than a half turn, in a convex quadrilateral. */
    private boolean shouldFlip(int a, int b, int c, int d) {
        double sine = cross(c, a, b) * dot(d, b, a) + dot(c, a, b) * cross(d, b, a);
        return sine < 0
                && sine * sine > COCIRCULAR * COCIRCULAR * dot(c, a, a) * dot(c, b, b) * dot(d, a, a) * dot(d, b, b)
                && cross(c, a, d) > 0
                && cross(c, d, b) > 0;
    }

    private double cross(int origin, int a, int b) {
        double x = xy.get(2 * origin);
        double y = xy.get(2 * origin + 1);
        return (xy.get(2 * a) - x) * (xy.get(2 * b + 1) - y) - (xy.get(2 * a + 1) - y) * (xy.get(2 * b) - x);
    }

    private double dot(int origin, int a, int b) {
        double x = xy.get(2 * origin);
        double y = xy.get(2 * origin + 1);
        return (xy.get(2 * a) - x) * (xy.get(2 * b) - x) + (xy.get(2 * a + 1) - y) * (xy.get(2 * b + 1) - y);
    }
}

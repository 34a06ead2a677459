package org.ifcgraph.geometry.internal.plane;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;

/**
 * Cuts a polygon with holes into triangles. Whatever the rings are, the triangles' edges add up to them, so a mesh stays
 * closed and keeps its volume. Only where the rings cross are some triangles inside out.
 */
final class EarClipper {
    /** An ear is flat below this share of the polygon's squared extent, which is the noise of a cross product. */
    private static final double FLAT_EAR = 1e-13;

    /** What may be cut off, from the best to the last resort. */
    private enum Ear {
        CLEAR,
        FLAT,
        TOUCHED,
        ANY
    }

    private static final Ear[] EARS = Ear.values();

    private final double[] xy;
    private final WorkBudget budget;
    private final int[] point;
    private final int[] next;
    private final int[] previous;
    private final double noArea;
    private int nodes;

    private EarClipper(double[] xy, int holes, WorkBudget budget) {
        this.xy = xy;
        this.budget = budget;
        point = new int[xy.length / 2 + 2 * holes];
        next = new int[point.length];
        previous = new int[point.length];
        double extent = 0;
        for (int i = 2; i < xy.length; i++) {
            extent = Math.max(extent, Math.abs(xy[i] - xy[i & 1]));
        }
        noArea = FLAT_EAR * extent * extent;
    }

    /** The outer ring comes first and runs anticlockwise, the holes clockwise. Points are numbered through all rings. */
    static int[] triangles(List<double[]> rings, double[] joined, WorkBudget budget) {
        EarClipper clipper = new EarClipper(joined, rings.size() - 1, budget);
        clipper.link(rings.get(0).length / 2);
        List<Integer> holes = new ArrayList<>();
        for (double[] hole : rings.subList(1, rings.size())) {
            holes.add(clipper.link(hole.length / 2));
        }
        // From the right, so that no hole that is still loose can stand in the way of a bridge.
        if (holes.size() > 1) {
            holes.sort((one, other) -> Double.compare(clipper.x(other), clipper.x(one)));
        }
        for (int hole : holes) {
            clipper.bridge(hole);
        }
        return clipper.clip();
    }

    private double x(int node) {
        return xy[2 * point[node]];
    }

    private double y(int node) {
        return xy[2 * point[node] + 1];
    }

    private double turn(int a, int b, int c) {
        return Rings.turn(xy, point[a], point[b], point[c]);
    }

    private boolean same(int a, int b) {
        return x(a) == x(b) && y(a) == y(b);
    }

    /** Links the next points into a ring, and gives its rightmost. */
    private int link(int count) {
        int first = nodes;
        int rightmost = first;
        for (int i = 0; i < count; i++, nodes++) {
            point[nodes] = nodes;
            next[nodes] = first + (i + 1) % count;
            previous[nodes] = first + (i + count - 1) % count;
            rightmost = x(nodes) > x(rightmost) ? nodes : rightmost;
        }
        return rightmost;
    }

    /** Joins a hole to the nearest corner on its right that it can see, by a cut that is walked both ways. */
    private void bridge(int hole) {
        BitSet hidden = new BitSet();
        int nearest = nearest(hole, hidden);
        int chosen = nearest;
        while (chosen >= 0 && !sees(hole, chosen)) {
            hidden.set(chosen);
            chosen = nearest(hole, hidden);
        }
        int outer = chosen >= 0 ? chosen : Math.max(0, nearest);
        int outerAgain = nodes++;
        int holeAgain = nodes++;
        point[outerAgain] = point[outer];
        point[holeAgain] = point[hole];
        join(outerAgain, next[outer]);
        join(previous[hole], holeAgain);
        join(holeAgain, outerAgain);
        join(outer, hole);
    }

    private void join(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }

    private int nearest(int hole, BitSet hidden) {
        budget.spend(2L * nodes);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        int node = 0;
        do {
            double dx = x(node) - x(hole);
            double dy = y(node) - y(hole);
            double distance = dx * dx + dy * dy;
            if (dx >= 0 && distance < least && !hidden.get(node) && opensTo(node, distance > 0 ? hole : next[hole])) {
                best = node;
                least = distance;
            }
            node = next[node];
        } while (node != 0);
        return best;
    }

    /** Whether the way from a corner to another node starts inside the polygon. */
    private boolean opensTo(int corner, int other) {
        boolean leftOfIn = turn(previous[corner], corner, other) >= 0;
        boolean leftOfOut = turn(corner, next[corner], other) >= 0;
        return turn(previous[corner], corner, next[corner]) >= 0 ? leftOfIn && leftOfOut : leftOfIn || leftOfOut;
    }

    private boolean sees(int hole, int corner) {
        int node = 0;
        do {
            int end = next[node];
            if (turn(hole, corner, node) * turn(hole, corner, end) < 0
                    && turn(node, end, hole) * turn(node, end, corner) < 0) {
                return false;
            }
            node = end;
        } while (node != 0);
        return true;
    }

    private int[] clip() {
        IntList triangles = new IntList(3 * nodes);
        int node = 0;
        int resort = 0;
        int tried = 0;
        for (int left = nodes; left > 2; ) {
            if (left == 3 || isEar(node, EARS[resort], left)) {
                triangles.add(point[previous[node]], point[node], point[next[node]]);
                join(previous[node], next[node]);
                // Passing over a corner gives strips where taking the next would give a fan of slivers.
                node = next[next[node]];
                left--;
                resort = 0;
                tried = 0;
            } else {
                node = next[node];
                if (++tried >= left) {
                    resort++;
                    tried = 0;
                }
            }
        }
        return triangles.toArray();
    }

    private boolean isEar(int b, Ear kind, int left) {
        int a = previous[b];
        int c = next[b];
        double turn = turn(a, b, c);
        budget.spend(1);
        if (kind == Ear.ANY || same(a, b) || same(b, c) || same(a, c)) {
            return true;
        }
        if (kind == Ear.FLAT || turn <= noArea) {
            return kind == Ear.FLAT && Math.abs(turn) <= noArea;
        }
        budget.spend(left / 2);
        double minX = Math.min(x(a), Math.min(x(b), x(c))) - Tolerances.SAME_POINT;
        double maxX = Math.max(x(a), Math.max(x(b), x(c))) + Tolerances.SAME_POINT;
        double edge = kind == Ear.CLEAR ? -noArea : noArea;
        for (int other = next[c]; other != a; other = next[other]) {
            double x = x(other);
            if (x >= minX
                    && x <= maxX
                    && turn(c, a, other) >= edge
                    && turn(a, b, other) >= edge
                    && turn(b, c, other) >= edge) {
                boolean corner = same(other, a) || same(other, b) || same(other, c);
                if (!corner
                        || (same(other, b)
                                && (leadsInto(a, b, c, next[other]) || leadsInto(a, b, c, previous[other])))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Where rings touch, another edge may start at an ear's tip and run through it. */
    private boolean leadsInto(int a, int b, int c, int end) {
        return turn(a, b, end) > noArea && turn(b, c, end) > noArea;
    }
}

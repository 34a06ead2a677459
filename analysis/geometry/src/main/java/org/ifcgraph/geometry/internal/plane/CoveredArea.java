package org.ifcgraph.geometry.internal.plane;

import java.util.Arrays;
import org.ifcgraph.geometry.internal.math.Tolerances;

/**
 * The area that closed loops of directed edges wind round, counted once however often they do. Between two corners the
 * covered height changes evenly unless edges cross, so the area is summed in upright strips that are split at crossings.
 * No polygon is built, which makes it many times as quick as a union.
 */
public final class CoveredArea {
    /** Rounding noise in the height of an edge, which must not count as a crossing in a very narrow strip. */
    private static final double SAME_HEIGHT = 1e-10;

    /** An edge that is narrower than this is upright. It covers nothing, and its slope would be noise. */
    private static final double UPRIGHT = 1e-12;

    /** With more corners than this, as in a tree's leaves, strips span several and the sum is a close integral. */
    private static final int MOST_STRIPS = 4096;

    private static final int MOST_SPLITS = 5;

    /** Edges that swap places by less than this share of a strip's width only run along each other. */
    private static final double NOISE = 1e-7;

    private static final class Edge implements Comparable<Edge> {
        final double left;
        final double right;
        final double y;
        final double slope;
        final int winding;
        double key;

        Edge(double left, double y, double right, double rightY, int winding) {
            this.left = left;
            this.right = right;
            this.y = y;
            this.slope = (rightY - y) / (right - left);
            this.winding = winding;
            this.key = left;
        }

        double at(double x) {
            return y + slope * (x - left);
        }

        @Override
        public int compareTo(Edge other) {
            return Double.compare(key, other.key);
        }
    }

    private Edge[] edges = new Edge[16];
    private int count;
    private Edge[] open = {};
    private int opened;

    public void add(double fromX, double fromY, double toX, double toY) {
        if (Math.abs(toX - fromX) > UPRIGHT) {
            edges = count < edges.length ? edges : Arrays.copyOf(edges, 2 * count);
            edges[count++] = fromX < toX ? new Edge(fromX, fromY, toX, toY, 1) : new Edge(toX, toY, fromX, fromY, -1);
        }
    }

    public void addRing(double[] xy) {
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            add(xy[j], xy[j + 1], xy[i], xy[i + 1]);
        }
    }

    /** Call this once. */
    public double area() {
        double[] xs = borders();
        Arrays.sort(edges, 0, count);
        open = new Edge[count];
        boolean exact = xs.length <= MOST_STRIPS;
        int stride = xs.length / MOST_STRIPS + 1;
        double widest = xs.length == 0 ? 0 : (xs[xs.length - 1] - xs[0]) / MOST_STRIPS;
        double area = 0;
        int waiting = 0;
        for (int from = 0, to; from + 1 < xs.length; from = to) {
            to = from + 1;
            while (to + 1 < xs.length && to - from < stride && xs[to + 1] - xs[from] <= widest) {
                to++;
            }
            double middle = (xs[from] + xs[to]) / 2;
            int kept = 0;
            for (int i = 0; i < opened; i++) {
                if (open[i].right > middle) {
                    open[kept++] = open[i];
                }
            }
            opened = kept;
            for (; waiting < count && edges[waiting].left <= middle; waiting++) {
                if (edges[waiting].right > middle) {
                    open[opened++] = edges[waiting];
                }
            }
            area += strip(xs[from], xs[to], exact || xs[to] - xs[from] > widest ? MOST_SPLITS : 0);
        }
        return area;
    }

    private double[] borders() {
        double[] xs = new double[2 * count];
        for (int i = 0; i < count; i++) {
            xs[2 * i] = edges[i].left;
            xs[2 * i + 1] = edges[i].right;
        }
        Arrays.sort(xs);
        int distinct = 0;
        for (double x : xs) {
            if (distinct == 0 || x - xs[distinct - 1] > Tolerances.NO_LENGTH) {
                xs[distinct++] = x;
            }
        }
        return Arrays.copyOf(xs, distinct);
    }

    private double strip(double from, double to, int splits) {
        double middle = (from + to) / 2;
        for (int i = 0; i < opened; i++) {
            open[i].key = open[i].at(middle);
        }
        Arrays.sort(open, 0, opened);
        double height = 0;
        double crossing = from;
        int winding = 0;
        for (int i = 0; i + 1 < opened; i++) {
            winding += open[i].winding;
            double gap = open[i + 1].key - open[i].key;
            height += winding != 0 ? gap : 0;
            double closing = open[i].slope - open[i + 1].slope;
            // Only a crossing next to what is uncovered can change the height's course.
            if (Math.abs(winding) <= 2 && Math.abs(closing) * (to - middle) - gap > NOISE * (to - from) + SAME_HEIGHT) {
                double x = middle + gap / closing;
                crossing = Math.abs(x - middle) < Math.abs(crossing - middle) ? x : crossing;
            }
        }
        return splits > 0 && crossing > from
                ? strip(from, crossing, splits - 1) + strip(crossing, to, splits - 1)
                : height * (to - from);
    }
}

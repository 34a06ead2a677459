package org.ifcgraph.drawing.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ifcgraph.drawing.internal.scene.Piece;

/** The lines in which a level plane cuts a mesh. Those of a solid close, and run anticlockwise round its material. */
public final class Section {
    /** Ends that are this near, in metres, are one. Where an opening was cut, two faces find a point by different edges. */
    private static final double JOINED = 1e-5;

    private record Edge(double fromX, double fromY, double toX, double toY) {}

    /** By the x of their starts, which are searched for. */
    private final Edge[] edges;

    private final double[] starts;
    private final BitSet used = new BitSet();

    private Section(List<Edge> found) {
        edges = found.toArray(Edge[]::new);
        Arrays.sort(edges, (one, other) -> Double.compare(one.fromX(), other.fromX()));
        starts = new double[edges.length];
        for (int i = 0; i < edges.length; i++) {
            starts[i] = edges[i].fromX();
        }
    }

    public static List<Line> of(Piece piece, double height) {
        double[] above = new double[piece.points().length / 3];
        for (int point = 0; point < above.length; point++) {
            above[point] = piece.at(point, 2) - height;
        }
        boolean mirrored = piece.isMirrored();
        int[] triangles = piece.triangles();
        List<Edge> edges = new ArrayList<>();
        for (int at = 0; at < triangles.length; at += 3) {
            double[] from = null;
            double[] to = null;
            for (int side = 0; side < 3; side++) {
                int a = triangles[at + side];
                int b = triangles[at + (side + 1) % 3];
                boolean rises = above[b] > 0;
                if (rises != (above[a] > 0)) {
                    double[] crossing = rises ? crossing(piece, above, a, b) : crossing(piece, above, b, a);
                    from = rises == mirrored ? crossing : from;
                    to = rises == mirrored ? to : crossing;
                }
            }
            if (from != null && to != null && !isJoined(from[0], from[1], to[0], to[1])) {
                edges.add(new Edge(from[0], from[1], to[0], to[1]));
            }
        }
        return edges.isEmpty() ? List.of() : new Section(edges).lines();
    }

    private static double[] crossing(Piece piece, double[] above, int low, int high) {
        double share = above[low] / (above[low] - above[high]);
        return new double[] {
            piece.at(low, 0) + share * (piece.at(high, 0) - piece.at(low, 0)),
            piece.at(low, 1) + share * (piece.at(high, 1) - piece.at(low, 1))
        };
    }

    private static boolean isJoined(double x1, double y1, double x2, double y2) {
        return Math.abs(x1 - x2) <= JOINED && Math.abs(y1 - y2) <= JOINED;
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>(1);
        double[] points = new double[2 * edges.length + 2];
        for (int first = used.nextClearBit(0); first < edges.length; first = used.nextClearBit(first)) {
            points[0] = edges[first].fromX();
            points[1] = edges[first].fromY();
            int count = 2;
            boolean closed = false;
            for (int at = first; at >= 0 && !closed; at = next(edges[at])) {
                used.set(at);
                closed = isJoined(points[0], points[1], edges[at].toX(), edges[at].toY());
                if (!closed) {
                    points[count++] = edges[at].toX();
                    points[count++] = edges[at].toY();
                }
            }
            lines.add(new Line(Arrays.copyOf(points, count), closed).simplified());
        }
        return lines;
    }

    /** An unused edge that starts where this ends, or -1. */
    private int next(Edge edge) {
        int found = Arrays.binarySearch(starts, Math.nextDown(edge.toX() - JOINED));
        for (int at = used.nextClearBit(found < 0 ? -found - 1 : found);
                at < edges.length && starts[at] <= edge.toX() + JOINED;
                at = used.nextClearBit(at + 1)) {
            if (Math.abs(edges[at].fromY() - edge.toY()) <= JOINED) {
                return at;
            }
        }
        return -1;
    }
}

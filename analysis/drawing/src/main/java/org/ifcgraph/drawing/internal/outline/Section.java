package org.ifcgraph.drawing.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ifcgraph.drawing.internal.scene.Piece;
import org.ifcgraph.geometry.shared.PlaneSection;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Joins the edges of a {@link PlaneSection} into lines. The lines of a solid are closed, and run anticlockwise around its material. */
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
        double[] m = piece.placement();
        Transform placement = new Transform(
                new Vec(m[0], m[4], m[8]),
                new Vec(m[1], m[5], m[9]),
                new Vec(m[2], m[6], m[10]),
                new Vec(m[3], m[7], m[11]));
        List<Edge> edges = new ArrayList<>();
        PlaneSection.edges(piece.points(), piece.triangles(), placement, height, (fromX, fromY, toX, toY) -> {
            if (!isJoined(fromX, fromY, toX, toY)) {
                edges.add(new Edge(fromX, fromY, toX, toY));
            }
        });
        return edges.isEmpty() ? List.of() : new Section(edges).lines();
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

package org.ifcgraph.geometry.internal.cut;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * One Boolean operation at one tolerance. Each face is split along the faces of the other solid that really meet it, and
 * each piece is kept or dropped by where the points just before and behind it are. Flush faces thus need no rule of their
 * own, no operand is enlarged, and a wrong piece cannot spoil another.
 */
final class BooleanOperation {
    /**
     * @param flush faces that are nearer than this count as lying in one plane
     * @param sliver a face is not split if one of the pieces would be narrower than this
     */
    record Tolerance(double flush, double sliver) {
        /** Splits well below the flush tolerance, which faces that cross at a very small angle need. */
        static Tolerance fine(double flush) {
            return new Tolerance(flush, flush / 16);
        }
    }

    private final Operator operator;
    private final double sliver;
    private final double flush;
    private final WorkBudget budget;
    private final List<Facet> result = new ArrayList<>();

    private BooleanOperation(Operator operator, Tolerance tolerance, WorkBudget budget) {
        this.operator = operator;
        this.flush = tolerance.flush();
        this.sliver = tolerance.sliver();
        this.budget = budget;
    }

    /** @param solid false if the first operand is only a surface, which gets no faces from the second */
    static List<Facet> of(
            List<Facet> first,
            boolean solid,
            Operator operator,
            List<Facet> second,
            Tolerance tolerance,
            WorkBudget budget) {
        BooleanOperation overlay = new BooleanOperation(operator, tolerance, budget);
        budget.spend(4L * (first.size() + second.size()));
        Bounds firstBounds = bounds(first);
        Bounds secondBounds = bounds(second);
        List<Facet> firstNear = overlay.near(first, secondBounds, operator != Operator.INTERSECTION);
        List<Facet> secondNear = overlay.near(second, firstBounds, operator == Operator.UNION);
        if (!firstNear.isEmpty()) {
            overlay.keepOfFirst(
                    firstNear, secondNear, new PointInSolid(second, secondBounds, bounds(firstNear), budget));
        }
        if (solid && !secondNear.isEmpty()) {
            overlay.keepOfSecond(
                    secondNear, firstNear, new PointInSolid(first, firstBounds, bounds(secondNear), budget));
        }
        return overlay.result;
    }

    private static Bounds bounds(List<Facet> facets) {
        Bounds bounds = new Bounds();
        for (Facet facet : facets) {
            bounds.add(facet);
        }
        return bounds;
    }

    private List<Facet> near(List<Facet> facets, Bounds other, boolean keepTheRest) {
        List<Facet> near = new ArrayList<>();
        for (Facet facet : facets) {
            if (facet.meets(other, 2 * flush)) {
                near.add(facet);
            } else if (keepTheRest) {
                result.add(facet);
            }
        }
        return near;
    }

    /** Where both solids have a face, the first one's stands for both. */
    private void keepOfFirst(List<Facet> facets, List<Facet> others, PointInSolid other) {
        for (Facet facet : facets) {
            List<Facet> pieces = split(facet, others);
            int before = result.size();
            for (Facet piece : pieces) {
                boolean inside = other.windings(piece.probe(operator == Operator.UNION ? flush : -flush)) > 0;
                if (inside == (operator == Operator.INTERSECTION)) {
                    result.add(piece);
                }
            }
            if (pieces.size() > 1 && result.size() - before == pieces.size()) {
                result.subList(before, result.size()).clear();
                result.add(facet);
            }
        }
    }

    private void keepOfSecond(List<Facet> facets, List<Facet> others, PointInSolid other) {
        for (Facet facet : facets) {
            for (Facet piece : split(facet, others)) {
                int front = other.windings(piece.probe(flush));
                if (operator == Operator.UNION) {
                    if (front == 0 && other.windings(piece.probe(-flush)) == 0) {
                        result.add(piece);
                    }
                } else if (front > 0) {
                    // A solid that overlaps itself is cut, and closed again, once for each layer.
                    for (int layers = Math.min(front, other.windings(piece.probe(-flush))); layers > 0; layers--) {
                        result.add(operator == Operator.DIFFERENCE ? piece.flipped() : piece);
                    }
                }
            }
        }
    }

    private List<Facet> split(Facet facet, List<Facet> others) {
        List<Facet> pieces = new ArrayList<>(4);
        pieces.add(facet);

        budget.spend(others.size());
        for (int at = 0; at < others.size(); at++) {
            Facet other = others.get(at);
            if (!facet.meets(other, 2 * flush) || !facet.straddles(other, sliver)) {
                continue;
            }
            Vec line = new Vec(facet.nx, facet.ny, facet.nz)
                    .cross(new Vec(other.nx, other.ny, other.nz))
                    .unit();
            double[] reach = other.meeting(facet, 1.25 * flush, line);
            budget.spend(20L + 4L * pieces.size());
            for (int i = pieces.size() - 1; reach != null && i >= 0; i--) {
                Facet piece = pieces.get(i);
                if (piece.meets(other, 2 * flush) && piece.straddles(other, sliver)) {
                    double[] chord = piece.meeting(other, 0, line);
                    if (chord != null
                            && Math.min(chord[1], reach[1]) - Math.max(chord[0], reach[0])
                                    >= Math.min(sliver, (chord[1] - chord[0]) / 2)) {
                        pieces.set(i, piece.part(other, 1, sliver));
                        pieces.add(piece.part(other, -1, sliver));
                        budget.spend(400);
                    }
                }
            }
        }
        Limits.require(result.size() + pieces.size(), Limits.CORNERS / 8, "faces in one cut solid");
        return pieces;
    }
}

package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * How two bodies occupy the same space.
 *
 * @param depth the greatest distance by which a point of one lies inside the other
 * @param volume that of the overlap. It is empty if a body is not closed
 * @param point a point in the overlap
 */
public record Interference(boolean isDuplicate, double depth, OptionalDouble volume, Vec point) {
    /** A body passes through another only if it comes out by this much on both sides. */
    private static final double PROTRUSION = 1e-3;

    /** The sine of the flattest angle at which a face still counts as running through a sheet, and not along it. */
    private static final double LEAST_STEEPNESS = 0.1;

    /** How many different directions are tried to separate two bodies. */
    private static final int SEPARATING_DIRECTIONS = 12;

    /** Normals with a greater dot product count as one direction. It is about five degrees. */
    private static final double SAME_DIRECTION = 0.996;

    /**
     * Gives the interference if the bodies are duplicates, if one lies deeper in the other than the tolerance, or if one passes right
     * through the other.
     *
     * @throws Effort.Exceeded if the bodies are too complex
     */
    public static Optional<Interference> of(Body first, Body second, double tolerance, Effort effort) {
        double allowed = tolerance + PenetrationDepth.FLUSH;
        boolean alike = haveSameBox(first.bounds(), second.bounds(), allowed);
        if (!alike && !first.bounds().meets(second.bounds(), -allowed)) {
            return Optional.empty();
        }
        boolean closed = first.isClosed() && second.isClosed();
        OptionalDouble volume =
                closed ? OptionalDouble.of(OverlapVolume.of(first, second, effort)) : OptionalDouble.empty();
        if (volume.orElse(1) == 0) {
            return Optional.empty();
        }
        Body a = first.joined();
        Body b = second.joined();
        PenetrationDepth.Deepest inA = PenetrationDepth.of(b, a, effort);
        PenetrationDepth.Deepest inB = PenetrationDepth.of(a, b, effort);
        PenetrationDepth.Deepest deepest = inA.depth() >= inB.depth() ? inA : inB;
        if (alike && follows(a, b, allowed, effort) && follows(b, a, allowed, effort)) {
            return Optional.of(new Interference(
                    true,
                    deepest.depth(),
                    volume,
                    deepest.depth() > 0
                            ? deepest.point()
                            : a.faces().nearest(a.bounds().centre()).point()));
        }
        if (deepest.depth() > allowed) {
            return Optional.of(new Interference(false, deepest.depth(), volume, deepest.point()));
        }
        boolean bothOpen = !a.isClosed() && !b.isClosed();
        if (!bothOpen && !passesThrough(b, a, inA) && !passesThrough(a, b, inB)) {
            return Optional.empty();
        }
        List<Crossing> crossings = Crossing.between(a, b, effort);
        return crossings.isEmpty() || canBeSeparated(a, b, crossings, allowed, effort)
                ? Optional.empty()
                : Optional.of(new Interference(
                        false, deepest.depth(), volume, crossings.get(0).line().middle()));
    }

    private static boolean haveSameBox(Bounds a, Bounds b, double tolerance) {
        return a.holds(b.minX, b.minY, b.minZ, tolerance)
                && a.holds(b.maxX, b.maxY, b.maxZ, tolerance)
                && b.holds(a.minX, a.minY, a.minZ, tolerance)
                && b.holds(a.maxX, a.maxY, a.maxZ, tolerance);
    }

    /** Whether the corners and centres of one body's outer faces all lie on the other's surface. */
    private static boolean follows(Body body, Body other, double tolerance, Effort effort) {
        for (ConvexPolygon face : body.faces().all()) {
            effort.spend(face.size());
            Vec centre = face.centre();
            for (int i = -1; i < face.size(); i++) {
                Vec point = i < 0 ? centre : face.corner(i);
                if (other.faces().nearest(point).distance() > tolerance) {
                    boolean isBuried = body.solid().contains(centre.plus(face.normal(), PROTRUSION))
                            && other.solid().contains(point);
                    if (!isBuried) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Whether the guest's deepest point is in the middle of a thin part of the host, and the guest goes on beyond both its sides. */
    private static boolean passesThrough(Body guest, Body host, PenetrationDepth.Deepest deepest) {
        ConvexPolygon face = deepest.face();
        if (face == null) {
            return false;
        }
        Vec across = host.solid().nearest(deepest.point()).face().normal();

        Vec along = across.across(face.normal());
        if (along.length() < LEAST_STEEPNESS) {
            return false;
        }
        double reach = (2 * deepest.depth() + PROTRUSION) / along.length();
        return Stream.of(reach, -reach)
                .map(way -> deepest.point().plus(along.unit(), way))
                .allMatch(
                        end -> guest.distance(end) < PROTRUSION && !host.solid().contains(end));
    }

    /** Whether a move by the tolerance, at right angles to one of the crossing faces, ends the overlap. */
    private static boolean canBeSeparated(Body a, Body b, List<Crossing> crossings, double tolerance, Effort effort) {
        List<Vec> directions = new ArrayList<>();
        crossings.stream()
                .sorted(Comparator.comparingDouble(each -> -each.line().length()))
                .flatMap(each -> Stream.of(each.normalOfA(), each.normalOfB()))
                .forEach(normal -> {
                    if (directions.size() < SEPARATING_DIRECTIONS
                            && directions.stream().allMatch(known -> Math.abs(known.dot(normal)) < SAME_DIRECTION)) {
                        directions.add(normal);
                    }
                });
        return directions.stream()
                .flatMap(direction -> Stream.of(direction.times(tolerance), direction.times(-tolerance)))
                .anyMatch(move -> !Crossing.remains(a, b, move, effort));
    }
}

package org.ifcgraph.geometry.shared.proximity;

import java.util.Optional;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** The distance between two bodies. */
public final class Distance {
    private final Effort effort;
    private double limit;
    private @Nullable Segment shortest;

    private Distance(double limit, Effort effort) {
        this.limit = limit;
        this.effort = effort;
    }

    /** The shortest line between two bodies, if it is shorter than a limit. It has no length if they touch or overlap. */
    public static Optional<Segment> between(Body a, Body b, double limit, Effort effort) {
        if (BoundingVolumeHierarchy.gap(a.bounds(), b.bounds()) >= limit) {
            return Optional.empty();
        }
        return buried(a, b)
                .or(() -> buried(b, a))
                .map(point -> new Segment(point, point))
                .or(() -> new Distance(limit, effort).ofSurfaces(a, b));
    }

    private static Optional<Vec> buried(Body inner, Body outer) {
        return inner.samples().stream().filter(outer.solid()::contains).findFirst();
    }

    private Optional<Segment> ofSurfaces(Body a, Body b) {
        a.faces().tree().search(b.bounds(), limit, face -> {
            b.faces().tree().search(face.bounds(), limit, other -> measure(face, other));
            return limit;
        });
        return Optional.ofNullable(shortest);
    }

    private double measure(ConvexPolygon face, ConvexPolygon other) {
        effort.spend(1);
        if (face.planeGap(other) < limit && other.planeGap(face) < limit) {
            effort.spend((long) face.size() * other.size() / 4);
            Segment line = face.shortestTo(other);
            if (line.length() < limit) {
                shortest = line;
                // Parallel faces are often equally far apart, and only a real improvement is worth looking for.
                limit = line.length() - Tolerances.SAME_POINT;
            }
        }
        return limit;
    }
}

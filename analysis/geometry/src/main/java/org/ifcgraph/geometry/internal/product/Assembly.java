package org.ifcgraph.geometry.internal.product;

import java.util.List;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.mesh.Silhouette;
import org.ifcgraph.geometry.internal.plane.CoveredArea;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** The pieces of a representation, in its coordinates. Any number of threads may share one. */
final class Assembly {
    private final List<PlacedMesh> pieces;
    private final long corners;

    /** Repetitions mostly stand upright, and then have one outline. */
    private volatile @Nullable Projection shadow;

    private record Projection(Vec direction, double area) {}

    Assembly(List<PlacedMesh> pieces) {
        this.pieces = pieces;
        long count = 0;
        for (PlacedMesh piece : pieces) {
            count += piece.polyhedron().cornerCount();
        }
        Limits.require((double) count, Limits.BODY_CORNERS, "corners of faces in one body");
        corners = count;
    }

    List<PlacedMesh> pieces() {
        return pieces;
    }

    long corners() {
        return corners;
    }

    /** The area that it covers from above, once it is placed. */
    double footprint(Transform placement) {
        Vec up = new Vec(placement.x().x(), placement.y().x(), placement.z().x())
                .cross(new Vec(
                        placement.x().y(), placement.y().y(), placement.z().y()));
        Vec unit = up.unit();
        // Rounded, so that noise neither spoils the reuse nor lets the order of work show in the last digits.
        Vec direction = new Vec(rounded(unit.x()), rounded(unit.y()), rounded(unit.z())).unit();
        Projection known = shadow;
        if (known == null || known.direction().distance(direction) > 0) {
            CoveredArea coverage = new CoveredArea();
            Transform view = Transform.about(
                    pieces.get(0)
                            .transform()
                            .point(Vec.of(pieces.get(0).polyhedron().vertices(), 0)),
                    direction);
            for (PlacedMesh piece : pieces) {
                Silhouette.of(piece.polyhedron(), view.from(piece.transform()), coverage::add);
            }
            known = new Projection(direction, coverage.area());
            shadow = known;
        }
        return known.area() * up.length();
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e11) / 1e11;
    }
}

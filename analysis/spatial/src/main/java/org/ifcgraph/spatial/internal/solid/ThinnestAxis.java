package org.ifcgraph.spatial.internal.solid;

import java.util.Comparator;
import java.util.List;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The direction in which something is thinnest.
 *
 * @param across a unit vector
 * @param thickness its extent that way
 * @param length its level extent at right angles to that
 */
public record ThinnestAxis(Vec across, double thickness, double length) {
    /** A direction within 3 degrees of the vertical has no reliable heading in plan. */
    private static final double VERTICAL = 0.999;

    /** The cosine of 26 degrees. Faces within this of the main direction are averaged into it. */
    private static final double PARALLEL = 0.9;

    /** No wall is thicker than this, unless it is four times as long. */
    private static final double THICKEST = 0.75;

    /** As seen from above. */
    public static ThinnestAxis inPlan(List<Face> faces) {
        Coordinate[] corners = faces.stream()
                .flatMap(face -> face.corners().stream())
                .map(PlanView::of)
                .toArray(Coordinate[]::new);
        Geometry hull = new ConvexHull(corners, Outlines.FACTORY).getConvexHull();
        Coordinate[] side = (hull instanceof Polygon ? new MinimumDiameter(hull, true).getSupportingSegment() : hull)
                .getCoordinates();
        Vec along = side.length < 2
                ? Vec.X
                : PlanView.at(side[1], 0).minus(PlanView.at(side[0], 0)).unit();
        return along(faces, PlanView.right(along));
    }

    /** In space: the direction that most of the area faces. */
    public static ThinnestAxis inSpace(List<Face> faces) {
        Vec main = faces.stream()
                .max(Comparator.comparingDouble(Face::area))
                .map(Face::normal)
                .orElse(Vec.Z);
        for (int round = 0; round < 3; round++) {
            Vec sum = Vec.ZERO;
            for (Face face : faces) {
                double alike = face.normal().dot(main);
                sum = sum.plus(face.normal(), Math.abs(alike) > PARALLEL ? face.area() * alike : 0);
            }
            main = sum.length() > 0 ? sum.unit() : main;
        }
        return along(faces, main);
    }

    private static ThinnestAxis along(List<Face> faces, Vec across) {
        return new ThinnestAxis(
                across,
                Interval.of(faces, Vec.ZERO, across).length(),
                Interval.of(faces, Vec.ZERO, level(across)).length());
    }

    /** A level unit vector at right angles to a direction. */
    public static Vec level(Vec across) {
        return Math.abs(across.z()) > VERTICAL
                ? across.perpendicular()
                : PlanView.right(across).unit();
    }

    /** Whether it is a plate, and not bent, curved or squat. */
    public boolean isStraight() {
        return thickness <= THICKEST && length > 1.05 * thickness;
    }
}

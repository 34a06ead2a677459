package org.ifcgraph.spatial.internal.relate;

import java.util.List;
import java.util.function.Supplier;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.solid.ThinnestAxis;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** The faces with which an element can bound a room: not its ends, its edges, or the reveals of its openings. */
public final class BoundingFaces {
    /** A face within 45 degrees of the plane of its wall is a side. Others are ends or reveals. */
    private static final double ALONG = 0.7;

    private static final double UPRIGHT = 0.5;
    private static final double LYING = 0.2;

    private BoundingFaces() {}

    public static List<Face> of(ElementKind kind, List<Face> faces, Supplier<Geometry> footprint) {
        if (kind == ElementKind.SLAB || (kind == ElementKind.COVERING && lies(faces))) {
            return faces.stream()
                    .filter(face -> Math.abs(face.normal().z()) > LYING)
                    .toList();
        }
        List<Face> upright = faces.stream()
                .filter(face -> Math.abs(face.normal().z()) < UPRIGHT)
                .toList();
        if (kind == ElementKind.COLUMN || upright.isEmpty()) {
            return upright;
        }
        ThinnestAxis bearing = ThinnestAxis.inPlan(faces);
        if (bearing.isStraight()) {
            return upright.stream()
                    .filter(face -> Math.abs(face.normal().dot(bearing.across())) > ALONG)
                    .toList();
        }
        // Behind the end of a bent wall there is more wall, and behind its side there soon is none.
        Geometry plan = footprint.get();
        if (plan.isEmpty()) {
            return upright;
        }
        double half = plan.getLength() / 2;
        double thickness = (half - Math.sqrt(Math.max(0, half * half - 4 * plan.getArea()))) / 2;
        IndexedPointInAreaLocator wall = new IndexedPointInAreaLocator(plan);
        return upright.stream()
                .filter(face -> wall.locate(PlanView.of(face.centre().plus(face.normal(), -1.5 * thickness - 0.01)))
                        == Location.EXTERIOR)
                .toList();
    }

    private static boolean lies(List<Face> faces) {
        return faces.stream()
                        .mapToDouble(
                                face -> face.area() * (Math.abs(face.normal().z()) - 0.4))
                        .sum()
                > 0;
    }
}

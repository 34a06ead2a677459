package org.ifcgraph.spatial.internal.relate;

import java.util.List;
import java.util.function.Supplier;
import org.ifcgraph.spatial.internal.model.Kind;
import org.ifcgraph.spatial.internal.solid.Bearing;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.Plan;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** The faces with which an element can bound a room: not its ends, its edges, or the reveals of its openings. */
public final class Sides {
    private static final double UPRIGHT = 0.5;
    private static final double LYING = 0.2;

    private Sides() {}

    public static List<Face> of(Kind kind, List<Face> faces, Supplier<Geometry> footprint) {
        if (kind == Kind.SLAB || (kind == Kind.COVERING && lies(faces))) {
            return faces.stream()
                    .filter(face -> Math.abs(face.normal().z()) > LYING)
                    .toList();
        }
        List<Face> upright = faces.stream()
                .filter(face -> Math.abs(face.normal().z()) < UPRIGHT)
                .toList();
        if (kind == Kind.COLUMN || upright.isEmpty()) {
            return upright;
        }
        Bearing bearing = Bearing.inPlan(faces);
        if (bearing.isStraight()) {
            return upright.stream()
                    .filter(face -> Math.abs(face.normal().dot(bearing.across())) > 0.7)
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
                .filter(face -> wall.locate(Plan.of(face.centre().plus(face.normal(), -1.5 * thickness - 0.01)))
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

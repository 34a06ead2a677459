package org.ifcgraph.spatial.internal.relate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;

/** Over what area an element's sides bound each room. A side may stand in the room, touch it, or be a finish's thickness off. */
public record SpaceBoundaries(Rooms rooms) {
    /** A room that has this share of a face has all of it, apart from rounding. */
    private static final double ALL = 0.999;

    /** The cosine of 8 degrees. Layers of one element are parallel within this. */
    private static final double PARALLEL = 0.99;

    /** Faces this near lie in one plane, and do not hide each other. */
    private static final double COPLANAR = 1e-4;

    /** The box of a flat face has no thickness, so boxes are compared with this margin for rounding. */
    private static final double BOX_NOISE = 1e-6;

    private static final double TOUCH = 0.01;

    /** Plaster, a screed or a lining that the model leaves out, or has as another element. */
    private static final double FINISH = 0.16;

    /** A column that is deeper in a wall than this is hidden by it. */
    private static final double COLUMN_FINISH = 0.03;

    /** A slab that reaches a centimetre under the next room bounds it only with an edge. */
    private static final double LEAST_AREA = 0.05;

    /** How far behind its own outer face an element's inner layers are looked for. */
    private static final double LAYERS = 0.6;

    /**
     * One for each room that it bounds over more than a sliver.
     *
     * @param layered whether it has several solids, of which one may hide another
     */
    public List<Relation.FacesSpace> of(Element element, List<Face> sides, boolean layered) {
        double finish = element.kind() == ElementKind.COLUMN ? COLUMN_FINISH : FINISH;
        Map<Room, Double> areas = new LinkedHashMap<>();
        BoxTree<Face> own = new BoxTree<>(layered ? sides : List.of(), Face::bounds);
        for (Face side : sides) {
            List<Room> near = rooms.near(side.bounds(), finish);
            if (!near.isEmpty() && !(layered && isHidden(side, own))) {
                for (Room room : near) {
                    double area = room.volume().areaOf(side, side.normal().times(TOUCH));
                    if (area < ALL * side.area()) {
                        area = Math.max(
                                area, room.volume().areaOf(side, side.normal().times(finish)));
                    }
                    areas.merge(room, area, Double::sum);
                }
            }
        }
        return areas.entrySet().stream()
                .filter(each -> each.getValue() >= LEAST_AREA)
                .map(each ->
                        new Relation.FacesSpace(element.ref(), each.getKey().ref(), BoxTree.rounded(each.getValue())))
                .toList();
    }

    private static boolean isHidden(Face side, BoxTree<Face> all) {
        Vec centre = side.centre();
        return all.near(Bounds.around(centre, centre.plus(side.normal(), LAYERS)), BOX_NOISE).stream()
                .anyMatch(other -> other.normal().dot(side.normal()) > PARALLEL
                        && other.height(centre) < -COPLANAR
                        && other.height(centre) > -LAYERS
                        && other.covers(centre, side.normal()));
    }
}

package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The part of one room's floor that a person can walk on. A shortest walk turns only at corners that jut into this area. */
final class WalkableArea {
    /** A door or a stair that ends further than this from the area opens onto a hole or an obstacle, and does not serve the room. */
    static final double REACH = 0.6;

    /** A walk may cut a corner by this much, which removes most corners of a round column. */
    private static final double CUT = 0.04;

    /** Walks keep this far from the edges, so that a walk along a wall never counts as crossing it. */
    private static final double INSET = 2e-5;

    /** A walk along a side of a corner is a tangent. This allows for the rounding of the product of two cross products. */
    private static final double COLLINEAR = 1e-6;

    /** A reflex corner, and unit vectors along its two sides. */
    record Corner(Vec at, Vec back, Vec ahead) {
        /** A shortest walk only grazes a corner, so both of its sides lie on the same side of the walk. */
        boolean isTangentTo(Vec other) {
            double dx = other.x() - at.x();
            double dy = other.y() - at.y();
            return (dx * back.y() - dy * back.x()) * (dx * ahead.y() - dy * ahead.x())
                    >= -COLLINEAR * (dx * dx + dy * dy);
        }
    }

    private final Room room;
    private final SegmentGrid edges;
    private final List<Polygon> parts;
    private final List<Polygon> served;
    private final List<Corner> corners = new ArrayList<>();

    /** @param entrances the points at which ways enter the room */
    WalkableArea(Room room, Geometry walkable, List<Vec> entrances) {
        this.room = room;
        Geometry area = TopologyPreservingSimplifier.simplify(walkable, CUT);
        this.edges = new SegmentGrid(area);
        Geometry inset = PlanView.grown(area, -INSET);
        this.parts = PlanView.polygons(inset.isEmpty() ? area : inset);
        this.served = entrances.isEmpty() || parts.size() == 1
                ? parts
                : entrances.stream()
                        .map(at -> nearestPart(parts, at))
                        .distinct()
                        .toList();
        for (Polygon part : served) {
            for (List<Vec> ring : PlanView.rings(part)) {
                for (int i = 0; i < ring.size(); i++) {
                    Vec corner = ring.get((i + 1) % ring.size());
                    Vec next = ring.get((i + 2) % ring.size());
                    if (SegmentGrid.turn(ring.get(i), corner, next) < 0) {
                        corners.add(new Corner(
                                onFloor(corner),
                                ring.get(i).minus(corner).unit(),
                                next.minus(corner).unit()));
                    }
                }
            }
        }
    }

    List<Corner> corners() {
        return corners;
    }

    /** The connected parts that a way leads to. */
    List<Polygon> servedParts() {
        return served;
    }

    /** Whether a person can walk straight from one point of the area to another. */
    boolean sees(Vec from, Vec to) {
        return !edges.crosses(from, to);
    }

    Vec onFloor(Vec point) {
        return PlanView.at(point, room.volume().bottomAt(point));
    }

    /** The nearest point of the area. */
    Vec nearest(Vec point) {
        return nearest(parts, point);
    }

    /** The nearest point of a part that a way leads to. */
    Vec nearestServed(Vec point) {
        return nearest(served, point);
    }

    private Vec nearest(List<Polygon> candidates, Vec point) {
        return onFloor(
                PlanView.at(DistanceOp.nearestPoints(nearestPart(candidates, point), PlanView.point(point))[0], 0));
    }

    private static Polygon nearestPart(List<Polygon> candidates, Vec point) {
        return Collections.min(candidates, Comparator.comparingDouble(PlanView.point(point)::distance));
    }
}

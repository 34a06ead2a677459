package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** The straight walks within one room's outline. A shortest walk only turns at corners that jut into the room. */
final class WalkableArea {
    /** A walk may cut a corner by this much, which spares the many corners of a round column. */
    private static final double CUT = 0.04;

    private final List<Vec> corners = new ArrayList<>();
    private final List<Coordinate[]> walls = new ArrayList<>();

    WalkableArea(Room room) {
        for (List<Vec> ring : PlanView.rings(TopologyPreservingSimplifier.simplify(room.outline(), CUT))) {
            for (int i = 0; i < ring.size(); i++) {
                Vec corner = ring.get((i + 1) % ring.size());
                if (corner.minus(ring.get(i))
                                .cross(ring.get((i + 2) % ring.size()).minus(corner))
                                .z()
                        < 0) {
                    corners.add(PlanView.at(corner, room.volume().bottomAt(corner)));
                }
            }
        }
        if (!corners.isEmpty() || room.rings().size() > 1) {
            Geometry loose = BufferOp.bufferOp(
                    room.outline(),
                    CUT + 0.01,
                    new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2));
            for (List<Vec> ring : PlanView.rings(loose)) {
                for (int i = 0; i < ring.size(); i++) {
                    walls.add(
                            new Coordinate[] {PlanView.of(ring.get(i)), PlanView.of(ring.get((i + 1) % ring.size()))});
                }
            }
        }
    }

    List<Vec> corners() {
        return corners;
    }

    /** For two points within the outline. */
    boolean sees(Vec from, Vec to) {
        Coordinate a = PlanView.of(from);
        Coordinate b = PlanView.of(to);
        for (Coordinate[] wall : walls) {
            if (Envelope.intersects(a, b, wall[0], wall[1])
                    && Orientation.index(a, b, wall[0]) != Orientation.index(a, b, wall[1])
                    && Orientation.index(wall[0], wall[1], a) != Orientation.index(wall[0], wall[1], b)) {
                return false;
            }
        }
        return true;
    }
}

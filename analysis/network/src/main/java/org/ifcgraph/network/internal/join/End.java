package org.ifcgraph.network.internal.join;

import java.util.List;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * A flat place on a shape at which another element could be attached.
 *
 * @param along half its extent in one direction of its plane
 * @param across half its extent in the other direction
 * @param isMouth whether it is certainly an end: a round face, a ring, or an end of a segment. A plain face of a box may be a side
 */
record End(Vec centre, Vec along, Vec across, boolean isMouth) {
    Vec normal() {
        return along.cross(across).unit();
    }

    /** Half its smaller extent. */
    double radius() {
        return Math.min(along.length(), across.length());
    }

    /** Four points on its outline. */
    List<Vec> rim() {
        return List.of(centre.plus(along), centre.minus(along), centre.plus(across), centre.minus(across));
    }

    End in(Transform transform) {
        return new End(transform.point(centre), transform.direction(along), transform.direction(across), isMouth);
    }
}

package org.ifcgraph.geometry.internal.cut;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.ShellRepair;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * Tells how many times a solid encloses the points of one box. It counts the faces that a line through the point crosses
 * in each direction. If the two counts differ the line has met a crack or an edge, and the angles of all faces decide.
 */
final class PointInSolid {
    /** Faces this near to the test lines are kept as candidates. It is above every flush tolerance. */
    private static final double MARGIN = 1e-3;

    private final List<Facet> all;
    private final Bounds bounds;
    private final List<Facet> near = new ArrayList<>();
    private final Vec line;
    private final WorkBudget budget;

    PointInSolid(List<Facet> all, Bounds bounds, Bounds asked, WorkBudget budget) {
        this.all = all;
        this.bounds = bounds;
        this.budget = budget;
        // The line leaves by the shortest way, and is askew so that it runs along no face of a building.
        Vec size = bounds.max().minus(bounds.min());
        double least = Math.min(size.x(), Math.min(size.y(), size.z()));
        line = size.x() == least
                ? new Vec(1, 0.137, 0.219)
                : size.y() == least ? new Vec(0.219, 1, 0.137) : new Vec(0.137, 0.219, 1);
        Bounds swept = new Bounds();
        swept.add(asked.min().plus(line, -least));
        swept.add(asked.max().plus(line, least));
        budget.spend(all.size());
        for (Facet facet : all) {
            if (facet.meets(swept, MARGIN)) {
                near.add(facet);
            }
        }
    }

    int windings(Vec point) {
        if (!bounds.holds(point.x(), point.y(), point.z(), 0)) {
            return 0;
        }
        budget.spend(2L * near.size());
        int ahead = 0;
        int behind = 0;
        for (int i = 0; i < near.size(); i++) {
            Facet facet = near.get(i);
            double facing = facet.nx * line.x() + facet.ny * line.y() + facet.nz * line.z();
            double way = (facet.offset - facet.nx * point.x() - facet.ny * point.y() - facet.nz * point.z()) / facing;
            double x = point.x() + way * line.x();
            double y = point.y() + way * line.y();
            double z = point.z() + way * line.z();
            if (facet.holds(x, y, z, 10 * Tolerances.FLAT) && facet.covers(x, y, z)) {
                int leaving = facing > 0 ? 1 : -1;
                ahead += way > 0 ? leaving : 0;
                behind -= way > 0 ? 0 : leaving;
            }
        }
        return Math.max(0, ahead == behind ? ahead : byAngles(point));
    }

    private int byAngles(Vec point) {
        budget.spend(50L * all.size());
        double turns = 0;
        for (Facet facet : all) {
            turns += ShellRepair.turnsRound(facet.xyz, point);
        }
        return (int) Math.round(turns);
    }
}

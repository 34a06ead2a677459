package org.ifcgraph.spatial.internal.room;

import java.util.List;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.solid.Volume;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A space with a body. Two are equal only if they are the same object. */
public final class Room {
    /** Corners that stand out less than this are noise. */
    private static final double SMOOTH = 0.005;

    private final Ref ref;
    private final Volume volume;
    private final Geometry outline;
    private final List<List<Vec>> rings;

    /** @param outline what it covers as seen from above */
    public Room(Ref ref, List<Face> faces, Geometry outline) {
        this.ref = ref;
        this.volume = new Volume(faces);
        this.outline = TopologyPreservingSimplifier.simplify(outline, SMOOTH);
        this.rings = PlanView.rings(this.outline);
    }

    public Ref ref() {
        return ref;
    }

    public Volume volume() {
        return volume;
    }

    public Bounds bounds() {
        return volume.bounds();
    }

    public Geometry outline() {
        return outline;
    }

    /** See {@link PlanView#rings}. */
    public List<List<Vec>> rings() {
        return rings;
    }

    /** What decides which of two rooms a point belongs to: the smaller has it. */
    public double size() {
        return outline.getArea() * (bounds().maxZ - bounds().minZ);
    }

    /** The point on its floor that is nearest to this one as seen from above. */
    public Vec floorNear(Vec point) {
        Vec near = PlanView.at(
                DistanceOp.nearestPoints(outline, Outlines.FACTORY.createPoint(PlanView.of(point)))[0], point.z());
        Vec inward = near.plus(near.minus(point).unit(), 2 * SMOOTH);
        return PlanView.at(near, volume.bottomAt(inward));
    }

    /** On its floor: its centre of gravity, or for a bent room a point well inside. */
    public Vec middle() {
        Geometry centre = outline.getCentroid();
        return floorNear(
                PlanView.at((outline.contains(centre) ? centre : outline.getInteriorPoint()).getCoordinate(), 0));
    }

    @Override
    public String toString() {
        return Refs.named(ref);
    }
}

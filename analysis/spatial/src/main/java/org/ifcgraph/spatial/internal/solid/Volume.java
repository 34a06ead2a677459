package org.ifcgraph.spatial.internal.solid;

import java.util.List;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * What closed faces enclose, convex or not. It is taken as the columns under the faces that look up, less the columns under those
 * that look down. Each column is convex, so clipping by it is exact and cannot fail.
 */
public final class Volume {
    /** What is tested is moved by this, so that it lies in no plane between two columns. */
    private static final Vec ASKEW = new Vec(1.31e-6, 0.77e-6, 1.13e-6);

    /** Rounding noise in a height, or in the slope of an upright face. */
    private static final double LEVEL = 1e-6;

    private final List<Face> faces;
    private final Bounds bounds;
    private final List<Face> lids;
    private final List<Bounds> lidBounds;
    private final Interval bottom;

    public Volume(List<Face> faces) {
        this.faces = faces;
        this.bounds = Face.bounds(faces);
        this.lids = faces.stream()
                .filter(face -> Math.abs(face.normal().z()) > LEVEL)
                .toList();
        this.lidBounds = lids.stream().map(Face::bounds).toList();
        this.bottom = new Interval(
                bounds.minZ,
                Math.max(
                        bounds.minZ,
                        Face.bounds(lids.stream().filter(Face::facesDown).toList()).maxZ));
    }

    public List<Face> faces() {
        return faces;
    }

    public Bounds bounds() {
        return bounds;
    }

    public boolean holds(Vec at) {
        Vec point = at.plus(ASKEW);
        if (!bounds.holds(point.x(), point.y(), point.z(), 0)) {
            return false;
        }
        int depth = 0;
        for (Face lid : lids) {
            if (lid.height(point) * lid.normal().z() < 0 && lid.covers(point, Vec.Z)) {
                depth += lid.normal().z() > 0 ? 1 : -1;
            }
        }
        return depth > 0;
    }

    /** The area of the part of a face that is inside, once it is moved. */
    public double areaOf(Face original, Vec moved) {
        Face face = original.moved(moved.plus(ASKEW));
        Bounds box = face.bounds();
        double area = 0;
        for (int i = 0; i < lids.size() && box.meets(bounds, 0); i++) {
            Bounds column = lidBounds.get(i);
            if (box.minZ < column.maxZ && PlanView.of(box).intersects(PlanView.of(column))) {
                Face lid = lids.get(i);
                double sign = Math.signum(lid.normal().z());
                Face under = face.behind(lid.corner(0), lid.normal().times(sign));
                Face part = under == null ? null : under.over(lid, Vec.Z);
                area += part == null ? 0 : sign * part.area();
            }
        }
        return Math.max(0, Math.min(area, face.area()));
    }

    /** The share of the area of some faces that is inside, once each is moved into its own solid. */
    public double shareOf(List<Face> others, double inward) {
        double all = others.stream().mapToDouble(Face::area).sum();
        return all == 0
                ? 0
                : others.stream()
                                .mapToDouble(face -> areaOf(face, face.normal().times(-inward)))
                                .sum()
                        / all;
    }

    /** The heights that its underside covers. */
    public Interval bottom() {
        return bottom;
    }

    /** The height of its underside at a point in plan. Outside its outline, this is the height of its lowest point. */
    public double bottomAt(Vec at) {
        if (bottom.length() < LEVEL) {
            return bounds.minZ;
        }
        Vec point = at.plus(ASKEW);
        return lids.stream()
                .filter(lid -> lid.facesDown() && lid.covers(point, Vec.Z))
                .mapToDouble(lid -> point.z() - lid.height(point) / lid.normal().z())
                .min()
                .orElse(bounds.minZ);
    }

    /** From a point to its surface. */
    public double distance(Vec point) {
        double least = Double.POSITIVE_INFINITY;
        for (Face face : faces) {
            if (Math.abs(face.height(point)) < least) {
                least = Math.min(least, face.distance(point));
            }
        }
        return least;
    }
}

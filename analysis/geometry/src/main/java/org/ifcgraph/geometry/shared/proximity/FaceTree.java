package org.ifcgraph.geometry.shared.proximity;

import java.util.List;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Faces, indexed for questions about points and lines. The methods about the inside need faces that enclose solids. */
public final class FaceTree {
    /** Two opposite rays decide whether a point is inside. Their directions run along no face of a building. */
    private static final List<Vec> RAYS = List.of(new Vec(0.137, 0.219, 0.966), new Vec(0.966, -0.137, 0.219));

    /** The point of a face that is nearest to some other point. */
    public record Nearest(ConvexPolygon face, Vec point, double distance) {}

    private final BoundingVolumeHierarchy<ConvexPolygon> tree;

    FaceTree(List<ConvexPolygon> faces) {
        this.tree = new BoundingVolumeHierarchy<>(faces, ConvexPolygon::bounds);
    }

    public List<ConvexPolygon> all() {
        return tree.all();
    }

    public boolean isEmpty() {
        return tree.all().isEmpty();
    }

    public Bounds bounds() {
        return tree.bounds();
    }

    public List<ConvexPolygon> near(Bounds box, double distance) {
        return tree.near(box, distance);
    }

    BoundingVolumeHierarchy<ConvexPolygon> tree() {
        return tree;
    }

    /** There must be at least one face. */
    public Nearest nearest(Vec point) {

        Nearest[] best = {new Nearest(all().get(0), point, Double.POSITIVE_INFINITY)};
        tree.search(Bounds.around(point), Double.POSITIVE_INFINITY, face -> {
            if (Math.abs(face.height(point)) < best[0].distance()) {
                Vec onFace = face.nearest(point);
                double distance = onFace.distance(point);
                best[0] = distance < best[0].distance() ? new Nearest(face, onFace, distance) : best[0];
            }
            return best[0].distance();
        });
        return best[0];
    }

    /** Whether a point is inside. A line that meets an edge or a crack counts differently to its two sides, so a second line is tried. */
    public boolean contains(Vec point) {
        if (isEmpty() || !bounds().holds(point.x(), point.y(), point.z(), 0)) {
            return false;
        }
        int votes = 0;
        for (Vec ray : RAYS) {
            int ahead = 0;
            int behind = 0;
            for (ConvexPolygon face : alongLine(point, ray)) {
                double way = face.hit(point, ray);
                int leaving = face.normal().dot(ray) > 0 ? 1 : -1;
                ahead += way > 0 ? leaving : 0;
                behind -= way <= 0 ? leaving : 0;
            }
            if (ahead == behind) {
                return ahead > 0;
            }
            votes += (ahead > 0 ? 1 : 0) + (behind > 0 ? 1 : 0);
        }
        return votes > RAYS.size();
    }

    /** How far a ray with a unit direction runs until it first leaves a solid. It is infinite if it never does. */
    double exit(Vec origin, Vec direction) {
        double first = Double.POSITIVE_INFINITY;
        for (ConvexPolygon face : alongLine(origin, direction)) {
            double way = face.normal().dot(direction) > 0 ? face.hit(origin, direction) : Double.NaN;
            first = way > Tolerances.SAME_POINT && way < first ? way : first;
        }
        return first;
    }

    /** The faces whose box an endless line meets, by the separating axes of a line and a box. */
    private List<ConvexPolygon> alongLine(Vec origin, Vec d) {
        return tree.where(box -> {
            double x = (box.minX + box.maxX) / 2 - origin.x();
            double y = (box.minY + box.maxY) / 2 - origin.y();
            double z = (box.minZ + box.maxZ) / 2 - origin.z();
            double halfX = (box.maxX - box.minX) / 2 + Tolerances.SAME_POINT;
            double halfY = (box.maxY - box.minY) / 2 + Tolerances.SAME_POINT;
            double halfZ = (box.maxZ - box.minZ) / 2 + Tolerances.SAME_POINT;
            return Math.abs(y * d.z() - z * d.y()) <= halfY * Math.abs(d.z()) + halfZ * Math.abs(d.y())
                    && Math.abs(z * d.x() - x * d.z()) <= halfZ * Math.abs(d.x()) + halfX * Math.abs(d.z())
                    && Math.abs(x * d.y() - y * d.x()) <= halfX * Math.abs(d.y()) + halfY * Math.abs(d.x());
        });
    }
}

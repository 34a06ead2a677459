package org.ifcgraph.spatial.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** A flat convex polygon. Its normal has length one, and points out of its solid. */
public record Face(List<Vec> corners, Vec normal, double area) {
    private static final double NO_AREA = 1e-10;

    /** Null if it has no area. */
    public static @Nullable Face of(List<Vec> corners) {
        Vec twice = Vec.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            twice = twice.plus(corners.get(i - 1)
                    .minus(corners.get(0))
                    .cross(corners.get(i).minus(corners.get(0))));
        }
        return twice.length() < NO_AREA ? null : new Face(corners, twice.unit(), twice.length() / 2);
    }

    public static List<Face> of(Shape shape) {
        List<Face> faces = new ArrayList<>();
        Outlines.faces(shape, xyz -> {
            Vec[] corners = new Vec[xyz.length / 3];
            Arrays.setAll(corners, i -> Vec.of(xyz, i));
            add(faces, corners);
        });
        return faces;
    }

    /** The six of a box. */
    public static List<Face> of(Bounds box) {
        Envelope plan = new Envelope(box.minX, box.maxX, box.minY, box.maxY);
        return prism(Outlines.FACTORY.toGeometry(plan), box.minZ, box.maxZ);
    }

    /** Those of an upright prism on some polygons. */
    public static List<Face> prism(Geometry plan, double bottom, double top) {
        List<Face> faces = new ArrayList<>();
        if (plan.getArea() <= 0) {
            return faces;
        }
        Geometry cells = plan.isRectangle() ? plan : PolygonTriangulator.triangulate(plan);
        for (List<Vec> cell : PlanView.rings(cells)) {
            add(faces, cell.stream().map(corner -> PlanView.at(corner, top)).toArray(Vec[]::new));
            add(
                    faces,
                    IntStream.range(0, cell.size())
                            .mapToObj(i -> PlanView.at(cell.get(cell.size() - 1 - i), bottom))
                            .toArray(Vec[]::new));
        }
        for (List<Vec> ring : PlanView.rings(plan)) {
            for (int i = 0; i < ring.size(); i++) {
                Vec from = ring.get(i);
                Vec to = ring.get((i + 1) % ring.size());
                add(
                        faces,
                        PlanView.at(from, bottom),
                        PlanView.at(to, bottom),
                        PlanView.at(to, top),
                        PlanView.at(from, top));
            }
        }
        return faces;
    }

    private static void add(List<Face> faces, Vec... corners) {
        Face face = of(List.of(corners));
        if (face != null) {
            faces.add(face);
        }
    }

    public static Bounds bounds(List<Face> faces) {
        Bounds bounds = new Bounds();
        faces.forEach(face -> face.corners.forEach(bounds::add));
        return bounds;
    }

    public Bounds bounds() {
        return bounds(List.of(this));
    }

    /** Whether it faces down and slopes by less than 60 degrees, as the floor of a space does. */
    public boolean facesDown() {
        return normal.z() < -0.5;
    }

    public Vec corner(int index) {
        return corners.get(index % corners.size());
    }

    /** Its centre of gravity. */
    public Vec centre() {
        Vec first = corner(0);
        Vec sum = Vec.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            Vec a = corner(i - 1).minus(first);
            Vec b = corner(i).minus(first);
            sum = sum.plus(a.plus(b), a.cross(b).dot(normal) / 6);
        }
        return first.plus(sum, 1 / area);
    }

    public Face moved(Vec by) {
        Vec[] moved = new Vec[corners.size()];
        Arrays.setAll(moved, i -> corners.get(i).plus(by));
        return new Face(Arrays.asList(moved), normal, area);
    }

    /** The part behind a plane, or null. */
    public @Nullable Face behind(Vec point, Vec direction) {
        double[] heights = new double[corners.size()];
        int ahead = 0;
        for (int i = 0; i < heights.length; i++) {
            heights[i] = corners.get(i).minus(point).dot(direction);
            ahead += heights[i] > 0 ? 1 : 0;
        }
        if (ahead == 0 || ahead == heights.length) {
            return ahead == 0 ? this : null;
        }
        List<Vec> kept = new ArrayList<>(heights.length + 1);
        for (int i = 0; i < heights.length; i++) {
            double next = heights[(i + 1) % heights.length];
            if (heights[i] <= 0) {
                kept.add(corner(i));
            }
            if ((heights[i] > 0) != (next > 0)) {
                kept.add(corner(i).towards(corner(i + 1), heights[i] / (heights[i] - next)));
            }
        }
        return of(kept);
    }

    /** The part that lies between two distances from a point, along a unit vector, or null. */
    public @Nullable Face between(Vec origin, Vec direction, double from, double to) {
        Face part = behind(origin.plus(direction, to), direction);
        return part == null ? null : part.behind(origin.plus(direction, from), direction.times(-1));
    }

    /** The part that covers another face as seen along a direction, or null. */
    public @Nullable Face over(Face other, Vec direction) {
        Vec up = other.normal.dot(direction) < 0 ? direction.times(-1) : direction;
        Face part = this;
        for (int i = 0; i < other.corners.size() && part != null; i++) {
            part = part.behind(
                    other.corner(i), other.corner(i + 1).minus(other.corner(i)).cross(up));
        }
        return part;
    }

    /** Whether the line through a point, along a direction, meets it. */
    public boolean covers(Vec point, Vec direction) {
        double sign = Math.signum(normal.dot(direction));
        for (int i = 0; i < corners.size(); i++) {
            if (sign * corner(i + 1).minus(corner(i)).cross(direction).dot(point.minus(corner(i))) > 0) {
                return false;
            }
        }
        return sign != 0;
    }

    /** How far a point is in front of its plane. */
    public double height(Vec point) {
        return point.minus(corner(0)).dot(normal);
    }

    public double distance(Vec point) {
        if (covers(point, normal)) {
            return Math.abs(height(point));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            Vec edge = corner(i + 1).minus(corner(i));
            double share = point.minus(corner(i)).dot(edge) / Math.max(NO_AREA, edge.dot(edge));
            least = Math.min(least, point.distance(corner(i).plus(edge, Math.max(0, Math.min(1, share)))));
        }
        return least;
    }
}

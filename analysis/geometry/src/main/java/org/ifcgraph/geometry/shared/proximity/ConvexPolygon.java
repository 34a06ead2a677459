package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A flat convex polygon in space. Its corners run anticlockwise around its normal, which has length one. */
public final class ConvexPolygon {
    private final Vec[] corners;
    private final Vec normal;
    private final Bounds bounds = new Bounds();

    private ConvexPolygon(Vec[] corners, Vec normal) {
        this.corners = corners;
        this.normal = normal;
        for (Vec corner : corners) {
            bounds.add(corner);
        }
    }

    /** The polygon with these coordinates, or null if it has no area. */
    static @Nullable ConvexPolygon of(double[] xyz) {
        Vec[] corners = new Vec[xyz.length / 3];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = Vec.of(xyz, i);
        }
        Vec area = areaVector(corners);
        return area.length() < Tolerances.NO_AREA ? null : new ConvexPolygon(corners, area.unit());
    }

    private static Vec areaVector(Vec[] corners) {
        Vec sum = Vec.ZERO;
        for (int i = 2; i < corners.length; i++) {
            sum = sum.plus(corners[i - 1].minus(corners[0]).cross(corners[i].minus(corners[0])), 0.5);
        }
        return sum;
    }

    public int size() {
        return corners.length;
    }

    /** The index may equal the size, which gives the first corner again. */
    public Vec corner(int index) {
        return corners[index == corners.length ? 0 : index];
    }

    public Vec normal() {
        return normal;
    }

    public Bounds bounds() {
        return bounds;
    }

    public double area() {
        return areaVector(corners).length();
    }

    /** The mean of its corners. */
    public Vec centre() {
        Vec sum = Vec.ZERO;
        for (Vec corner : corners) {
            sum = sum.plus(corner.minus(corners[0]));
        }
        return corners[0].plus(sum, 1.0 / corners.length);
    }

    /** How far a point is in front of its plane. */
    public double height(Vec point) {
        return height(point, corners[0], normal);
    }

    private static double height(Vec point, Vec origin, Vec direction) {
        return (point.x() - origin.x()) * direction.x()
                + (point.y() - origin.y()) * direction.y()
                + (point.z() - origin.z()) * direction.z();
    }

    /** The unit vector in its plane that points outwards across an edge. */
    Vec outwardAt(int edge) {
        return corner(edge + 1).minus(corners[edge]).cross(normal).unit();
    }

    ConvexPolygon moved(Vec by) {
        Vec[] moved = new Vec[corners.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = corners[i].plus(by);
        }
        return new ConvexPolygon(moved, normal);
    }

    /** Whether it reaches further than a margin to both sides of a plane. */
    boolean straddles(Vec origin, Vec direction, double margin) {
        boolean before = false;
        boolean behind = false;
        for (Vec corner : corners) {
            double height = height(corner, origin, direction);
            before |= height > margin;
            behind |= height < -margin;
        }
        return before && behind;
    }

    /** The part behind a plane, or null. */
    @Nullable
    ConvexPolygon behind(Vec origin, Vec direction) {
        int behind = 0;
        for (Vec corner : corners) {
            behind += height(corner, origin, direction) <= 0 ? 1 : 0;
        }
        if (behind == 0 || behind == corners.length) {
            return behind == 0 ? null : this;
        }
        List<Vec> kept = new ArrayList<>(behind + 2);
        for (int i = 0; i < corners.length; i++) {
            double here = height(corners[i], origin, direction);
            double next = height(corner(i + 1), origin, direction);
            if (here <= 0) {
                kept.add(corners[i]);
            }
            if (here * next < 0) {
                kept.add(corners[i].towards(corner(i + 1), here / (here - next)));
            }
        }
        return kept.size() < 3 ? null : new ConvexPolygon(kept.toArray(new Vec[0]), normal);
    }

    /** The part within a box, or null. */
    @Nullable
    ConvexPolygon within(Bounds box) {
        ConvexPolygon part = this;
        for (Vec axis : List.of(Vec.X, Vec.Y, Vec.Z)) {
            part = part == null ? null : part.behind(box.max(), axis);
            part = part == null ? null : part.behind(box.min(), axis.times(-1));
        }
        return part;
    }

    /** Whether a point lies over it, as seen along its normal. */
    boolean covers(Vec point) {
        for (int i = 0; i < corners.length; i++) {
            if (isBeyond(i, point)) {
                return false;
            }
        }
        return true;
    }

    private boolean isBeyond(int edge, Vec point) {
        Vec from = corners[edge];
        Vec to = corner(edge + 1);
        double x = to.x() - from.x();
        double y = to.y() - from.y();
        double z = to.z() - from.z();
        double side = (point.x() - from.x()) * (y * normal.z() - z * normal.y())
                + (point.y() - from.y()) * (z * normal.x() - x * normal.z())
                + (point.z() - from.z()) * (x * normal.y() - y * normal.x());
        // An edge of almost no length has no reliable direction.
        return side > Tolerances.NO_AREA && x * x + y * y + z * z > Tolerances.NO_AREA;
    }

    /** Its point that is nearest to another point. */
    public Vec nearest(Vec point) {
        Vec best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i++) {
            if (isBeyond(i, point)) {
                Vec onEdge = new Segment(corners[i], corner(i + 1)).nearest(point);
                double distance = onEdge.distance(point);
                if (distance < least) {
                    least = distance;
                    best = onEdge;
                }
            }
        }
        return best == null ? point.plus(normal, -height(point)) : best;
    }

    public double distance(Vec point) {
        return nearest(point).distance(point);
    }

    /** How far along a line it is met, in lengths of the direction. It is NaN if the line misses it. */
    double hit(Vec origin, Vec direction) {
        double way = -height(origin) / direction.dot(normal);
        return Double.isFinite(way) && covers(origin.plus(direction, way)) ? way : Double.NaN;
    }

    /** The line along which another polygon meets this one, or null. Polygons in one plane do not meet in a line. */
    @Nullable
    Segment intersection(ConvexPolygon other) {
        Vec along = normal.cross(other.normal);
        if (along.length() < Tolerances.WRITTEN_RATIO) {
            return null;
        }
        Vec direction = along.unit();
        Segment mine = cutBy(other, direction);
        Segment theirs = mine == null ? null : other.cutBy(this, direction);
        if (mine == null || theirs == null) {
            return null;
        }
        Vec from = height(theirs.from(), mine.from(), direction) > 0 ? theirs.from() : mine.from();
        Vec to = height(theirs.to(), mine.to(), direction) < 0 ? theirs.to() : mine.to();
        return height(to, from, direction) > Tolerances.SAME_POINT ? new Segment(from, to) : null;
    }

    /** Where another polygon's plane cuts or touches this polygon, running in a direction. */
    private @Nullable Segment cutBy(ConvexPolygon plane, Vec direction) {
        Vec from = null;
        Vec to = null;
        double next = plane.height(corners[0]);
        for (int i = 0; i < corners.length; i++) {
            double here = next;
            next = plane.height(corner(i + 1));
            boolean touches = Math.abs(here) <= Tolerances.SAME_POINT;
            if (touches || here * next < 0) {
                Vec point = touches ? corners[i] : corners[i].towards(corner(i + 1), here / (here - next));
                from = from == null || height(point, from, direction) < 0 ? point : from;
                to = to == null || height(point, to, direction) > 0 ? point : to;
            }
        }
        return from == null || to == null ? null : new Segment(from, to);
    }

    /** The shortest line from this polygon to another one. */
    Segment shortestTo(ConvexPolygon other) {
        Segment common = intersection(other);
        if (common != null) {
            return new Segment(common.from(), common.from());
        }
        Segment best = new Segment(corners[0], other.nearest(corners[0]));
        for (Vec corner : other.corners) {
            best = best.orShorter(new Segment(nearest(corner), corner));
        }
        for (int i = 0; i < corners.length; i++) {
            best = best.orShorter(new Segment(corners[i], other.nearest(corners[i])));
            Segment edge = new Segment(corners[i], corner(i + 1));
            for (int k = 0; k < other.corners.length; k++) {
                best = best.orShorter(edge.shortestTo(new Segment(other.corners[k], other.corner(k + 1))));
            }
        }
        return best;
    }

    /** The gap between this polygon's plane and another polygon, which is never more than their distance. */
    double planeGap(ConvexPolygon other) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Vec corner : other.corners) {
            double height = height(corner);
            low = Math.min(low, height);
            high = Math.max(high, height);
        }
        return Math.max(0, Math.max(low, -high));
    }
}

package org.ifcgraph.spatial.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Points and polygons as seen from above. */
public final class PlanView {
    private PlanView() {}

    public static Vec at(Vec point, double z) {
        return new Vec(point.x(), point.y(), z);
    }

    public static Vec at(Coordinate point, double z) {
        return new Vec(point.x, point.y, z);
    }

    public static Coordinate of(Vec point) {
        return new Coordinate(point.x(), point.y());
    }

    public static Envelope of(Bounds box) {
        return new Envelope(box.minX, box.maxX, box.minY, box.maxY);
    }

    public static double distance(Vec a, Vec b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    /** A level direction, turned a quarter clockwise. */
    public static Vec right(Vec direction) {
        return direction.cross(Vec.Z);
    }

    public static Geometry point(Vec at) {
        return Outlines.FACTORY.createPoint(of(at));
    }

    /** Grows polygons by a distance, or shrinks them if it is negative. Corners stay sharp. */
    public static Geometry grown(Geometry polygons, double distance) {
        return BufferOp.bufferOp(
                polygons,
                distance,
                new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2));
    }

    public static Geometry union(Collection<Geometry> polygons) {
        return polygons.isEmpty()
                ? Outlines.FACTORY.createPolygon()
                : OverlayNGRobust.union(polygons, Outlines.FACTORY);
    }

    public static Geometry difference(Geometry polygons, Geometry others) {
        return OverlayNGRobust.overlay(polygons, others, OverlayNG.DIFFERENCE);
    }

    /** The separate polygons of a geometry. */
    public static List<Polygon> polygons(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .flatMap(part ->
                        part instanceof Polygon polygon && !polygon.isEmpty() ? Stream.of(polygon) : Stream.empty())
                .toList();
    }

    /** The rings of some polygons at height zero, with the inside on their left and no corner twice. */
    public static List<List<Vec>> rings(Geometry polygons) {
        List<List<Vec>> rings = new ArrayList<>();
        for (Polygon polygon : polygons(polygons)) {
            rings.add(ring(polygon.getExteriorRing(), true));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(ring(polygon.getInteriorRingN(hole), false));
            }
        }
        return rings;
    }

    private static List<Vec> ring(LinearRing ring, boolean anticlockwise) {
        LinearRing turned = Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse();
        return Arrays.stream(turned.getCoordinates())
                .skip(1)
                .map(corner -> at(corner, 0))
                .toList();
    }

    /** Where a level line is inside some rings, as distances from a point along a unit vector. */
    public static IntervalSet inside(List<List<Vec>> rings, Vec origin, Vec along) {
        Vec across = right(along);
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (List<Vec> ring : rings) {
            Vec last = ring.get(ring.size() - 1).minus(origin);
            for (Vec corner : ring) {
                Vec next = corner.minus(origin);
                double from = last.dot(across);
                double to = next.dot(across);
                if ((from > 0) != (to > 0)) {
                    crossings.add(last.towards(next, from / (from - to)).dot(along));
                }
                last = next;
            }
        }
        double[] sorted = crossings.build().sorted().toArray();
        IntervalSet inside = IntervalSet.NONE;
        for (int i = 1; i < sorted.length; i += 2) {
            inside = inside.plus(new Interval(sorted[i - 1], sorted[i]));
        }
        return inside;
    }
}

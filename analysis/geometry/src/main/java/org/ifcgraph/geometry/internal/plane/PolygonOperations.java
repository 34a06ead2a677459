package org.ifcgraph.geometry.internal.plane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.geometry.internal.math.IntList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** What takes JTS: rings that overlap, and bands along a line. */
public final class PolygonOperations {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private PolygonOperations() {}

    private static Coordinate[] coordinates(double[] xy, boolean close) {
        Coordinate[] points = new Coordinate[xy.length / 2 + (close ? 1 : 0)];
        Arrays.setAll(points, i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
        return points;
    }

    private static Polygon polygon(List<double[]> rings) {
        LinearRing[] all = rings.stream()
                .map(ring -> FACTORY.createLinearRing(coordinates(ring, true)))
                .toArray(LinearRing[]::new);
        return FACTORY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static Geometry union(Stream<List<double[]>> polygons) {
        return OverlayNGRobust.union(
                polygons.map(rings -> GeometryFixer.fix(polygon(rings))).toList(), FACTORY);
    }

    private static List<Region> regions(Geometry geometry) {
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                List<double[]> rings = new ArrayList<>(List.of(ring(polygon.getExteriorRing())));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    rings.add(ring(polygon.getInteriorRingN(hole)));
                }
                regions.add(new Region(rings));
            }
        }
        return regions;
    }

    private static double[] ring(LinearRing ring) {
        double[] xy = new double[2 * ring.getNumPoints() - 2];
        Arrays.setAll(xy, i -> ring.getCoordinateN(i / 2).getOrdinate(i % 2));
        return xy;
    }

    /** The first ring less the others, wherever they lie. */
    static List<Region> difference(List<double[]> rings) {
        return regions(OverlayNGRobust.overlay(
                GeometryFixer.fix(polygon(rings.subList(0, 1))),
                union(rings.stream().skip(1).map(List::of)),
                OverlayNG.DIFFERENCE));
    }

    public static List<Region> union(List<Region> regions) {
        return regions(union(regions.stream().map(Region::rings)));
    }

    /** A band of one width along a line, with square ends and mitred corners. */
    public static List<Region> band(double[] line, double width) {
        BufferParameters corners = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 20);
        corners.setSimplifyFactor(0);
        return regions(BufferOp.bufferOp(FACTORY.createLineString(coordinates(line, false)), width / 2, corners));
    }

    /** Empty if the rings are no valid polygon. */
    static Optional<int[]> triangles(List<double[]> rings, double[] joined) {
        Polygon polygon = polygon(rings);
        if (!polygon.isValid()) {
            return Optional.empty();
        }
        Map<Coordinate, Integer> numbers = new HashMap<>();
        Coordinate[] points = coordinates(joined, false);
        for (int i = 0; i < points.length; i++) {
            numbers.putIfAbsent(points[i], i);
        }
        Geometry found;
        try {
            found = PolygonTriangulator.triangulate(polygon);
        } catch (IllegalStateException e) {
            return Optional.empty();
        }
        IntList triangles = new IntList(3 * found.getNumGeometries());
        for (int i = 0; i < found.getNumGeometries(); i++) {
            Coordinate[] corners = found.getGeometryN(i).getCoordinates();
            int a = requireNonNull(numbers.get(corners[0]));
            int b = requireNonNull(numbers.get(corners[1]));
            int c = requireNonNull(numbers.get(corners[2]));
            boolean anticlockwise = Rings.turn(joined, a, b, c) >= 0;
            triangles.add(a, anticlockwise ? b : c, anticlockwise ? c : b);
        }
        return Optional.of(triangles.toArray());
    }
}

package org.ifcgraph.geometry.internal.plane;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Makes polygons of what directed edges wind round. The edges may overlap, cross, and miss each other by a little. */
public final class EdgePolygonizer {
    /** A loop with less area than this, in square metres, is a line that was walked both ways. */
    private static final double SLIVER = 1e-10;

    private final DoubleList edges = new DoubleList(32);

    public void add(double fromX, double fromY, double toX, double toY) {
        if (fromX != toX || fromY != toY) {
            edges.add(fromX, fromY);
            edges.add(toX, toY);
        }
    }

    private Coordinate point(int index) {
        return new Coordinate(edges.get(2 * index), edges.get(2 * index + 1));
    }

    public Geometry polygons(GeometryFactory factory) {
        if (edges.size() < 12) {
            return factory.createPolygon();
        }
        Polygon simple = oneConvexLoop(factory);
        return simple != null ? simple : wound(faces(factory), factory);
    }

    /** Most walls, columns and rooms are this, and need no noding. */
    private @Nullable Polygon oneConvexLoop(GeometryFactory factory) {
        int count = edges.size() / 4;
        if (count > 64) {
            return null;
        }
        Coordinate[] ring = new Coordinate[count + 1];
        double[] xy = new double[2 * count];
        long used = 0;
        ring[0] = point(0);
        for (int i = 0; i < count; i++) {
            int edge = 0;
            while (edge < count
                    && ((used >> edge & 1) != 0
                            || edges.get(4 * edge) != ring[i].x
                            || edges.get(4 * edge + 1) != ring[i].y)) {
                edge++;
            }
            if (edge == count) {
                return null;
            }
            used |= 1L << edge;
            xy[2 * i] = ring[i].x;
            xy[2 * i + 1] = ring[i].y;
            ring[i + 1] = point(2 * edge + 1);
        }
        return ring[count].equals2D(ring[0]) && Rings.area(xy) > SLIVER && Rings.isConvex(xy)
                ? factory.createPolygon(ring)
                : null;
    }

    private List<Polygon> faces(GeometryFactory factory) {
        List<SegmentString> strings = new ArrayList<>();
        for (int i = 0; 2 * i < edges.size(); i += 2) {
            strings.add(new NodedSegmentString(new Coordinate[] {point(i), point(i + 1)}, null));
        }
        Noder noder = new SnappingNoder(Tolerances.OUTLINE);
        noder.computeNodes(strings);
        Set<LineSegment> distinct = new LinkedHashSet<>();
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] points = ((SegmentString) noded).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                LineSegment segment = new LineSegment(points[i - 1], points[i]);
                segment.normalize();
                if (segment.getLength() > 0) {
                    distinct.add(segment);
                }
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        distinct.forEach(segment -> polygonizer.add(segment.toGeometry(factory)));
        List<Polygon> faces = new ArrayList<>();
        for (Object face : polygonizer.getPolygons()) {
            faces.add((Polygon) face);
        }
        return faces;
    }

    private Geometry wound(List<Polygon> faces, GeometryFactory factory) {
        List<Geometry> kept = new ArrayList<>();
        for (Polygon face : faces) {
            if (face.getArea() > 0 && isWound(face.getInteriorPoint().getCoordinate())) {
                kept.add(face);
            }
        }
        if (kept.size() < 2) {
            return kept.isEmpty()
                    ? factory.createPolygon()
                    : kept.get(0).isValid() ? kept.get(0) : GeometryFixer.fix(kept.get(0));
        }
        try {
            Geometry union = CoverageUnion.union(factory.buildGeometry(kept));
            if (union.isValid()) {
                return union;
            }
        } catch (TopologyException | IllegalArgumentException e) {
            // Snapping can leave faces that overlap by a hair. The general union takes those.
        }
        return OverlayNGRobust.union(kept.stream().map(GeometryFixer::fix).toList(), factory);
    }

    /** By a line to each side, since one can slip through a gap between two edges. Where they differ, the angles decide. */
    private boolean isWound(Coordinate point) {
        int right = 0;
        int left = 0;
        for (int i = 0; i < edges.size(); i += 4) {
            double fromY = edges.get(i + 1) - point.y;
            double toY = edges.get(i + 3) - point.y;
            if ((fromY > 0) != (toY > 0)) {
                double x = edges.get(i) - point.x + (edges.get(i + 2) - edges.get(i)) * fromY / (fromY - toY);
                right += x > 0 ? (toY > 0 ? 1 : -1) : 0;
                left += x > 0 ? 0 : (toY > 0 ? -1 : 1);
            }
        }
        if (left == right) {
            return left != 0;
        }
        double angle = 0;
        for (int i = 0; i < edges.size(); i += 4) {
            double ax = edges.get(i) - point.x;
            double ay = edges.get(i + 1) - point.y;
            double bx = edges.get(i + 2) - point.x;
            double by = edges.get(i + 3) - point.y;
            angle += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
        }
        return Math.abs(angle) > Math.PI;
    }
}

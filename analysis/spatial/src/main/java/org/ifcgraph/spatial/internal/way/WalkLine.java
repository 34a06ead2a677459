package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.PlanView;

/**
 * The line that a person walks up a stair or a ramp: through the middle of each tread, or of each band of a slope.
 *
 * @param points from the bottom up; at least two
 */
record WalkLine(List<Vec> points, double width) {
    /** A band with less area than this, in square metres, is too small for a foot. */
    private static final double FOOTHOLD = 0.02;

    /** A face whose normal has a larger Z than this slopes by less than 3 degrees, and is a tread. */
    private static final double LEVEL = 0.999;

    /** A face whose normal has a larger Z than this slopes by less than 53 degrees, and can be climbed. */
    private static final double WALKABLE = 0.6;

    private static final double BAND = 0.05;

    /** A band with less than this share of the usual area is the top of a rail or a stringer. */
    private static final double SLIVER = 0.3;

    /** A step that is deeper than this is a landing. */
    private static final double DEEPEST_TREAD = 0.4;

    /** The cosine of 8 degrees. Winders turn by more than that at each tread. */
    private static final double STRAIGHT = 0.99;

    private record Band(List<Face> faces) {
        double area() {
            return faces.stream().mapToDouble(Face::area).sum();
        }

        Vec centre() {
            Vec first = faces.get(0).centre();
            double area = area();
            return faces.stream()
                    .map(face -> face.centre().minus(first).times(face.area() / area))
                    .reduce(first, Vec::plus);
        }
    }

    /** Empty if there is nothing to walk on at two heights. */
    static Optional<WalkLine> of(List<Face> faces, boolean stepped) {
        List<Face> upward =
                faces.stream().filter(face -> face.normal().z() > WALKABLE).toList();
        List<Face> treads =
                upward.stream().filter(face -> face.normal().z() > LEVEL).toList();
        List<Band> bands = stepped ? bands(treads) : List.of();
        boolean sloped =
                bands.size() < 2 || (bands.size() < 4 && new Band(treads).area() < new Band(upward).area() / 2);
        bands = sloped ? bands(upward) : bands;
        if (bands.size() < 2) {
            return Optional.empty();
        }
        List<Vec> points = bands.stream().map(Band::centre).toList();
        double[] widths = new double[bands.size()];
        for (int i = 0; i < widths.length; i++) {
            Vec ahead = PlanView.at(
                    points.get(Math.min(i + 1, widths.length - 1)).minus(points.get(Math.max(0, i - 1))), 0);
            widths[i] = Interval.of(bands.get(i).faces(), points.get(i), PlanView.right(ahead.unit()))
                    .length();
        }
        Arrays.sort(widths);
        return Optional.of(new WalkLine(points, widths[widths.length / 2]));
    }

    private static List<Band> bands(List<Face> faces) {
        NavigableMap<Long, List<Face>> byHeight = new TreeMap<>();
        // The bands' edges are at no round height, so that no tread lies in one.
        Vec origin = new Vec(0, 0, 0.0123);
        for (Face face : faces) {
            Interval heights = Interval.of(List.of(face), origin, Vec.Z);
            long first = (long) Math.floor(heights.from() / BAND);
            for (long band = first; band * BAND <= heights.to() && band < first + 2000; band++) {
                Face part = face.between(origin, Vec.Z, band * BAND, (band + 1) * BAND);
                if (part != null) {
                    byHeight.computeIfAbsent(band, any -> new ArrayList<>()).add(part);
                }
            }
        }
        List<Band> bands = byHeight.values().stream()
                .map(Band::new)
                .filter(band -> band.area() > FOOTHOLD)
                .toList();
        double usual = bands.stream()
                .mapToDouble(Band::area)
                .sorted()
                .skip(bands.size() * 2L / 3)
                .findFirst()
                .orElse(0);
        return bands.stream()
                .filter(band -> band.area() >= SLIVER * Math.min(usual, 0.3))
                .toList();
    }

    Vec bottom() {
        return points.get(0);
    }

    Vec top() {
        return points.get(points.size() - 1);
    }

    /** The level direction in which it rises at a point. */
    Vec ahead(int point) {
        int from = Math.min(point, points.size() - 2);
        return PlanView.at(points.get(from + 1).minus(points.get(from)), 0).unit();
    }

    /** Whether an inner point is an ordinary tread of a straight flight, from which nobody steps off sideways. */
    boolean isWithinStraightFlight(int point) {
        return ahead(point - 1).dot(ahead(point)) > STRAIGHT
                && PlanView.distance(points.get(point - 1), points.get(point + 1)) < 2 * DEEPEST_TREAD;
    }

    WalkLine then(WalkLine next) {
        return new WalkLine(Stream.concat(points.stream(), next.points.stream()).toList(), Math.min(width, next.width));
    }
}

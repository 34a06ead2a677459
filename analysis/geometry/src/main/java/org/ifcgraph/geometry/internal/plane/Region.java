package org.ifcgraph.geometry.internal.plane;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** One piece of a profile: an anticlockwise ring, and clockwise rings for its holes. */
public final class Region {
    private final List<double[]> rings;

    /** The rings may run either way, and are taken to be sound. */
    public Region(List<double[]> given) {
        List<double[]> wound = new ArrayList<>(given.size());
        for (double[] ring : given) {
            wound.add(Rings.wound(ring, wound.isEmpty()));
        }
        rings = wound;
    }

    public static Region of(double[] ring) {
        return new Region(List.of(ring));
    }

    /**
     * The first ring less the others, as a file gives them. Holes may overlap each other and the outline.
     *
     * @throws Unmakeable if a ring crosses itself
     */
    public static List<Region> checked(List<double[]> given) {
        Region region = new Region(given);
        for (double[] ring : region.rings) {
            double[] forward = Rings.wound(ring, true);
            if (!Rings.isConvex(forward) && !isSound(List.of(forward), Rings.area(forward))) {
                throw new GeometryException("its outline crosses itself");
            }
        }
        return given.size() == 1 || isSound(region.rings, region.area())
                ? List.of(region)
                : PolygonOperations.difference(region.rings);
    }

    /** Whether the rings cover just what their signed area says, so that nothing is covered twice or inside out. */
    private static boolean isSound(List<double[]> rings, double area) {
        CoveredArea coverage = new CoveredArea();
        rings.forEach(coverage::addRing);
        double slack = rings.size() == 1 ? Tolerances.LOOPED_AREA : Tolerances.WRITTEN_RATIO;
        return Math.abs(coverage.area() - area) <= slack * Math.abs(area) + Tolerances.NO_AREA;
    }

    public List<double[]> rings() {
        return rings;
    }

    public double area() {
        double area = 0;
        for (double[] ring : rings) {
            area += Rings.area(ring);
        }
        return area;
    }

    public Region moved(Transform transform) {
        List<double[]> moved = new ArrayList<>(rings.size());
        for (double[] ring : rings) {
            double[] xy = new double[ring.length];
            for (int i = 0; i < xy.length; i += 2) {
                Vec point = transform.point(ring[i], ring[i + 1], 0);
                xy[i] = point.x();
                xy[i + 1] = point.y();
            }
            moved.add(xy);
        }
        return new Region(moved);
    }

    /** All its points, ring after ring, in the XY plane of a frame. */
    public double[] placed(Transform frame) {
        return placed(Rings.joined(rings), frame);
    }

    /** The points of one ring in the XY plane of a frame. */
    public static double[] placed(double[] xy, Transform frame) {
        double[] xyz = new double[xy.length / 2 * 3];
        for (int i = 0; 2 * i < xy.length; i++) {
            frame.point(xy[2 * i], xy[2 * i + 1], 0).store(xyz, i);
        }
        return xyz;
    }
}

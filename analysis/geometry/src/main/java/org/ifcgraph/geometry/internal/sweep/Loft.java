package org.ifcgraph.geometry.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.plane.Rings;
import org.ifcgraph.geometry.internal.plane.Triangulation;

/** Joins copies of a region, one after another, into a solid. */
public final class Loft {
    private Loft() {}

    /**
     * Adds the sides and both caps.
     *
     * @param sections the points of each copy, as {@link Region#placed} gives them. Ends that coincide get no caps.
     */
    public static void solid(MeshBuilder mesh, Region first, Region last, List<double[]> sections, WorkBudget budget) {
        Limits.require(
                4.0 * sections.size() * sections.get(0).length / 3, Limits.CORNERS, "corners of faces in one solid");
        int[] start = mesh.vertices(sections.get(0));
        int[] before = start;
        for (double[] section : sections.subList(1, sections.size())) {
            int[] here = mesh.vertices(section);
            int offset = 0;
            for (double[] ring : first.rings()) {
                int count = ring.length / 2;
                for (int i = 0; i < count; i++) {
                    int a = offset + i;
                    int b = offset + (i + 1) % count;
                    mesh.ruled(before[a], before[b], here[b], here[a]);
                }
                offset += count;
            }
            before = here;
        }
        if (sections.size() == 2 || !Arrays.equals(start, before)) {
            List<int[]> cap = faces(first, budget);
            cap.forEach(face -> mesh.convex(corners(face, start, true)));
            for (int[] face : last.equals(first) ? cap : faces(last, budget)) {
                mesh.convex(corners(face, before, false));
            }
        }
    }

    private static int[] corners(int[] face, int[] vertices, boolean reversed) {
        int[] corners = new int[face.length];
        for (int i = 0; i < face.length; i++) {
            corners[i] = vertices[face[reversed ? face.length - 1 - i : i]];
        }
        return corners;
    }

    private static List<int[]> faces(Region region, WorkBudget budget) {
        List<int[]> faces = new ArrayList<>();
        if (region.rings().size() == 1 && Rings.isConvex(region.rings().get(0))) {
            int[] all = new int[region.rings().get(0).length / 2];
            for (int i = 0; i < all.length; i++) {
                all[i] = i;
            }
            faces.add(all);
            return faces;
        }
        int[] triangles = Triangulation.of(region.rings(), budget);
        for (int i = 0; i < triangles.length; i += 3) {
            faces.add(Arrays.copyOfRange(triangles, i, i + 3));
        }
        return faces;
    }

    /** Joins open lines of as many points each into a surface. */
    public static void sheet(MeshBuilder mesh, List<double[]> lines) {
        int[] before = mesh.vertices(lines.get(0));
        for (double[] line : lines.subList(1, lines.size())) {
            int[] here = mesh.vertices(line);
            for (int i = 0; i + 1 < here.length; i++) {
                mesh.ruled(before[i], before[i + 1], here[i + 1], here[i]);
            }
            before = here;
        }
    }

    /** Regions whose rings have as many points each. Where they differ, points are added at equal shares of the way round. */
    public static List<Region> matched(List<Region> regions) {
        List<List<double[]>> rings = new ArrayList<>();
        int count = regions.get(0).rings().size();
        for (Region region : regions) {
            if (region.rings().size() != count) {
                throw new GeometryException("its profiles have different numbers of holes");
            }
            rings.add(new ArrayList<>(region.rings()));
        }
        for (int i = 0; i < count; i++) {
            int ring = i;
            if (rings.stream()
                    .anyMatch(own -> own.get(ring).length != rings.get(0).get(ring).length)) {
                double[] shares = rings.stream()
                        .flatMapToDouble(own -> Arrays.stream(shares(own.get(ring))))
                        .map(share -> Math.rint(share * 1e9) / 1e9)
                        .filter(share -> share < 1)
                        .distinct()
                        .sorted()
                        .toArray();
                Limits.require((double) shares.length * rings.size(), Limits.CORNERS, "corners of faces in one solid");
                rings.forEach(own -> own.set(ring, resampled(own.get(ring), shares)));
            }
        }
        return rings.stream().map(Region::new).toList();
    }

    private static double[] shares(double[] ring) {
        double[] lengths = new double[ring.length / 2 + 1];
        for (int i = 0; i < ring.length; i += 2) {
            int j = (i + 2) % ring.length;
            lengths[i / 2 + 1] = lengths[i / 2] + Math.hypot(ring[j] - ring[i], ring[j + 1] - ring[i + 1]);
        }
        double total = lengths[lengths.length - 1];
        return Arrays.stream(lengths)
                .map(length -> total > 0 ? length / total : 0)
                .toArray();
    }

    private static double[] resampled(double[] ring, double[] wanted) {
        double[] own = shares(ring);
        double[] xy = new double[2 * wanted.length];
        for (int i = 0, side = 0; i < wanted.length; i++) {
            while (side + 2 < own.length && own[side + 1] <= wanted[i]) {
                side++;
            }
            double share = own[side + 1] > own[side] ? (wanted[i] - own[side]) / (own[side + 1] - own[side]) : 0;
            for (int axis = 0; axis < 2; axis++) {
                double from = ring[2 * side + axis];
                xy[2 * i + axis] = from + share * (ring[(2 * side + 2) % ring.length + axis] - from);
            }
        }
        return xy;
    }

    /** The points a share of the way from some to others. */
    public static double[] blend(double[] from, double[] to, double share) {
        double[] between = new double[from.length];
        for (int i = 0; i < between.length; i++) {
            between[i] = from[i] + share * (to[i] - from[i]);
        }
        return between;
    }
}

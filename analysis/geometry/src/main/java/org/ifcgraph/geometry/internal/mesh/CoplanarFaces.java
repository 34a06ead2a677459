package org.ifcgraph.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.plane.CoveredArea;
import org.ifcgraph.geometry.internal.plane.PolygonOperations;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.plane.Rings;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Merges faces that overlap in one plane, as when an exporter writes part of a wall both as a quadrilateral and as two triangles. */
final class CoplanarFaces {
    /** Faces are in one plane if their normals and offsets round to the same multiples of this. It is above the noise of written points. */
    private static final double GRID = 1e-4;

    /** Faces overlap if their areas add up to this share more than they cover. Less is an error of the covered area's integral. */
    private static final double OVERLAP = 1e-3;

    private record Plane(long x, long y, long z, long offset) {}

    private CoplanarFaces() {}

    /** Returns the mesh with overlapping faces merged, or empty if no faces overlap. */
    static Optional<Polyhedron> merged(Polyhedron mesh, WorkBudget budget) {
        budget.spend(100L * mesh.cornerCount());
        Map<Plane, List<double[]>> planes = new LinkedHashMap<>();
        for (int face = 0; face < mesh.faces(); face++) {
            double[] xyz = mesh.face(face);
            Vec normal = normal(xyz);
            double offset = normal.dot(Vec.of(xyz, 0).minus(Vec.of(mesh.xyz, 0)));
            planes.computeIfAbsent(
                            new Plane(cell(normal.x()), cell(normal.y()), cell(normal.z()), cell(offset)),
                            any -> new ArrayList<>())
                    .add(xyz);
        }
        MeshBuilder result = new MeshBuilder(budget);
        List<double[]> untouched = new ArrayList<>();
        for (List<double[]> faces : planes.values()) {
            if (faces.size() < 2 || !addUnionIfOverlapping(faces, result)) {
                untouched.addAll(faces);
            }
        }
        if (untouched.size() == mesh.faces()) {
            return Optional.empty();
        }
        untouched.forEach(face -> result.convex(result.vertices(face)));
        return Optional.of(result.build());
    }

    private static boolean addUnionIfOverlapping(List<double[]> faces, MeshBuilder result) {
        Vec normal = normal(faces.get(0));
        if (normal.equals(Vec.ZERO)) {
            return false;
        }
        Transform frame = Transform.about(Vec.of(faces.get(0), 0), normal);
        Transform toPlane = frame.inverse();
        List<Region> regions = new ArrayList<>();
        CoveredArea covered = new CoveredArea();
        double sum = 0;
        for (double[] face : faces) {
            double[] local = toPlane.points(face);
            double[] ring = new double[local.length / 3 * 2];
            Arrays.setAll(ring, i -> local[i / 2 * 3 + i % 2]);
            regions.add(Region.of(ring));
            covered.addRing(ring);
            sum += Rings.area(ring);
        }
        if (sum <= (1 + OVERLAP) * covered.area() + GRID * GRID) {
            return false;
        }
        for (Region region : PolygonOperations.union(regions)) {
            result.face(region.rings().stream()
                    .map(ring -> result.vertices(Region.placed(ring, frame)))
                    .toList());
        }
        return true;
    }

    private static long cell(double value) {
        return Math.round(value / GRID);
    }

    private static Vec normal(double[] xyz) {
        Vec first = Vec.of(xyz, 0);
        Vec sum = Vec.ZERO;
        for (int i = 2; 3 * i < xyz.length; i++) {
            sum = sum.plus(Vec.of(xyz, i - 1).minus(first).cross(Vec.of(xyz, i).minus(first)));
        }
        return sum.unit();
    }
}

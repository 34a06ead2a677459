package org.ifcgraph.geometry.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.shared.vector.Transform;

/** Flat convex faces on shared vertices. If it is closed, they run anticlockwise as seen from outside. Never changed. */
public final class Polyhedron {
    final double[] xyz;

    /** Where each face starts in {@link #corners}, and then where the last ends. */
    final int[] starts;

    final int[] corners;
    private final Moments moments;
    private final boolean closed;

    Polyhedron(double[] xyz, int[] starts, int[] corners, boolean closed) {
        this(xyz, starts, corners, Moments.of(xyz, starts, corners), closed);
    }

    private Polyhedron(double[] xyz, int[] starts, int[] corners, Moments moments, boolean closed) {
        this.xyz = xyz;
        this.starts = starts;
        this.corners = corners;
        this.moments = moments;
        this.closed = closed;
    }

    /** Not to be written to. */
    public double[] vertices() {
        return xyz;
    }

    public int faces() {
        return starts.length - 1;
    }

    public int cornerCount() {
        return corners.length;
    }

    /** The coordinates of one face's corners. */
    public double[] face(int face) {
        double[] points = new double[3 * (starts[face + 1] - starts[face])];
        for (int i = 0; i < points.length; i += 3) {
            System.arraycopy(xyz, 3 * corners[starts[face] + i / 3], points, i, 3);
        }
        return points;
    }

    public int[] triangles() {
        int[] triangles = new int[3 * (corners.length - 2 * faces())];
        int at = 0;
        for (int face = 0; face < faces(); face++) {
            for (int i = starts[face] + 1; i + 1 < starts[face + 1]; i++) {
                triangles[at++] = corners[starts[face]];
                triangles[at++] = corners[i];
                triangles[at++] = corners[i + 1];
            }
        }
        return triangles;
    }

    public boolean isClosed() {
        return closed;
    }

    public Moments moments() {
        return moments;
    }

    /** The same faces, known to be closed and wound alike, and turned outwards if they were not. */
    public Polyhedron asSolid() {
        return moments.volume() < 0
                ? new Polyhedron(xyz, starts, reversed(face -> true), true)
                : new Polyhedron(xyz, starts, corners, moments, true);
    }

    Polyhedron flipped(IntPredicate faces) {
        return new Polyhedron(xyz, starts, reversed(faces), false);
    }

    private int[] reversed(IntPredicate faces) {
        int[] turned = corners.clone();
        for (int face = 0; face < faces(); face++) {
            if (faces.test(face)) {
                for (int i = starts[face] + 1, j = starts[face + 1] - 1; i < starts[face + 1]; i++, j--) {
                    turned[i] = corners[j];
                }
            }
        }
        return turned;
    }

    /** A mirror image is wound anew, so that it still faces outwards. */
    public Polyhedron moved(Transform transform) {
        if (transform.equals(Transform.IDENTITY)) {
            return this;
        }
        return new Polyhedron(
                transform.points(xyz), starts, transform.determinant() < 0 ? reversed(face -> true) : corners, closed);
    }

    /** All their faces, with no vertex shared between two of them. */
    public static Polyhedron joined(List<Polyhedron> meshes) {
        DoubleList xyz = new DoubleList(64);
        IntList starts = new IntList(16);
        IntList corners = new IntList(64);
        starts.add(0);
        for (Polyhedron mesh : meshes) {
            int vertices = xyz.size() / 3;
            int before = corners.size();
            Arrays.stream(mesh.xyz).forEach(xyz::add);
            Arrays.stream(mesh.starts).skip(1).forEach(start -> starts.add(before + start));
            Arrays.stream(mesh.corners).forEach(corner -> corners.add(vertices + corner));
        }
        boolean closed = !meshes.isEmpty() && meshes.stream().allMatch(Polyhedron::isClosed);
        return new Polyhedron(xyz.toArray(), starts.toArray(), corners.toArray(), closed);
    }
}

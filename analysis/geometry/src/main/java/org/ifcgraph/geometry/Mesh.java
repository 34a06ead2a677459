package org.ifcgraph.geometry;

/** Triangles. Two meshes are equal if they are the same repeated shape. Later releases may add methods. */
public interface Mesh {

    /** X, Y and Z of each vertex in turn, in metres. The array is the caller's. */
    double[] vertices();

    /** Three vertices for each triangle, counted from 0. The array is the caller's. */
    int[] triangles();

    /**
     * Whether it encloses a volume. Its triangles then run anticlockwise as seen from outside. Where it was cut, one long
     * edge may meet several short ones.
     */
    boolean isClosed();
}

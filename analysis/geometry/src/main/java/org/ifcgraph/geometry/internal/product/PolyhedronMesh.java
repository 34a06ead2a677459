package org.ifcgraph.geometry.internal.product;

import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;

/** The mesh of one item, as users see it. It is one object wherever the item is repeated. */
record PolyhedronMesh(Polyhedron polyhedron) implements Mesh {
    @Override
    public double[] vertices() {
        return polyhedron.vertices().clone();
    }

    @Override
    public int[] triangles() {
        return polyhedron.triangles();
    }

    @Override
    public boolean isClosed() {
        return polyhedron.isClosed();
    }

    @Override
    public String toString() {
        return (isClosed() ? "closed" : "open") + " mesh of " + polyhedron.vertices().length / 3 + " vertices";
    }
}

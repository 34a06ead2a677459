package org.ifcgraph.geometry.internal.product;

import java.util.Optional;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Transform;

/** A mesh in its place. */
public record PlacedMesh(Polyhedron polyhedron, Transform transform, Optional<Colour> colour) implements Part {

    PlacedMesh in(Transform outer, Optional<Colour> otherwise) {
        return new PlacedMesh(polyhedron, outer.after(transform), colour.isPresent() ? colour : otherwise);
    }

    @Override
    public Mesh mesh() {
        return new PolyhedronMesh(polyhedron);
    }

    @Override
    public double[] matrix() {
        Transform t = transform;
        return new double[] {
            t.x().x(),
            t.x().y(),
            t.x().z(),
            0,
            t.y().x(),
            t.y().y(),
            t.y().z(),
            0,
            t.z().x(),
            t.z().y(),
            t.z().z(),
            0,
            t.at().x(),
            t.at().y(),
            t.at().z(),
            1
        };
    }
}

package org.ifcgraph.geometry;

import java.util.Optional;

/** One solid or surface of a shape. Later releases may add methods. */
public interface Part {

    /** In its own coordinates. Parts that repeat a shape have equal meshes. */
    Mesh mesh();

    /** What takes the mesh to the model's coordinates: four columns of four numbers, as in glTF. It may mirror and shear. */
    double[] matrix();

    /** The colour of its style, or else of its product's material. Empty unless {@link IfcShapes#withColours} asked for it. */
    Optional<Colour> colour();
}

package org.ifcgraph.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.objects.Ref;

/**
 * A product's body with its openings cut out, in metres and in the model's coordinates. It has either a box or a problem.
 * Later releases may add methods.
 */
public interface Shape {

    /** The product. */
    Ref ref();

    /** The box round the body. A whole with no body of its own has that of its parts, and no other figure and no mesh. */
    Optional<Box> box();

    /** The sum over the body's solids, in cubic metres. Empty if one of them is not closed. */
    OptionalDouble volume();

    /** The area of all faces, in square metres. */
    OptionalDouble surfaceArea();

    /** The area that it covers as seen from above, in square metres. */
    OptionalDouble footprintArea();

    /** Why it has no box, with the instance that is at fault. It then has no other figure, but zeros if its openings leave nothing. */
    Optional<String> problem();

    /** All parts as one mesh in the model's coordinates. It is put together on each call. */
    Mesh mesh();

    /** Its solids and surfaces. */
    List<Part> parts();
}

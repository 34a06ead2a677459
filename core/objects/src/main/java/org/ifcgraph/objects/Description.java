package org.ifcgraph.objects;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;

/** An overview of a model: its units, spatial tree and elements. Later releases may add methods. */
public interface Description {

    /**
     * The project or a spatial structure.
     *
     * @param ref the structure
     * @param longName its LongName
     * @param depth how many structures are above it
     * @param elements how many elements it contains itself
     */
    record Structure(Ref ref, Optional<String> longName, int depth, long elements) {}

    /** The catalog's information about the model, such as its edition. */
    Model model();

    /** The units that its first project assigns. */
    List<Unit> units();

    /** The spatial tree, depth first, with storeys from the lowest. A structure with two parents is under the first. */
    List<Structure> tree();

    /** How many elements there are of each entity, the most frequent first. */
    Map<String, Long> elements();
}

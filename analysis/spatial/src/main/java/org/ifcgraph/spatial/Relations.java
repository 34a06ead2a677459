package org.ifcgraph.spatial;

import java.util.List;

/** What the shapes of a model say. Later releases may add methods. */
public interface Relations {

    /** By the STEP id of where they start. */
    List<Relation> all();

    /** A line for each kind of thing that could not be related, which names them. */
    List<String> warnings();
}

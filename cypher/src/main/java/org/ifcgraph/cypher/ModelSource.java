package org.ifcgraph.cypher;

import org.ifcgraph.cypher.shared.format.StoredSource;

/**
 * A model that can be read: one that is stored, or a file that the importer has read. Get one from the factories of
 * ifcgraph; it is not meant to be implemented, and later releases may add methods.
 */
public interface ModelSource {

    /**
     * A stored model, as the catalog has it now.
     *
     * @throws org.ifcgraph.IfcGraphException if there is none of that name
     */
    static ModelSource of(Graph graph, String name) {
        return new StoredSource(graph, graph.model(name));
    }

    /** What the catalog says of the model, or would say after an import. */
    Model model();
}

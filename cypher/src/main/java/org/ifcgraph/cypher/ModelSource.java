package org.ifcgraph.cypher;

import org.ifcgraph.cypher.shared.format.StoredSource;

/**
 * A model that can be read: one that is stored, or a file that the importer has read. Get one from the factories of
 * ifcgraph; it is not meant to be implemented, and later releases may add methods.
 */
public interface ModelSource {

    /**
     * The stored model of that name, in its current revision.
     *
     * @throws org.ifcgraph.IfcGraphException if there is none of that name
     */
    static ModelSource of(Graph graph, String name) {
        return new StoredSource(graph, graph.model(name));
    }

    /** The catalog's information about the model. For a file, this is what an import would record. */
    Model model();
}

package org.ifcgraph.cypher.shared.format;

import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;

/**
 * A model in a database.
 *
 * @param held whether the reader is the job that holds its lock. Nothing can then replace it, and the catalog need not call it complete yet.
 */
public record StoredSource(Graph graph, Model model, boolean held) implements ModelSource {
    public StoredSource(Graph graph, Model model) {
        this(graph, model, false);
    }
}

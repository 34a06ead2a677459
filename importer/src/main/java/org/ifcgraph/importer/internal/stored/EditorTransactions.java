package org.ifcgraph.importer.internal.stored;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;

/**
 * Runs short transactions that need no job, because they only read or because they touch no model.
 *
 * @param editors gives the editor for a transaction and a model's name
 */
public record EditorTransactions(Graph graph, BiFunction<Graph, String, Editor> editors) {
    public <T> T run(String model, Function<Editor, T> work) {
        return graph.transaction(inside -> {
            try (Editor editor = editors.apply(inside, model)) {
                return work.apply(editor);
            }
        });
    }
}

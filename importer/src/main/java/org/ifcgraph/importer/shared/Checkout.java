package org.ifcgraph.importer.shared;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.EditLogs;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.importer.internal.stored.ImportChecksum;

/**
 * A stored model, taken out as a file in order to change it. The changed file goes back as a replace, which is atomic, writes only what
 * differs, and refreshes the shortcuts.
 */
public final class Checkout implements AutoCloseable {
    private final Graph graph;
    private final CatalogEntry stored;
    private final PatchableFile file;

    /** @param stored the model that the caller has read. If it is no longer the current one, this fails */
    public Checkout(Graph graph, CatalogEntry stored) {
        this.graph = graph;
        this.stored = stored;
        this.file = PatchableFile.export(graph, stored);
    }

    /** A model's log of edits, or an empty string if it has none. */
    public static String editLog(Graph graph, CatalogEntry model) {
        return EditLogs.read(graph, model);
    }

    public PatchableFile file() {
        return file;
    }

    /**
     * Stores a changed copy of the file together with its log of edits.
     *
     * @return what the user had added to the model with Cypher, and what could not be kept
     */
    public List<ReplaceReport.Lost> commit(PatchableFile changed, String log, ImportListener listener) {
        ImportChecksum exported = file.checksum();
        String token = EditLogs.write(graph, stored, log);
        try {
            ModelPlan plan = changed.plan(
                    stored.sourceName(),
                    stored.sourceHash(),
                    stored.options(),
                    Optional.of(new ModelPlan.Edits(stored, token, Optional.of(exported))));
            GraphDestination destination = new GraphDestination(graph);
            Destination.Written written =
                    destination.write(List.of(plan), listener).get(0);
            destination.settle(listener);
            return written.replacement().map(Replacement::lost).orElse(List.of());
        } finally {
            EditLogs.clear(graph, stored.name(), token);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}

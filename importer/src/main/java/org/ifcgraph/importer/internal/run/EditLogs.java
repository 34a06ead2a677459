package org.ifcgraph.importer.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.EditorTransactions;
import org.ifcgraph.importer.internal.stored.StoredNode;

/**
 * Keeps each model's edits as text in {@code IfcEdits} nodes. A new log is written first, under a new token. The transaction that changes
 * the model then puts that token on the catalog node, so the model and its edits change together.
 */
public record EditLogs(EditorTransactions transactions) {
    private static final int CHARACTERS_PER_NODE = 1 << 20;
    private static final String TOKEN = "token";
    private static final String BASED_ON = "basedOn";
    private static final String PART = "part";
    private static final String TEXT = "text";

    /** The model's log, or an empty string if it has no edits. */
    public String read(CatalogEntry model) {
        if (model.edits().isEmpty()) {
            return "";
        }
        List<Map<String, Object>> parts = transactions.run(model.name(), Editor::editLogs).stream()
                .map(StoredNode::properties)
                .filter(node -> model.edits().equals(node.get(TOKEN)))
                .sorted(Comparator.comparingLong(node -> node.get(PART) instanceof Long part ? part : 0))
                .toList();
        Catalog.requireUnchanged(transactions.graph(), List.of(model));
        if (parts.isEmpty()) {
            throw new IfcGraphException("The IfcEdits nodes with the edits of model '" + model.name()
                    + "' have been deleted. Import its file again with --replace and --discard-own.");
        }
        return parts.stream().map(node -> String.valueOf(node.get(TEXT))).collect(Collectors.joining());
    }

    /** Writes a log that will succeed the one of this model, and gives its token. An empty log has the empty token. */
    public String write(CatalogEntry basis, String log) {
        String token = log.isEmpty() ? "" : UUID.randomUUID().toString();
        for (int from = 0; from < log.length(); from += CHARACTERS_PER_NODE) {
            Editor.Content node = new Editor.Content(
                    List.of(Editor.EDIT_LOG),
                    Map.of(
                            Names.MODEL,
                            basis.name(),
                            TOKEN,
                            token,
                            BASED_ON,
                            basis.importedAt().toString(),
                            PART,
                            (long) from / CHARACTERS_PER_NODE,
                            TEXT,
                            log.substring(from, Math.min(log.length(), from + CHARACTERS_PER_NODE))));
            transactions.run(basis.name(), editor -> editor.createNodes(List.of(node)));
        }
        return token;
    }

    /**
     * Deletes the logs that the catalog does not point to. The job's outcome is final by now, so a failure is left for the next job.
     *
     * @param ownToken the log that this job wrote, if any
     */
    public void clear(String model, String ownToken) {
        try {
            // The logs are read before the catalog, so that the catalog is at least as new as each of them.
            List<StoredNode> logs = transactions.run(model, Editor::editLogs);
            Optional<CatalogEntry> current = Catalog.find(transactions.graph(), model);
            List<String> unused = logs.stream()
                    .filter(log -> current.filter(entry -> isInUse(log, entry, ownToken))
                            .isEmpty())
                    .map(StoredNode::id)
                    .toList();
            transactions.run(model, editor -> {
                editor.deleteNodes(unused);
                return unused;
            });
        } catch (IfcGraphException e) {
            System.getLogger(EditLogs.class.getName()).log(System.Logger.Level.DEBUG, "An old log of edits is left", e);
        }
    }

    /** A log that is based on the model as it is now may belong to another job that is still running. */
    private static boolean isInUse(StoredNode log, CatalogEntry model, String ownToken) {
        Object token = log.properties().get(TOKEN);
        return model.edits().equals(token)
                || (model.importedAt().toString().equals(log.properties().get(BASED_ON)) && !ownToken.equals(token));
    }
}

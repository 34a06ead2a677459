package org.ifcgraph.importer.internal.run;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;

/**
 * Keeps each model's edits as text in {@code IfcEdits} nodes. A new log is written first, under a new token. The transaction that changes
 * the model then puts that token on the catalog node, so the model and its edits change together.
 */
public final class EditLogs {
    private static final int CHARACTERS_PER_NODE = 1 << 20;

    private static final String READ =
            "MATCH (e:IfcEdits {model: $model, token: $token}) RETURN e.text AS text ORDER BY e.part";
    private static final String WRITE =
            "CREATE (:IfcEdits {model: $model, token: $token, basedOn: $basedOn, part: $part, text: $text})";

    /** A log that is based on the model as it is now may belong to another job that is still running. */
    private static final String CLEAR = """
            MATCH (e:IfcEdits {model: $model})
            WHERE NOT EXISTS {
              MATCH (m:IfcModel {name: $model, state: 'complete'})
              WHERE m.editLog = e.token OR (m.importedAt = e.basedOn AND e.token <> $own)
            }
            DELETE e""";

    private EditLogs() {}

    /** The model's log, or an empty string if it has no edits. */
    public static String read(Graph graph, CatalogEntry model) {
        if (model.edits().isEmpty()) {
            return "";
        }
        List<Row> parts =
                graph.read(Statement.of(READ).with("model", model.name()).with("token", model.edits()));
        Catalog.requireUnchanged(graph, List.of(model));
        if (parts.isEmpty()) {
            throw new IfcGraphException("The IfcEdits nodes with the edits of model '" + model.name()
                    + "' have been deleted. Import its file again with --replace and --discard-own.");
        }
        return parts.stream().map(row -> row.string("text")).collect(Collectors.joining());
    }

    /** Writes a log that will succeed the one of this model, and gives its token. An empty log has the empty token. */
    public static String write(Graph graph, CatalogEntry basis, String log) {
        String token = log.isEmpty() ? "" : UUID.randomUUID().toString();
        for (int from = 0; from < log.length(); from += CHARACTERS_PER_NODE) {
            graph.write(Statement.of(WRITE)
                    .with("model", basis.name())
                    .with("token", token)
                    .with("basedOn", basis.importedAt().toString())
                    .with("part", (long) from / CHARACTERS_PER_NODE)
                    .with("text", log.substring(from, Math.min(log.length(), from + CHARACTERS_PER_NODE))));
        }
        return token;
    }

    /**
     * Deletes the logs that the catalog does not point to. The job's outcome is final by now, so a failure is left for the next job.
     *
     * @param ownToken the log that this job wrote, if any
     */
    public static void clear(Graph graph, String model, String ownToken) {
        try {
            graph.write(Statement.of(CLEAR).with("model", model).with("own", ownToken));
        } catch (IfcGraphException e) {
            System.getLogger(EditLogs.class.getName()).log(System.Logger.Level.DEBUG, "An old log of edits is left", e);
        }
    }
}

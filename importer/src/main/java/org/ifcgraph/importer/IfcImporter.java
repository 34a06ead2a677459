package org.ifcgraph.importer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.importer.internal.csv.CsvDestination;
import org.ifcgraph.importer.internal.export.Exporter;
import org.ifcgraph.importer.internal.own.OverwrittenShortcuts;
import org.ifcgraph.importer.internal.run.DryRun;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.staging.GraphDestination;

/**
 * Loads IFC files into Neo4j, and enriches, drops and exports the models there. Safe to share between threads.
 *
 * <pre>{@code
 * IfcImporter importer = IfcImporter.of(Graph.of(driver));
 * ImportReport report = importer.load(Path.of("house.ifc"), ImportOptions.defaults().withReplace(true));
 * }</pre>
 *
 * <p>An import is atomic: whenever it stops, readers that go by the catalog see the old model whole or the new one whole.
 */
public final class IfcImporter {
    private final Graph graph;

    private IfcImporter(Graph graph) {
        this.graph = graph;
    }

    /** An importer for a database. It runs transactions of its own, so the graph cannot be an open transaction. */
    public static IfcImporter of(Graph graph) {
        if (graph instanceof InsideTransaction) {
            throw new IllegalArgumentException("An import runs its own transactions. Give it Graph.of(driver).");
        }
        return new IfcImporter(requireNonNull(graph, "graph"));
    }

    /** Imports a file with the default options. See {@link #load(Path, ImportOptions, ImportListener)}. */
    public ImportReport load(Path file) {
        return load(file, ImportOptions.defaults());
    }

    /** Imports a file. See {@link #load(Path, ImportOptions, ImportListener)}. */
    public ImportReport load(Path file, ImportOptions options) {
        return load(file, options, ImportListener.NONE);
    }

    /**
     * Imports an .ifc, .ifczip or .ifc.gz file.
     *
     * @throws IfcGraphException if the file is refused or the database fails
     */
    public ImportReport load(Path file, ImportOptions options, ImportListener listener) {
        return load(Input.of(file), options, listener);
    }

    /**
     * Imports all that is left in a stream, which is not closed. It is copied to a temporary file first.
     *
     * @param fileName what messages and the catalog call it; the model's default name comes from it
     * @throws IfcGraphException if the content is refused or the database fails
     */
    public ImportReport load(InputStream content, String fileName, ImportOptions options, ImportListener listener) {
        try (Input.Copy copy = Input.copy(content, fileName)) {
            return load(copy.input(), options, listener);
        }
    }

    private ImportReport load(Input input, ImportOptions options, ImportListener listener) {
        ImportReport report = new ImportRun(new GraphDestination(graph), options, listener)
                .run(List.of(input))
                .get(0);
        if (report.failure().isPresent()) {
            throw report.failure().get();
        }
        return report;
    }

    /** Imports files, and the IFC files anywhere below folders. A bad file fails alone, and its report says why. */
    public List<ImportReport> loadAll(List<Path> filesAndFolders, ImportOptions options, ImportListener listener) {
        return new ImportRun(new GraphDestination(graph), options, listener).run(Input.find(filesAndFolders));
    }

    /** Reads and maps files as {@link #loadAll} would, with no database. */
    public static List<ImportReport> dryRun(
            List<Path> filesAndFolders, ImportOptions options, ImportListener listener) {
        return new ImportRun(new DryRun(), options, listener).run(Input.find(filesAndFolders));
    }

    /**
     * Writes files' graphs to a new or empty folder as CSV for {@code neo4j-admin database import}, with its arguments in
     * {@code import.args} and the statements to run afterwards in {@code indexes.cypher}.
     */
    public static List<ImportReport> writeCsv(
            List<Path> filesAndFolders, Path folder, ImportOptions options, ImportListener listener) {
        return new ImportRun(new CsvDestination(folder), options, listener).run(Input.find(filesAndFolders));
    }

    /** Writes a model's shortcuts. See {@link #enrich(String, ImportListener)}. */
    public EnrichReport enrich(String model) {
        return enrich(model, ImportListener.NONE);
    }

    /**
     * Writes a model's shortcuts, or brings them up to date. What users have set is left as it is. If it is cut short,
     * {@link Model#enriched()} is false until it has been called again.
     *
     * @throws IfcGraphException if there is no such model, another job has it, or ifcgraph-objects is not on the class path
     */
    public EnrichReport enrich(String model, ImportListener listener) {
        return new GraphDestination(graph).enrich(model, ShortcutChoice.PLAIN, listener);
    }

    /** Writes a model's shortcuts, those from shapes included. See {@link #enrichWithShapes(String, List, ImportListener)}. */
    public EnrichReport enrichWithShapes(String model) {
        return enrichWithShapes(model, List.of(), ImportListener.NONE);
    }

    /**
     * As {@link #enrich(String, ImportListener)}, with the shortcuts from shapes. The catalog remembers that, so a replace and a later call of either method keep them fresh.
     *
     * @param spacesFrom other models to whose spaces its elements are related too; if empty, those that were last named
     * @throws IfcGraphException if a model is missing, another job has this one, or ifcgraph-spatial is not on the class path
     */
    public EnrichReport enrichWithShapes(String model, List<String> spacesFrom, ImportListener listener) {
        return new GraphDestination(graph).enrich(model, ShortcutChoice.withShapes(spacesFrom), listener);
    }

    /** Removes a model's shortcuts. See {@link #removeShortcuts(String, ImportListener)}. */
    public EnrichReport removeShortcuts(String model) {
        return removeShortcuts(model, ImportListener.NONE);
    }

    /**
     * Removes a model's shortcuts, if it has any, and nothing else.
     *
     * @throws IfcGraphException if there is no such model, or another job has it
     */
    public EnrichReport removeShortcuts(String model, ImportListener listener) {
        return new GraphDestination(graph).removeShortcuts(model, listener);
    }

    /**
     * Removes a model, in batches.
     *
     * @throws IfcGraphException if there is no such model, or relationships that are not its own would be lost
     */
    public void drop(String model) {
        new GraphDestination(graph).drop(model, false, ImportListener.NONE);
    }

    /**
     * Removes a model, and with it any relationships from other nodes to its nodes.
     *
     * @throws IfcGraphException if there is no such model
     */
    public void forceDrop(String model) {
        new GraphDestination(graph).drop(model, true, ImportListener.NONE);
    }

    /**
     * Writes a model as IFC-SPF, one instance a line in the order of their ids, as the graph has it now. The stream is
     * flushed and not closed.
     *
     * @return the model; it lacks geometry if {@link Model#omittedEntities()} is not empty
     * @throws IfcGraphException if there is no such model, or it is replaced meanwhile
     * @throws IOException if the stream fails
     */
    public Model export(String model, OutputStream out) throws IOException {
        return new Exporter(graph, graph.model(model)).write(out);
    }

    /**
     * Like {@link #enrich(String)}, and also writes a {@code joinedTo} shortcut for each pair of joined distribution elements. Later runs and
     * replaces keep them up to date. It needs the library {@code ifcgraph-network}.
     */
    public EnrichReport enrichWithNetworks(String model, ImportListener listener) {
        return new GraphDestination(graph).enrich(model, ShortcutChoice.WITH_NETWORKS, listener);
    }

    /**
     * Warnings about values that an export leaves out: properties with a key such as {@code Set.Property} that were set with Cypher. They look
     * like shortcuts, but no property set holds them.
     */
    public List<String> exportWarnings(String model) {
        List<String> found = OverwrittenShortcuts.in(new GraphDestination(graph).transactions(), graph.model(model));
        return found.isEmpty()
                ? List.of()
                : List.of("Values that were set with Cypher under a shortcut's key are not in the file: " + found.get(0)
                        + (found.size() > 1 ? " and " + (found.size() - 1) + " more" : "")
                        + ". Use 'ifcgraph edit' to change a property.");
    }
}

package org.ifcgraph.importer.internal.run;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.strategy.Attempt;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.ifcgraph.schema.Schema;

/**
 * A file that is ready to be written under a name.
 *
 * @param fingerprint the options that shape the graph, as the catalog keeps them
 */
public record ModelPlan(
        String name, String sourceName, String sourceHash, String fingerprint, ImportOptions options, Mapping mapping) {

    /** The catalog's entry for it, once a pass has written it. */
    public CatalogEntry entry(long loadId, Pass.Outcome outcome) {
        Schema schema = mapping.schema();
        return new CatalogEntry(
                name,
                loadId,
                schema.edition(),
                schema.isBundled() ? "" : schema.toTable(),
                mapping.file().header().records(),
                sourceName,
                sourceHash,
                fingerprint,
                Instant.now(),
                outcome.instances(),
                outcome.forwardEdges(),
                outcome.inverseEdges(),
                outcome.warnings().stream().map(Warning::toString).toList(),
                mapping.omittedEntities(),
                mapping.file().salvaged(),
                false,
                ShortcutChoice.NONE,
                outcome.checksum()
                        .map(sums -> sums.encode(sourceHash, fingerprint))
                        .orElse(""));
    }

    /**
     * Writes the model in the first way that works.
     *
     * @param existing the model that has this name now
     */
    public Destination.Written write(
            WriteStrategy.Target target,
            Optional<CatalogEntry> existing,
            Function<WriteStrategy.Way, Attempt<Destination.Written>> attempt) {
        if (existing.isPresent() && !options.replace()) {
            throw ImportRun.nameTaken(name);
        }
        Attempt.Success<Destination.Written> success = Attempt.inOrder(
                WriteStrategy.forImport(
                        target, mapping.nodeCount(), existing.map(WriteStrategy.Size::of), options.force()),
                attempt);
        return success.result().because(success.reason());
    }

    /** The number of the node of an instance that is imported. */
    public int node(long stepId) {
        return mapping.node(mapping.file().index().find(stepId));
    }

    /** What progress reports call the models that are written together. */
    public static String subject(List<ModelPlan> plans) {
        return plans.size() == 1 ? plans.get(0).name() : plans.size() + " models";
    }
}

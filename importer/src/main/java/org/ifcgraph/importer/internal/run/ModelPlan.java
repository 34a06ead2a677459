package org.ifcgraph.importer.internal.run;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.ifcgraph.importer.internal.strategy.Attempt;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.ifcgraph.schema.Schema;

/**
 * A file that is ready to be written under a name.
 *
 * @param fingerprint the options that shape the graph, as the catalog keeps them
 * @param edits present if the file has the stored model's edits in it
 */
public record ModelPlan(
        String name,
        String sourceName,
        String sourceHash,
        String fingerprint,
        ImportOptions options,
        Mapping mapping,
        Optional<Edits> edits) {

    /**
     * How a file with edits relates to the stored model.
     *
     * @param basis the model whose edits it has. If that has changed meanwhile, the file must not be written
     * @param token that of the new log
     * @param exported if the file is the model's own export and no new revision, the checksum of that export
     */
    public record Edits(CatalogEntry basis, String token, Optional<ImportChecksum> exported) {}

    public ModelPlan(
            String name,
            String sourceName,
            String sourceHash,
            String fingerprint,
            ImportOptions options,
            Mapping mapping) {
        this(name, sourceName, sourceHash, fingerprint, options, mapping, Optional.empty());
    }

    /** Refuses to overwrite a change that another job has made since this plan was prepared. Call it while holding the model's lock. */
    public void requireBasis(Optional<CatalogEntry> stored) {
        if (edits.isPresent()) {
            var unused = requireSame(edits.get().basis(), stored);
        } else if (!options.discardOwn()
                && !stored.map(CatalogEntry::edits).orElse("").isEmpty()) {
            throw changedMeanwhile(name);
        }
    }

    /** Gives the stored model if it is still the one that a job has read, and refuses otherwise. */
    public static CatalogEntry requireSame(CatalogEntry basis, Optional<CatalogEntry> stored) {
        return stored.filter(now -> now.importedAt().equals(basis.importedAt()))
                .orElseThrow(() -> changedMeanwhile(basis.name()));
    }

    private static IfcGraphException changedMeanwhile(String name) {
        return new IfcGraphException("Another job has edited, replaced or dropped model '" + name
                + "' meanwhile, so nothing was written. Run this again.");
    }

    /** The catalog's entry for it, once a pass has written it. */
    public CatalogEntry entry(long loadId, Pass.Outcome outcome) {
        Optional<ImportChecksum> exported = edits.flatMap(Edits::exported);
        if (exported.isPresent()) {
            return EditedEntry.of(
                    edits.orElseThrow().basis(),
                    loadId,
                    outcome,
                    exported.get(),
                    edits.orElseThrow().token());
        }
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
                        .orElse(""),
                edits.map(Edits::token).orElse(""));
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

package org.ifcgraph.importer.internal.run;

import java.time.Instant;
import java.util.List;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.stored.ImportChecksum;

/** The catalog's entry for a model after an edit. It keeps what the catalog says about the imported file. */
public final class EditedEntry {
    private EditedEntry() {}

    /**
     * The entry after a patch is written in place.
     *
     * @param before the instances that the patch touches, as they were
     * @param after those instances as the patch leaves them
     * @param token that of the new log of edits
     */
    public static CatalogEntry ofPatch(CatalogEntry old, Pass.Outcome before, Pass.Outcome after, String token) {
        Pass.Outcome whole = new Pass.Outcome(
                old.instances() - before.instances() + after.instances(),
                old.forwardEdges() - before.forwardEdges() + after.forwardEdges(),
                old.inverseEdges() - before.inverseEdges() + after.inverseEdges(),
                List.of(),
                after.checksum());
        return of(old, old.loadId(), whole, before.checksum().orElseThrow(), token);
    }

    /**
     * Only the difference between two checksums is added to the stored one. What was changed with Cypher thus stays out of it, and a later
     * replace still reports those changes.
     *
     * @param after the counts of the edited model, and the checksum of the instances that were written
     * @param before the checksum of those instances without the edit
     */
    static CatalogEntry of(CatalogEntry old, long loadId, Pass.Outcome after, ImportChecksum before, String token) {
        String checksum = ImportChecksum.decode(old.checksum(), old.sourceHash(), old.options())
                .flatMap(imported -> after.checksum().map(written -> imported.plusChange(before, written)))
                .map(sums -> sums.encode(old.sourceHash(), old.options()))
                .orElse("");
        return new CatalogEntry(
                old.name(),
                loadId,
                old.edition(),
                old.schemaTable(),
                old.header(),
                old.sourceName(),
                old.sourceHash(),
                old.options(),
                Instant.now(),
                after.instances(),
                after.forwardEdges(),
                after.inverseEdges(),
                old.warnings(),
                old.omittedEntities(),
                old.salvaged(),
                false,
                ShortcutChoice.NONE,
                checksum,
                token);
    }
}

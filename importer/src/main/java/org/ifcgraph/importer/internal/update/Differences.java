package org.ifcgraph.importer.internal.update;

import java.util.Collection;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.ImportChecksum;

/** Where a stored load differs from what it should be. An {@link UpdateTransaction} writes these differences, wherever they come from. */
sealed interface Differences permits DifferingNodeReader, PatchDifferences {
    /**
     * Gives each node that may differ, as it should be and as it is stored. The two sides must cover the same relationships.
     *
     * @param editor has written nothing so far
     */
    void forEach(Editor editor, BiConsumer<WantedNode, Optional<StoredInstanceData>> out);

    /** The STEP ids of the instances to delete. */
    Collection<Long> removed();

    /** The checksum of the new file, if writing the differences undoes what was changed with Cypher. */
    Optional<ImportChecksum> newFile();

    /** Whether an instance without a GlobalId is known to be the same object even if its attributes change. */
    boolean keepsIdentity(long stepId);
}

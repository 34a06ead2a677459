package org.ifcgraph.importer.internal.enrich;

import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** Writes one load's shortcuts within a transaction that someone else manages. */
public interface ShortcutWriter {

    /**
     * Applies a {@link ShortcutChange} to each of these nodes. One that is gone is passed over.
     *
     * @param fresh whether nobody can have touched the nodes, so that they need not be read first
     */
    ShortcutCounts update(Graph inside, List<Shortcuts> wanted, boolean fresh);
}

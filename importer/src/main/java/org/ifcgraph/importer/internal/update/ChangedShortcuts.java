package org.ifcgraph.importer.internal.update;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.patch.PatchedModel;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** Computes all the shortcuts of a patched model, and keeps those of the instances whose stored shortcuts are different. */
final class ChangedShortcuts {
    private static final int READ_AT_ONCE = 2000;

    private final Function<List<Long>, List<StoredNode>> stored;
    private final MemoryBudget budget;
    private final Map<Long, ShortcutChange<Long>> changed = new HashMap<>();
    private final Map<Long, ShortcutChange<Long>> waiting = new HashMap<>();

    private ChangedShortcuts(Function<List<Long>, List<StoredNode>> stored, MemoryBudget budget) {
        this.stored = stored;
        this.budget = budget;
    }

    /** @param stored reads the nodes with some STEP ids */
    static Map<Long, ShortcutChange<Long>> of(
            PatchedModel model,
            ShortcutChoice choice,
            Function<List<Long>, List<StoredNode>> stored,
            MemoryBudget budget,
            ImportListener listener) {
        ChangedShortcuts found = new ChangedShortcuts(stored, budget);
        if (choice.any()) {
            new Derivation(choice).run(model, listener, found::add);
            found.compare();
        }
        return found.changed;
    }

    private void add(Shortcuts wanted) {
        waiting.put(wanted.stepId(), ShortcutChange.fresh(wanted));
        if (waiting.size() == READ_AT_ONCE) {
            compare();
        }
    }

    /** A node records a hash of each shortcut that it was given, so comparing those records is enough. */
    private void compare() {
        for (StoredNode node : stored.apply(List.copyOf(waiting.keySet()))) {
            waiting.computeIfPresent(
                    node.stepId(),
                    (stepId, wanted) -> Arrays.equals(
                                    ShortcutHashes.read(wanted.properties().get(ShortcutHashes.KEY)),
                                    ShortcutHashes.read(node.properties().get(ShortcutHashes.KEY)))
                            ? null
                            : wanted);
        }
        waiting.values()
                .forEach(wanted -> budget.spend(MemoryBudget.NODE
                        + (long) Pages.RELATIONSHIP_BYTES
                                * (wanted.properties().size() + wanted.create().size())));
        changed.putAll(waiting);
        waiting.clear();
    }
}

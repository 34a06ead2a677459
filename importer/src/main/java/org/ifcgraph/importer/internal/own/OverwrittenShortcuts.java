package org.ifcgraph.importer.internal.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.stored.EditorTransactions;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/** Finds values that a user has set with Cypher under the key of a property's shortcut. They look like edits, but reach no file. */
public final class OverwrittenShortcuts {
    private static final int READ_AT_ONCE = 2000;

    private OverwrittenShortcuts() {}

    /** Names each such value. It reads whole nodes, since {@link Instances} may leave shortcuts out. */
    public static List<String> in(EditorTransactions transactions, Model model) {
        List<String> found = new ArrayList<>();
        try (Instances instances = Openable.open(new StoredSource(transactions.graph(), model))) {
            List<String> objects = new ArrayList<>();
            // Element ids need no index, so a model can also be exported from a store that has none.
            instances.of("IfcObjectDefinition").forEach(object -> objects.add(object.elementId()));
            for (int from = 0; from < objects.size(); from += READ_AT_ONCE) {
                List<String> page = objects.subList(from, Math.min(objects.size(), from + READ_AT_ONCE));
                for (StoredNode object : transactions.run(model.name(), editor -> editor.read(page))) {
                    Predicate<String> isShortcut = ShortcutHashes.recordedIn(object.properties());
                    object.properties().keySet().stream()
                            .filter(key -> key.contains(".") && !isShortcut.test(key))
                            .sorted()
                            .forEach(key -> found.add(key + " of " + object.ifcType() + " #" + object.stepId()));
                }
            }
        }
        return found;
    }
}

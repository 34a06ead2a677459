package org.ifcgraph.importer.internal.own;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Schema;

/** Tells which of a node's labels and properties are a user's. Any thread may ask. */
public final class UserMarks {
    /** The labels and properties that a user has put on one node. */
    public record Mark(EndNode node, List<String> labels, Map<String, Object> properties) {}

    /** The labels and keys that the import can give an instance of one entity. */
    public record Imported(Set<String> labels, Set<String> keys) {}

    private final Schema schema;
    private final Map<String, Imported> imported = new ConcurrentHashMap<>();

    public UserMarks(Schema schema) {
        this.schema = schema;
    }

    public Imported imported(String ifcType) {
        return imported.computeIfAbsent(ifcType, name -> {
            Set<String> labels = new HashSet<>(Set.of(Names.INSTANCE));
            Set<String> keys = new HashSet<>(Names.INSTANCE_KEYS);
            schema.entity(name).ifPresent(entity -> {
                labels.addAll(entity.lineage());
                for (Attribute attribute : entity.attributes()) {
                    AttributeKeys holders = AttributeKeys.of(attribute.name());
                    keys.addAll(holders.natural());
                    keys.add(holders.step());
                }
            });
            return new Imported(labels, keys);
        });
    }

    /** Whether a label says which entity an instance is of. */
    boolean isEntity(String label) {
        return schema.entity(label)
                .filter(entity -> entity.name().equals(label))
                .isPresent();
    }

    public Optional<Mark> ofInstance(StoredNode node) {
        Imported ours = imported(node.ifcType());
        Predicate<String> isShortcut = ShortcutHashes.recordedIn(node.properties());
        return mark(node, node.asInstance(), ours.labels(), key -> ours.keys().contains(key) || isShortcut.test(key));
    }

    public static Optional<Mark> ofCatalog(StoredNode node, CatalogEntry entry) {
        return mark(node, node.asCatalog(), Set.of(Names.CATALOG), entry.keys()::contains);
    }

    private static Optional<Mark> mark(
            StoredNode node, EndNode end, Set<String> ourLabels, Predicate<String> isOurKey) {
        List<String> labels = node.labels().stream()
                .filter(label -> !ourLabels.contains(label))
                .sorted()
                .toList();
        Map<String, Object> properties = new TreeMap<>();
        node.properties().forEach((key, value) -> {
            if (!isOurKey.test(key)) {
                properties.put(key, value);
            }
        });
        return labels.isEmpty() && properties.isEmpty()
                ? Optional.empty()
                : Optional.of(new Mark(end, labels, properties));
    }
}

package org.ifcgraph.importer.internal.update;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.own.Loss;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits that a replace undoes: IFC attributes that were changed with Cypher, and instances that were added or
 * deleted. A stored value that differs from the new file is either such an edit or a change that the revision makes. The
 * checksum from the model's import tells which.
 */
final class UndoneEdits {
    /** The keys that ifcgraph gives every instance for its own use. They are not part of the checksum. */
    private static final Set<String> BOOKKEEPING =
            Set.of(Names.MODEL, Names.LOAD_ID, Names.STEP_ID, Names.DERIVED_HASHES);

    /** The property and the references that one attribute has, with the sum of their hashes. */
    private record AttributeValue(int hash, @Nullable Object property, List<Shortcuts.Edge> references) {
        static final AttributeValue UNSET = new AttributeValue(0, null, List.of());

        /** The property, or else the STEP ids of the references in the order of their positions. */
        Object shown() {
            if (property != null) {
                return property;
            }
            List<String> ids = references.stream()
                    .sorted(Comparator.comparingLong(
                            edge -> edge.properties().get(Names.POSITION) instanceof Long position ? position : 0))
                    .map(edge -> "#" + edge.toStepId())
                    .toList();
            return references.size() == 1 && references.get(0).properties().isEmpty() ? ids.get(0) : ids;
        }
    }

    /**
     * An instance whose attributes the replace changes.
     *
     * @param stored the stored values of those attributes
     */
    private record Difference(EndNode instance, boolean isStored, Map<String, AttributeValue> stored) {}

    private final ImportChecksum imported;
    private final UserMarks oldSchema;
    private final UserMarks newSchema;
    private final RelationshipOrigins origins;
    private final List<Difference> differences = new ArrayList<>();

    /** Starts as the new file's checksum. Once every difference has been added, it is the checksum of the stored model. */
    private final ImportChecksum current = new ImportChecksum();

    UndoneEdits(
            ImportChecksum imported,
            ImportChecksum newFile,
            UserMarks oldSchema,
            UserMarks newSchema,
            RelationshipOrigins origins) {
        this.imported = imported;
        this.oldSchema = oldSchema;
        this.newSchema = newSchema;
        this.origins = origins;
        current.addAll(newFile);
    }

    /** Takes each instance that differs between the database and the new file. It may be missing on one side. */
    void compare(@Nullable StoredInstanceData stored, @Nullable WantedNode wanted) {
        Map<String, AttributeValue> now = Map.of();
        Map<String, AttributeValue> next = Map.of();
        EndNode instance = null;
        if (wanted != null) {
            Map<String, Object> properties = wanted.content().properties();
            instance = new StoredNode("", List.of(), properties).asInstance();
            next = attributes(instance, properties, newSchema, wanted.edges());
            addToChecksum(instance, next, -1);
        }
        if (stored != null) {
            instance = stored.node().asInstance();
            now = attributes(instance, stored.node().properties(), oldSchema, importedRelationships(stored));
            addToChecksum(instance, now, 1);
        }
        Map<String, AttributeValue> differing = new HashMap<>();
        for (Map<String, AttributeValue> side : List.of(now, next)) {
            for (String key : side.keySet()) {
                AttributeValue value = now.getOrDefault(key, AttributeValue.UNSET);
                if (value.hash() != next.getOrDefault(key, AttributeValue.UNSET).hash()) {
                    differing.put(key, value);
                }
            }
        }
        if (!differing.isEmpty()) {
            differences.add(new Difference(requireNonNull(instance), stored != null, differing));
        }
    }

    private void addToChecksum(EndNode instance, Map<String, AttributeValue> attributes, int sign) {
        attributes.forEach(
                (key, value) -> current.add(instance.ifcType(), instance.stepId(), key, sign * value.hash()));
    }

    /** The relationships that the import can have made, without the properties that a user has added to them. */
    private List<Shortcuts.Edge> importedRelationships(StoredInstanceData stored) {
        List<Shortcuts.Edge> plain = new ArrayList<>();
        Map<Long, Shortcuts.Edge> annotated = new HashMap<>();
        for (StoredEdge edge : stored.edges()) {
            Shortcuts.Edge bare =
                    new Shortcuts.Edge(edge.type(), edge.end().stepId(), RelationshipOrigins.oursOf(edge));
            RelationshipOrigins.Maker maker = origins.of(edge);
            if (maker == RelationshipOrigins.Maker.IFCGRAPH) {
                plain.add(bare);
            } else if (maker == RelationshipOrigins.Maker.USER_OR_BOTH) {
                annotated.put(WantedNode.fingerprint(bare), bare);
            }
        }
        // One that repeats a plain relationship was created by the user, and is carried over.
        plain.forEach(edge -> annotated.remove(WantedNode.fingerprint(edge)));
        plain.addAll(annotated.values());
        return plain;
    }

    private static Map<String, AttributeValue> attributes(
            EndNode instance, Map<String, Object> properties, UserMarks schema, List<Shortcuts.Edge> edges) {
        long stepId = instance.stepId();
        Set<String> keys = schema.imported(instance.ifcType()).keys();
        Map<String, AttributeValue> attributes = new HashMap<>();
        properties.forEach((key, value) -> {
            if (keys.contains(key) && !BOOKKEEPING.contains(key)) {
                attributes.put(key, new AttributeValue(ImportChecksum.ofValue(stepId, value), value, List.of()));
            }
        });
        edges.stream()
                .filter(edge -> UpdateTransaction.isReference(edge.properties()))
                .collect(Collectors.groupingBy(Shortcuts.Edge::type))
                .forEach((type, references) -> {
                    AttributeValue plain = attributes.getOrDefault(type, AttributeValue.UNSET);
                    int hash = references.stream()
                            .mapToInt(edge -> ImportChecksum.ofReference(
                                    stepId,
                                    edge.toStepId(),
                                    edge.properties()
                                            .getOrDefault(
                                                    Names.POSITION,
                                                    edge.properties().get(Names.POSITIONS))))
                            .sum();
                    attributes.put(type, new AttributeValue(plain.hash() + hash, plain.property(), references));
                });
        return attributes;
    }

    /** The edits, once every instance that differs has been compared. */
    List<ReplaceReport.Lost> list() {
        List<ReplaceReport.Lost> lost = new ArrayList<>();
        for (Difference difference : differences) {
            EndNode instance = difference.instance();
            Map<String, Object> set = new TreeMap<>();
            Set<String> removed = new TreeSet<>();
            difference.stored().forEach((key, value) -> {
                if (current.differsAt(imported, instance.ifcType(), instance.stepId(), key)) {
                    if (value.equals(AttributeValue.UNSET)) {
                        removed.add(key);
                    } else {
                        set.put(key, value.shown());
                    }
                }
            });
            if (difference.isStored() ? !set.isEmpty() || !removed.isEmpty() : removed.contains(Names.IFC_TYPE)) {
                lost.add(Loss.of(
                        new UserMarks.Mark(instance, List.of(), set), reason(difference, set.keySet(), removed)));
            }
        }
        return lost;
    }

    private static String reason(Difference difference, Set<String> set, Set<String> removed) {
        if (!difference.isStored()) {
            return "you had deleted this instance, and the new file restores it";
        }
        if (set.contains(Names.IFC_TYPE)) {
            return "you had added this instance, and the new file does not have it";
        }
        return "the new file undoes your edit"
                + (removed.isEmpty() ? "" : ", and restores " + String.join(", ", removed));
    }
}

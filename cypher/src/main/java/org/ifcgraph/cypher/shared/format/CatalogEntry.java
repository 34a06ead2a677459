package org.ifcgraph.cypher.shared.format;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/**
 * One IfcModel node.
 *
 * @param options the import options that shape the graph, to tell whether a new import would change anything
 * @param schemaTable the schema's facts if it is not bundled, else empty
 * @param checksum a checksum of the attribute values as they were imported; empty if a release before 1.3 imported them
 * @param edits the token of the IfcEdits nodes that hold its edits; empty if it has none
 */
public record CatalogEntry(
        String name,
        long loadId,
        String edition,
        String schemaTable,
        List<String> header,
        String sourceName,
        String sourceHash,
        String options,
        Instant importedAt,
        long instances,
        long forwardEdges,
        long inverseEdges,
        List<String> warnings,
        List<String> omittedEntities,
        boolean salvaged,
        boolean enriched,
        ShortcutChoice choice,
        String checksum,
        String edits)
        implements Model {

    private static final String CHECKSUM = "importChecksum";
    static final String EDITS = "editLog";
    private static final Map<List<String>, Schema> STORED_SCHEMAS = new ConcurrentHashMap<>();

    @Override
    public Schema schema() {
        return schemaTable.isEmpty()
                ? Schemas.edition(edition)
                : STORED_SCHEMAS.computeIfAbsent(
                        List.of(edition, schemaTable), key -> Schemas.fromTable(edition, schemaTable));
    }

    @Override
    public boolean enrichedWithShapes() {
        return enriched && choice.shapes();
    }

    /** A copy that records these shortcuts as written. */
    public CatalogEntry having(ShortcutChoice written) {
        return new CatalogEntry(
                name,
                loadId,
                edition,
                schemaTable,
                header,
                sourceName,
                sourceHash,
                options,
                importedAt,
                instances,
                forwardEdges,
                inverseEdges,
                warnings,
                omittedEntities,
                salvaged,
                written.any(),
                written,
                checksum,
                edits);
    }

    /** The node's properties when the import is complete. */
    public Map<String, Object> properties() {
        Map<String, Object> node = new LinkedHashMap<>();
        node.put("name", name);
        node.put(Names.LOAD_ID, loadId);
        node.put("state", Catalog.COMPLETE);
        node.put("formatVersion", Catalog.FORMAT_VERSION);
        node.put("edition", edition);
        if (!schemaTable.isEmpty()) {
            node.put("schemaTable", schemaTable);
        }
        node.put("header", header.toArray(String[]::new));
        node.put("sourceName", sourceName);
        node.put("sourceHash", sourceHash);
        node.put("options", options);
        node.put("importedAt", importedAt.toString());
        node.put("instances", instances);
        node.put("forwardEdges", forwardEdges);
        node.put("inverseEdges", inverseEdges);
        node.put("warnings", warnings.toArray(String[]::new));
        node.put("omittedEntities", omittedEntities.toArray(String[]::new));
        if (!checksum.isEmpty()) {
            node.put(CHECKSUM, checksum);
        }
        if (!edits.isEmpty()) {
            node.put(EDITS, edits);
        }
        if (salvaged) {
            node.put("salvaged", true);
        }
        if (enriched) {
            node.put(Catalog.ENRICHED, true);
            node.putAll(choice.properties());
        }
        return node;
    }

    /** All the keys that ifcgraph may set on the node, including those that are absent now. */
    public Set<String> keys() {
        Set<String> keys = new HashSet<>(properties().keySet());
        keys.addAll(List.of("schemaTable", CHECKSUM, EDITS, "salvaged", Catalog.ENRICHED, Catalog.UPDATING));
        if (choice.shapes()) {
            keys.addAll(List.of(ShortcutChoice.SHAPES, ShortcutChoice.SPACES_FROM, ShortcutChoice.LINKED));
        }
        if (choice.networks()) {
            keys.add(ShortcutChoice.NETWORKS);
        }
        return keys;
    }

    /** Reads what {@link #properties()} wrote. */
    public static CatalogEntry of(Map<?, ?> node) {
        Catalog.requireKnownFormat(node);
        try {
            return new CatalogEntry(
                    field(node, "name", String.class),
                    field(node, Names.LOAD_ID, Long.class),
                    field(node, "edition", String.class),
                    Objects.toString(node.get("schemaTable"), ""),
                    strings(node, "header"),
                    field(node, "sourceName", String.class),
                    field(node, "sourceHash", String.class),
                    field(node, "options", String.class),
                    Instant.parse(field(node, "importedAt", String.class)),
                    field(node, "instances", Long.class),
                    field(node, "forwardEdges", Long.class),
                    field(node, "inverseEdges", Long.class),
                    strings(node, "warnings"),
                    strings(node, "omittedEntities"),
                    Boolean.TRUE.equals(node.get("salvaged")),
                    Boolean.TRUE.equals(node.get(Catalog.ENRICHED)),
                    ShortcutChoice.of(node),
                    Objects.toString(node.get(CHECKSUM), ""),
                    Objects.toString(node.get(EDITS), ""));
        } catch (DateTimeException e) {
            throw damaged(node, "importedAt");
        }
    }

    private static <T> T field(Map<?, ?> node, String key, Class<T> type) {
        Object value = node.get(key);
        if (!type.isInstance(value)) {
            throw damaged(node, key);
        }
        return type.cast(requireNonNull(value));
    }

    private static IfcGraphException damaged(Map<?, ?> node, String key) {
        return new IfcGraphException("The catalog node of model '" + node.get("name") + "' has no valid " + key
                + ". Restore that property, or drop the model and import it again.");
    }

    static List<String> strings(Map<?, ?> node, String key) {
        return node.get(key) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }
}

package org.ifcgraph.cypher.shared.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which shortcuts a model should have. The catalog remembers the choice, so later choices only add to it until the
 * shortcuts are removed.
 *
 * @param any whether it has those that need no shapes
 * @param shapes whether it also has those from shapes
 * @param spacesFrom the other models to whose spaces its elements are related
 * @param networks whether it also has the joins of its distribution elements
 */
public record ShortcutChoice(boolean any, boolean shapes, List<String> spacesFrom, boolean networks) {
    public static final ShortcutChoice NONE = new ShortcutChoice(false, false, List.of(), false);
    public static final ShortcutChoice PLAIN = new ShortcutChoice(true, false, List.of(), false);
    public static final ShortcutChoice WITH_NETWORKS = new ShortcutChoice(true, false, List.of(), true);

    public static final String NETWORKS = "networkShortcuts";

    public static final String SHAPES = "shapeShortcuts";
    public static final String SPACES_FROM = "spacesFrom";

    /**
     * The property that records for which imports of the {@code spacesFrom} models the links were last written
     * completely.
     */
    public static final String LINKED = "spacesLinked";

    public static ShortcutChoice withShapes(List<String> spacesFrom) {
        return new ShortcutChoice(true, true, spacesFrom.stream().distinct().toList(), false);
    }

    /**
     * The choice that a catalog node records. An unfinished job may have written or removed only some of those
     * shortcuts.
     */
    static ShortcutChoice of(Map<?, ?> node) {
        if (!node.containsKey(Catalog.ENRICHED)) {
            return NONE;
        }
        ShortcutChoice choice =
                Boolean.TRUE.equals(node.get(SHAPES)) ? withShapes(CatalogEntry.strings(node, SPACES_FROM)) : PLAIN;
        return Boolean.TRUE.equals(node.get(NETWORKS)) ? choice.and(WITH_NETWORKS) : choice;
    }

    /** Combines two choices. If the later one names models in {@code spacesFrom}, they replace these. */
    public ShortcutChoice and(ShortcutChoice later) {
        return new ShortcutChoice(
                any || later.any,
                shapes || later.shapes,
                later.spacesFrom.isEmpty() ? spacesFrom : later.spacesFrom,
                networks || later.networks);
    }

    /** The properties that record this choice on a catalog node, in addition to {@link Catalog#ENRICHED}. */
    public Map<String, Object> properties() {
        Map<String, Object> properties = new HashMap<>();
        if (shapes) {
            properties.put(SHAPES, true);
        }
        if (shapes && !spacesFrom.isEmpty()) {
            properties.put(SPACES_FROM, spacesFrom.toArray(String[]::new));
        }
        if (networks) {
            properties.put(NETWORKS, true);
        }
        return properties;
    }
}

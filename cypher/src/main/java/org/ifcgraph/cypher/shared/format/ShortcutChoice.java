package org.ifcgraph.cypher.shared.format;

import java.util.List;
import java.util.Map;

/**
 * Which shortcuts a model is to have. The catalog remembers it, so a choice only grows until all are removed.
 *
 * @param any whether it has those that need no shapes
 * @param shapes whether it also has those from shapes
 * @param spacesFrom the other models to whose spaces its elements are related
 */
public record ShortcutChoice(boolean any, boolean shapes, List<String> spacesFrom) {
    public static final ShortcutChoice NONE = new ShortcutChoice(false, false, List.of());
    public static final ShortcutChoice PLAIN = new ShortcutChoice(true, false, List.of());

    public static final String SHAPES = "shapeShortcuts";
    public static final String SPACES_FROM = "spacesFrom";

    /** The property that says for which imports of those models the links were last written whole. */
    public static final String LINKED = "spacesLinked";

    public static ShortcutChoice withShapes(List<String> spacesFrom) {
        return new ShortcutChoice(true, true, spacesFrom.stream().distinct().toList());
    }

    /** That of a catalog node. A job may have begun to write or remove them, and not ended. */
    static ShortcutChoice of(Map<?, ?> node) {
        if (!node.containsKey(Catalog.ENRICHED)) {
            return NONE;
        }
        return Boolean.TRUE.equals(node.get(SHAPES)) ? withShapes(CatalogEntry.strings(node, SPACES_FROM)) : PLAIN;
    }

    /** Both. The later one's models, if it names any, take the place of these. */
    public ShortcutChoice and(ShortcutChoice later) {
        return new ShortcutChoice(
                any || later.any, shapes || later.shapes, later.spacesFrom.isEmpty() ? spacesFrom : later.spacesFrom);
    }

    /** Those that a catalog node has for it, besides {@link Catalog#ENRICHED}. */
    public Map<String, Object> properties() {
        return !shapes
                ? Map.of()
                : spacesFrom.isEmpty()
                        ? Map.of(SHAPES, true)
                        : Map.of(SHAPES, true, SPACES_FROM, spacesFrom.toArray(String[]::new));
    }
}

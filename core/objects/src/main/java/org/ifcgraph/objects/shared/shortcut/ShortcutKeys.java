package org.ifcgraph.objects.shared.shortcut;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;

/** The key under which a node holds a property. */
public final class ShortcutKeys {
    /** Neo4j limits a key's length, and a longer one is of no use to a person. */
    static final int MAX_LENGTH = 1000;

    private ShortcutKeys() {}

    /** The key for a property's values in one role, before {@link #of} adapts it to Neo4j's limits. */
    public static String written(Property property, Datum.Role role, boolean inconvertible) {
        String suffix = switch (role) {
            case VALUE -> "";
            case LOWER -> ".lower";
            case UPPER -> ".upper";
            case SET_POINT -> ".setPoint";
            case DEFINING -> ".defining";
        };
        return property.key().concat(inconvertible ? suffix + ".raw" : suffix);
    }

    /** The same key, unless that is too long or has a character that Neo4j refuses in a key. */
    public static String of(String key) {
        if (key.length() <= MAX_LENGTH && key.chars().noneMatch(c -> c == 0 || Character.isSurrogate((char) c))) {
            return key;
        }
        StringBuilder clean = new StringBuilder();
        key.codePoints()
                .limit(key.length() <= MAX_LENGTH ? MAX_LENGTH : MAX_LENGTH / 4)
                .forEach(
                        c -> clean.appendCodePoint(c == 0 || Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
        return key.length() <= MAX_LENGTH
                ? clean.toString()
                : clean + "..."
                        + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString().substring(0, 8);
    }
}

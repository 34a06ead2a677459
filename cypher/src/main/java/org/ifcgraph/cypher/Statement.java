package org.ifcgraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cypher text and the values of its parameters.
 *
 * @param text the Cypher
 * @param parameters the parameters by name: null, booleans, numbers, strings, and lists and maps of those
 */
public record Statement(String text, Map<String, @Nullable Object> parameters) {

    /** Copies the parameters. */
    public Statement {
        requireNonNull(text, "text");
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /** A statement with no parameters yet. */
    public static Statement of(String text) {
        return new Statement(text, new HashMap<>());
    }

    /** This statement with one more parameter. */
    public Statement with(String name, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(parameters);
        more.put(name, value);
        return new Statement(text, more);
    }
}

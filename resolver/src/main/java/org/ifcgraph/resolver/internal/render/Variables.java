package org.ifcgraph.resolver.internal.render;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * Generates the names of the variables and parameters of one statement. A name depends only on the order of the calls.
 */
final class Variables {
    private final Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    String variable(String stem) {
        return stem + counts.merge(stem, 1, Integer::sum);
    }

    /** A new parameter, even if another has the same value: the text must not depend on values. */
    String parameter(String stem, Object value) {
        return shared(variable(stem), value);
    }

    String shared(String name, Object value) {
        parameters.put(name, value);
        return "$" + name;
    }

    String position(int position) {
        return parameter("position", (long) position);
    }

    Statement statement(String text) {
        return new Statement(text, parameters);
    }

    static String property(String variable, String key) {
        return variable + "." + Names.quote(key);
    }

    static String where(List<String> tests) {
        return tests.isEmpty() ? "" : " WHERE " + String.join(" AND ", tests);
    }

    static String indent(List<String> lines) {
        return String.join("\n", lines).indent(2);
    }
}

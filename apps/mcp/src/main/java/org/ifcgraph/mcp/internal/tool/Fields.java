package org.ifcgraph.mcp.internal.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.resolver.Root;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object. Empty values are left out, to save the assistant's tokens. */
final class Fields {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    static Fields of(Ref ref) {
        return new Fields()
                .with("stepId", ref.stepId())
                .with("ifcType", ref.ifcType())
                .with("GlobalId", ref.globalId())
                .with("Name", ref.name());
    }

    static Fields of(Root root) {
        return new Fields()
                .with("model", root.model())
                .with("stepId", root.stepId())
                .with("ifcType", root.ifcType())
                .with("GlobalId", root.globalId());
    }

    Fields with(String key, @Nullable Object value) {
        Object present = value instanceof Optional<?> maybe ? maybe.orElse(null) : value;
        if (present != null && !(present instanceof List<?> list && list.isEmpty())) {
            entries.put(key, present);
        }
        return this;
    }

    /** Adds a single value as it is, and several values as a list. */
    Fields withValues(String key, List<?> values) {
        return with(key, values.size() == 1 ? values.get(0) : values);
    }

    Fields withAll(Fields others) {
        entries.putAll(others.entries);
        return this;
    }

    Map<String, Object> entries() {
        return entries;
    }

    /** The cells of a table's row, by column. */
    static Fields of(List<String> columns, List<@Nullable Object> cells) {
        Fields fields = new Fields();
        for (int i = 0; i < columns.size(); i++) {
            fields.with(columns.get(i), Optional.ofNullable(cells.get(i)));
        }
        return fields;
    }
}

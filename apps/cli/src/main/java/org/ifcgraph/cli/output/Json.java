package org.ifcgraph.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;

/** Writes cells as JSON. */
public final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** One value on one line. */
    public static String text(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** An object whose keys keep the order given. */
    public static Map<String, @Nullable Object> object(List<String> keys, List<? extends @Nullable Object> values) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            object.put(keys.get(i), values.get(i));
        }
        return object;
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> entries) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                out.writeFieldName(String.valueOf(entry.getKey()));
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> members) {
            out.writeStartArray();
            for (Object member : members) {
                write(out, member);
            }
            out.writeEndArray();
        } else if (value instanceof Value.Instance instance) {
            write(out, object(List.of("type", "stepId"), List.of(instance.type(), instance.stepId())));
        } else if (value instanceof Value typed) {
            write(out, object(List.of("type", "value"), List.of(typed.type(), typed.bare())));
        } else if (value instanceof Row.Node node) {
            write(
                    out,
                    object(
                            List.of("elementId", "labels", "properties"),
                            List.of(node.elementId(), node.labels(), node.properties())));
        } else if (value instanceof Row.Relationship edge) {
            write(
                    out,
                    object(
                            List.of("elementId", "type", "startId", "endId", "properties"),
                            List.of(edge.elementId(), edge.type(), edge.startId(), edge.endId(), edge.properties())));
        } else {
            out.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }
}

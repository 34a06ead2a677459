package org.ifcgraph.findings.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.jspecify.annotations.Nullable;

/** Writes one JSON array, with a line for each member. */
public final class FindingsJson {
    private static final JsonFactory FACTORY = new JsonFactory();

    private FindingsJson() {}

    /** An object for each finding, with a field for each column that has a key. */
    public static Iterable<Map<String, @Nullable Object>> flat(ReportContent content) {
        return () -> content.findings().stream()
                .map(finding -> fields(content.columns(), finding))
                .iterator();
    }

    private static Map<String, @Nullable Object> fields(List<Column> columns, Finding finding) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).key().isEmpty()) {
                fields.put(columns.get(i).key(), finding.cells().get(i));
            }
        }
        return fields;
    }

    public static void write(Iterable<?> members, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        boolean any = false;
        for (Object member : members) {
            text.write(any ? ",\n" : "[\n");
            try (JsonGenerator json = FACTORY.createGenerator(text)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)) {
                write(member, json);
            }
            any = true;
        }
        text.write(any ? "\n]\n" : "[]\n");
        text.flush();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> members) {
            json.writeStartArray();
            for (Object member : members) {
                write(member, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }
}

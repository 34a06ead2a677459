package org.ifcgraph.ids.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;

/** One array, with a line for each model and specification. */
public final class JsonReport {
    private static final JsonFactory FACTORY = new JsonFactory();

    private JsonReport() {}

    public static void write(List<Verdict> verdicts, Writer out) throws IOException {
        String before = "[\n";
        for (Verdict verdict : verdicts) {
            out.write(before);
            try (JsonGenerator json = FACTORY.createGenerator(out)
                    .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)) {
                write(verdict, json);
            }
            before = ",\n";
        }
        out.write(verdicts.isEmpty() ? "[]\n" : "\n]\n");
    }

    private static void write(Verdict verdict, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("model", verdict.model().name());
        json.writeStringField("specification", verdict.specification().name());
        json.writeStringField("identifier", verdict.specification().identifier().orElse(null));
        json.writeStringField("rules", verdict.specification().file());
        json.writeStringField("status", Words.status(verdict));
        json.writeNumberField("applicable", verdict.applicable());
        json.writeNumberField("failed", verdict.failed());
        json.writeArrayFieldStart("notes");
        for (String note : verdict.allNotes()) {
            json.writeString(note);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("failures");
        for (Failure failure : verdict.failures()) {
            json.writeStartObject();
            json.writeNumberField("stepId", failure.object().stepId());
            json.writeStringField("GlobalId", failure.object().globalId().orElse(null));
            json.writeStringField("ifcType", failure.object().ifcType());
            json.writeStringField("Name", failure.object().name().orElse(null));
            json.writeStringField("storey", failure.storey().map(Ref::label).orElse(null));
            json.writeStringField("requirement", failure.requirement());
            json.writeStringField("actual", failure.actual().orElse(null));
            json.writeStringField("reason", failure.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}

package org.ifcgraph.ids.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** The members of the JSON report: an object for each model and specification, with its failures inside it. */
final class JsonReport {
    private JsonReport() {}

    static Iterable<Object> members(List<Verdict> verdicts) {
        return () -> verdicts.stream().map(JsonReport::json).iterator();
    }

    private static Object json(Verdict verdict) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", verdict.model().name());
        json.put("specification", verdict.specification().name());
        json.put("identifier", verdict.specification().identifier().orElse(null));
        json.put("rules", verdict.specification().file());
        json.put("status", Words.status(verdict));
        json.put("applicable", verdict.applicable());
        json.put("failed", verdict.failed());
        json.put("notes", verdict.allNotes());
        json.put("failures", (Iterable<Object>)
                () -> verdict.failures().stream().map(JsonReport::json).iterator());
        return json;
    }

    private static Object json(Failure failure) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("stepId", failure.object().stepId());
        json.put("GlobalId", failure.object().globalId().orElse(null));
        json.put("ifcType", failure.object().ifcType());
        json.put("Name", failure.object().name().orElse(null));
        json.put("storey", failure.storey().map(Ref::label).orElse(null));
        json.put("requirement", failure.requirement());
        json.put("actual", failure.actual().orElse(null));
        json.put("reason", failure.reason());
        return json;
    }
}

package org.ifcgraph.ids;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.ReportScene;

/**
 * The shapes from which a report draws its plans and snapshots. Immutable, and needs no database.
 *
 * <pre>{@code
 * List<Verdict> verdicts = ids.check(model);
 * IdsReport.HTML.write(verdicts, Pictures.of(model, verdicts), Path.of("report.html"));
 * }</pre>
 */
public final class Pictures {
    /** For a report with no pictures. */
    public static final Pictures NONE = new Pictures(Map.of());

    private final Map<String, ReportScene> byModel;

    private Pictures(Map<String, ReportScene> byModel) {
        this.byModel = byModel;
    }

    /** Makes the shapes of the objects that fail in a model, and of the building around them. There are none if nothing fails. */
    public static Pictures of(ModelSource model, List<Verdict> verdicts) {
        String name = model.model().name();
        List<Verdict> failed = verdicts.stream()
                .filter(verdict -> !verdict.passed() && verdict.model().name().equals(name))
                .toList();
        if (failed.isEmpty()) {
            return NONE;
        }
        ReportScene scene = ReportScene.of(
                List.of(model),
                failed.stream()
                        .flatMap(verdict -> verdict.failures().stream())
                        .map(failure -> new Item(name, failure.object().stepId()))
                        .collect(Collectors.toSet()));
        return new Pictures(Map.of(name, scene));
    }

    /** These and those of other models. */
    public Pictures and(Pictures others) {
        Map<String, ReportScene> both = new LinkedHashMap<>(byModel);
        both.putAll(others.byModel);
        return new Pictures(both);
    }

    Collection<ReportScene> scenes() {
        return byModel.values();
    }
}

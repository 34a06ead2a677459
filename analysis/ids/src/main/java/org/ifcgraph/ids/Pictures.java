package org.ifcgraph.ids;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.shared.Backdrop;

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

    private final Map<String, Backdrop> byModel;

    private Pictures(Map<String, Backdrop> byModel) {
        this.byModel = byModel;
    }

    /** Works out the shapes of a model's fabric and of the objects that fail in it. There are none if nothing fails. */
    public static Pictures of(ModelSource model, List<Verdict> verdicts) {
        String name = model.model().name();
        List<Verdict> failed = verdicts.stream()
                .filter(verdict -> !verdict.passed() && verdict.model().name().equals(name))
                .toList();
        if (failed.isEmpty()) {
            return NONE;
        }
        Backdrop backdrop = Backdrop.of(
                model,
                failed.stream()
                        .flatMap(verdict -> verdict.failures().stream())
                        .map(failure -> failure.object().stepId())
                        .collect(Collectors.toSet()));
        return backdrop.isEmpty() ? NONE : new Pictures(Map.of(name, backdrop));
    }

    /** These and those of other models. */
    public Pictures and(Pictures others) {
        Map<String, Backdrop> both = new HashMap<>(byModel);
        both.putAll(others.byModel);
        return new Pictures(Map.copyOf(both));
    }

    Map<String, Backdrop> byModel() {
        return byModel;
    }
}

package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.resolver.Finding;
import org.ifcgraph.resolver.internal.run.BoundPath;

/** Checks one model: its own constraints, then the spatial rules. */
public record ConstraintChecker(InstanceCache model) {

    public List<Finding> findings() {
        ConstraintAssignments ties = new ConstraintAssignments(model);

        List<Finding> findings = new ArrayList<>();
        for (CachedInstance constraint : model.fetch(ties.objects().keySet())) {
            List<CachedInstance> objects =
                    model.fetch(requireNonNull(ties.objects().get(constraint.stepId())));
            ConstrainedObjects subjects = new ConstrainedObjects(model, objects);
            objects.forEach(object ->
                    findings.add(new Evaluation(ties, subjects, new AmountReader(model, object)).judge(constraint)));
        }
        model.graph()
                .read(NamedQuery.named("spatial-rules")
                        .bind(Map.of("model", model.model().name())))
                .forEach(row -> findings.add(breach(row)));
        return findings;
    }

    private static Finding breach(Row row) {
        return new ConstraintFinding(
                BoundPath.root(row),
                row.string("rule"),
                Optional.empty(),
                "HARD",
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Finding.Status.FAIL,
                Optional.of(row.string("detail")),
                List.of());
    }
}

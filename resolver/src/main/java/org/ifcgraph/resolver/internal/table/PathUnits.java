package org.ifcgraph.resolver.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;
import org.ifcgraph.resolver.internal.run.RootValues;
import org.jspecify.annotations.Nullable;

/** Attaches units to the numbers that a path found in one model. */
record PathUnits(CellGrid grid, ObjectRules rules, boolean si) {
    private static final int ROWS_AT_ONCE = 2000;

    void fill(CellGrid.Column column, String attribute, List<RootValues> answers) {
        for (int from = 0; from < answers.size(); from += ROWS_AT_ONCE) {
            List<RootValues> some = answers.subList(from, Math.min(answers.size(), from + ROWS_AT_ONCE));
            Map<Long, Instance> known = rules.units().dependsOnOwner(attribute) ? owners(some) : Map.of();
            for (RootValues answer : some) {
                Cell.Builder cell = new Cell.Builder(si);
                for (RootValues.Found found : answer.found()) {
                    cell.add(
                            found.value(),
                            unit(
                                    found,
                                    attribute,
                                    known.get(found.owner()),
                                    known.get(answer.root().stepId())));
                }
                grid.set(grid.row(answer.root().model(), answer.root().stepId()), column, cell.build());
            }
        }
    }

    private Map<Long, Instance> owners(List<RootValues> answers) {
        long[] stepIds = answers.stream()
                .flatMapToLong(answer -> answer.found().stream()
                        .filter(found -> PropertyValueConverter.isNumeric(found.value()))
                        .flatMapToLong(found ->
                                LongStream.of(found.owner(), answer.root().stepId())))
                .distinct()
                .toArray();
        Map<Long, Instance> known = new HashMap<>();
        rules.instances().withStepIds(stepIds).forEach(instance -> known.put(instance.stepId(), instance));
        return known;
    }

    private @Nullable Scale unit(
            RootValues.Found found, String attribute, @Nullable Instance owner, @Nullable Instance root) {
        if (!PropertyValueConverter.isNumeric(found.value())) {
            return null;
        }
        String measure = PropertyValueConverter.measure(found.value());
        return owner == null || root == null
                ? rules.units().forMeasure(measure)
                : rules.units().of(owner, attribute, measure, rules.units().around(owner, root));
    }
}

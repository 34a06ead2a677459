package org.ifcgraph.importer.internal.staging;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.job.ValueSize;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * Explains a write that a user's index refused because a value was too large. Neo4j names the index, and a node that was
 * never committed. This finds the instance: it is the one with the largest value under the index's label and keys.
 */
public final class IndexRefusal {
    /** Neo4j's indexes take about 8 kB or more. A smaller value cannot be the refused one, so it is not blamed. */
    private static final long MIN_REFUSED_BYTES = 4_000;

    private static final Statement SHOW_INDEX = Statement.of(
            "SHOW INDEXES YIELD name, entityType, labelsOrTypes, properties WHERE name = $name AND entityType = 'NODE'");
    private static final Statement FIND_NODE = Statement.of(
            "MATCH (n:IfcInstance {model: $name, stepId: $stepId, loadId: $load}) RETURN labels(n) AS labels, properties(n) AS properties");

    private record Culprit(String instance, long bytes) {}

    private final DatabaseException failure;
    private final String index;
    private final List<?> labels;
    private final List<String> keys;
    private Culprit largest = new Culprit("", 0);

    private IndexRefusal(DatabaseException failure, Row index) {
        this.failure = failure;
        this.index = index.string("name");
        this.labels = index.list("labelsOrTypes");
        this.keys = index.list("properties").stream().map(String::valueOf).toList();
    }

    private static Optional<IndexRefusal> of(DatabaseException failure, Graph graph) {
        return Failures.refusingIndex(failure)
                .flatMap(name ->
                        graph.write(SHOW_INDEX.with("name", name)).stream().findFirst())
                .map(index -> new IndexRefusal(failure, index));
    }

    /** Adds the instance to an index's refusal of a file, which it reads again for that. Returns any other failure unchanged. */
    public static DatabaseException explainImport(DatabaseException failure, Graph graph, ModelPlan plan) {
        return of(failure, graph)
                .map(refusal -> {
                    ShortcutChoice had = Catalog.find(graph, plan.name())
                            .map(CatalogEntry::choice)
                            .orElse(ShortcutChoice.NONE);
                    refusal.search(plan, had.and(RuleLoader.of(plan.options())));
                    return refusal.explained("Nothing was imported.");
                })
                .orElse(failure);
    }

    /** The same for a shortcut of a stored model. */
    static DatabaseException explainEnrich(DatabaseException failure, Graph graph, Model model, ShortcutChoice choice) {
        return of(failure, graph)
                .map(refusal -> {
                    refusal.search(graph, model, choice);
                    return refusal.explained("The model's shortcuts are incomplete until enrich has run again.");
                })
                .orElse(failure);
    }

    private void search(ModelPlan plan, ShortcutChoice choice) {
        Mapping mapping = plan.mapping();
        Optional<FileShortcuts> shortcuts =
                FileShortcuts.of(mapping, FileShortcuts.fit(List.of(mapping)) ? choice : ShortcutChoice.NONE);
        try (Pass pass = shortcuts.map(FileShortcuts::pass).orElseGet(mapping::pass)) {
            Pass.Outcome outcome = pass.drain(batch -> shortcuts
                    .map(held -> held.sift(batch))
                    .orElse(batch.nodes())
                    .forEach(row -> consider(mapping, row, Map.of())));
            shortcuts.ifPresent(held -> held.finish(
                    plan.entry(1, outcome),
                    ImportListener.NONE,
                    (row, change) -> consider(mapping, row, change.properties())));
        }
    }

    private void consider(Mapping mapping, NodeRow row, Map<String, ? extends @Nullable Object> shortcuts) {
        consider(
                row.kind().labels(),
                key -> shortcuts.containsKey(key) ? shortcuts.get(key) : row.get(key),
                () -> row.kind().ifcType() + " #" + row.stepId() + " on line "
                        + mapping.file().index().line(mapping.record(row.node())));
    }

    private void search(Graph graph, Model model, ShortcutChoice choice) {
        List<Shortcuts> candidates = new ArrayList<>();
        new Derivation(choice).run(new StoredSource(graph, model, true), ImportListener.NONE, shortcuts -> {
            if (bytes(shortcuts.properties()::get) >= MIN_REFUSED_BYTES) {
                candidates.add(shortcuts);
            }
        });
        for (Shortcuts shortcuts : candidates) {
            for (Row node : graph.write(FIND_NODE
                    .with("name", model.name())
                    .with("load", model.loadId())
                    .with("stepId", shortcuts.stepId()))) {
                Map<?, ?> stored = (Map<?, ?>) requireNonNull(node.get("properties"));
                consider(
                        node.list("labels"),
                        key -> shortcuts.properties().getOrDefault(key, stored.get(key)),
                        () -> stored.get(Names.IFC_TYPE) + " #" + shortcuts.stepId());
            }
        }
    }

    private void consider(List<?> nodeLabels, Function<String, @Nullable Object> values, Supplier<String> instance) {
        // An index holds only the nodes that have all of its keys.
        if (nodeLabels.containsAll(labels)
                && keys.stream().allMatch(key -> values.apply(key) != null)
                && bytes(values) > largest.bytes()) {
            largest = new Culprit(instance.get(), bytes(values));
        }
    }

    private long bytes(Function<String, @Nullable Object> values) {
        return keys.stream().mapToLong(key -> ValueSize.of(values.apply(key))).sum();
    }

    private DatabaseException explained(String outcome) {
        return largest.bytes() < MIN_REFUSED_BYTES
                ? failure
                : new DatabaseException(
                        "The index '" + index + "' refuses " + largest.instance() + ", because its "
                                + String.join(" and ", keys) + " is too large to index (about "
                                + Math.round(largest.bytes() / 1000.0) + " kB). " + outcome
                                + " Drop the index, or shorten the value.",
                        failure.code(),
                        failure);
    }
}

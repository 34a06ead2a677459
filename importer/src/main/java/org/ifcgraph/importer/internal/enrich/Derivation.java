package org.ifcgraph.importer.internal.enrich;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.shortcut.NetworkRules;
import org.ifcgraph.instances.shared.shortcut.ShapeRules;
import org.ifcgraph.instances.shared.shortcut.ShortcutRules;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Schema;

/** One run of the rules over a model, for any destination. */
public final class Derivation {
    /** About the part of the time that shapes take. */
    private static final double SHAPES_SHARE = 0.7;

    private final ShortcutRules rules;
    private final Optional<ShapeRules> shapes;
    private final Optional<NetworkRules> networks;
    private final ShortcutChoice choice;
    private long started;
    private final List<String> warnings = new ArrayList<>();

    /** Finds the rules, so that a job that cannot have them fails before it writes. */
    public Derivation(ShortcutChoice choice) {
        this.choice = choice;
        this.rules = RuleLoader.plain();
        this.shapes = choice.shapes() ? Optional.of(RuleLoader.shapes()) : Optional.empty();
        this.networks = choice.networks() ? Optional.of(RuleLoader.networks()) : Optional.empty();
    }

    public ShortcutChoice choice() {
        return choice;
    }

    /** Whether a node with these labels can have shortcuts. */
    public boolean isCarrier(List<String> labels) {
        return !Collections.disjoint(labels, rules.carriers());
    }

    /** Gives the shortcuts of every carrier, by STEP id. */
    public void run(ModelSource source, ImportListener listener, Consumer<Shortcuts> out) {
        started = System.nanoTime();
        Model model = source.model();
        listener.progress(model.name(), ImportListener.Phase.ENRICHING, 0);
        Set<String> taken = attributeNames(model.schema());
        double before = choice.shapes() ? SHAPES_SHARE : 0;
        Map<Long, Shortcuts> additional = new HashMap<>(fromShapes(source, listener));
        networks.map(each -> each.joins(source)).ifPresent(joins -> {
            joins.byStepId().forEach((stepId, own) -> additional.merge(stepId, own, Shortcuts::and));
            warnings.addAll(joins.warnings());
        });
        try (Instances instances = Openable.open(source)) {
            double total = Math.max(1, carriers(instances));
            AtomicLong done = new AtomicLong();
            warnings.addAll(rules.derive(source, instances, plain -> {
                Shortcuts more = additional.get(plain.stepId());
                Shortcuts shortcuts = more == null ? plain : plain.and(more);
                out.accept(taken.isEmpty() ? shortcuts : without(taken, shortcuts));
                if (done.incrementAndGet() % 100 == 0) {
                    listener.progress(
                            model.name(),
                            ImportListener.Phase.ENRICHING,
                            before + (1 - before) * Math.min(1, done.get() / total));
                }
            }));
        }
    }

    private Map<Long, Shortcuts> fromShapes(ModelSource source, ImportListener listener) {
        Optional<String> none = RuleLoader.withoutGeometry(source.model());
        if (shapes.isEmpty() || none.isPresent()) {
            none.filter(any -> shapes.isPresent()).ifPresent(warnings::add);
            return Map.of();
        }
        ShapeRules.Found found = shapes.get()
                .within(
                        source,
                        choice.spacesFrom().isEmpty(),
                        fraction -> listener.progress(
                                source.model().name(), ImportListener.Phase.ENRICHING, SHAPES_SHARE * fraction));
        warnings.addAll(found.warnings());
        return found.byStepId();
    }

    private long carriers(Instances instances) {
        return rules.carriers().stream()
                .flatMap(name -> instances.model().schema().entity(name).stream())
                .filter(entity -> entity.lineage().stream()
                                .filter(rules.carriers()::contains)
                                .count()
                        == 1)
                .flatMap(entity -> instances.counts(entity.name()).values().stream())
                .mapToLong(Long::longValue)
                .sum();
    }

    /** A user's own schema may have an attribute named as a shortcut is, and export would take the one for the other. */
    private static Set<String> attributeNames(Schema schema) {
        return schema.isBundled()
                ? Set.of()
                : schema.entities().stream()
                        .flatMap(entity -> entity.attributes().stream())
                        .map(Attribute::name)
                        .collect(Collectors.toSet());
    }

    private static Shortcuts without(Set<String> names, Shortcuts all) {
        Map<String, Object> properties = new LinkedHashMap<>(all.properties());
        properties.keySet().removeIf(names::contains);
        return new Shortcuts(
                all.stepId(),
                properties,
                all.edges().stream()
                        .filter(edge -> !names.contains(edge.type()))
                        .toList());
    }

    /** Call this once all that {@link #run} gave is written. */
    public EnrichReport report(String model, ShortcutCounts tally) {
        List<String> all = new ArrayList<>(warnings);
        if (tally.yielded() > 0) {
            all.add("Properties that you have set under a shortcut's key, and that are left as they are: "
                    + tally.yielded() + ".");
        }
        return EnrichResult.of(model, tally.after(), all, started);
    }
}

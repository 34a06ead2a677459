package org.ifcgraph.ids.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Specification.Cardinality;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.ids.internal.rules.Rule;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** One specification at work in one check, with what it has found so far. */
final class Tally {
    private static final int MAX_SHARED_FAULTS = 1024;

    private record Demand(Probe probe, Cardinality cardinality, String text) {}

    private final Specification specification;
    private final List<String> notes;
    private final List<Probe> conditions;
    private final List<Probe> entityConditions;
    private final List<Demand> demands = new ArrayList<>();
    private final FailureList.@Nullable Fault prohibition;
    private final Map<FailureList.Fault, FailureList.Fault> shared = new HashMap<>();
    private final FailureList failures = new FailureList();
    private final Supplier<Optional<String>> subtypes;
    private boolean metNoText;
    private long applicable;
    private long failed;

    Tally(Rule rule, Probes probes, List<String> remarks, Pitfalls pitfalls) {
        subtypes = () -> pitfalls.subtypes(rule);
        specification = rule.specification();
        notes = Stream.of(rule.notes(), remarks, pitfalls.review(rule))
                .flatMap(List::stream)
                .toList();
        conditions = rule.applicability().stream()
                .map(clause -> probes.of(clause.facet()))
                .toList();
        entityConditions =
                conditions.stream().filter(EntityProbe.class::isInstance).toList();
        for (int i = 0; i < rule.requirements().size(); i++) {
            Rule.Clause clause = rule.requirements().get(i);
            demands.add(new Demand(
                    probes.of(clause.facet()),
                    clause.cardinality(),
                    specification.requirements().get(i).text()));
        }
        prohibition = specification.cardinality() == Cardinality.PROHIBITED
                ? new FailureList.Fault(
                        "no object with " + String.join(" and ", specification.applicability()),
                        Optional.empty(),
                        "The model must not have this object")
                : null;
    }

    /** Whether it can apply to an instance of exactly this entity. Its entity facet decides that, if it has one. */
    boolean suits(Entity entity) {
        for (Probe probe : entityConditions.isEmpty() ? conditions : entityConditions) {
            if (!probe.suits(entity)) {
                return false;
            }
        }
        return true;
    }

    /** The conditions that such an instance must still be tried on. */
    List<Probe> conditionsFor(Entity entity) {
        return conditions.stream().filter(probe -> !probe.holdsFor(entity)).toList();
    }

    Outcome look(Probe probe, Subject subject) {
        Outcome outcome = probe.on(subject);
        metNoText |= outcome.reason().equals(Values.NO_TEXT);
        return outcome;
    }

    /** Checks an object that it applies to. */
    void check(Subject subject) {
        int before = failures.size();
        if (prohibition != null) {
            failures.append(subject.culprit(), prohibition);
        }
        for (Demand demand : demands) {
            Outcome outcome = look(demand.probe(), subject);
            if (!outcome.satisfies(demand.cardinality())) {
                String reason =
                        demand.cardinality() == Cardinality.PROHIBITED ? "It has what is prohibited" : outcome.reason();
                failures.append(
                        subject.culprit(),
                        share(new FailureList.Fault(
                                demand.text(), outcome.actual().get(), reason)));
            }
        }
        applicable++;
        failed += failures.size() > before ? 1 : 0;
    }

    private FailureList.Fault share(FailureList.Fault fault) {
        FailureList.Fault known =
                shared.size() < MAX_SHARED_FAULTS ? shared.putIfAbsent(fault, fault) : shared.get(fault);
        return known == null ? fault : known;
    }

    Verdict verdict(Model model) {
        boolean missing = applicable == 0 && specification.cardinality() == Cardinality.REQUIRED;
        List<String> all = new ArrayList<>();
        if (applicable == 0) {
            all.add(
                    switch (specification.cardinality()) {
                        case REQUIRED ->
                            "It applies to nothing, and the model must have at least one object with "
                                    + String.join(" and ", specification.applicability()) + ".";
                        case OPTIONAL -> "It applies to nothing, so nothing was checked.";
                        case PROHIBITED -> "It applies to nothing, as it demands.";
                    });
        }
        if (applicable == 0) {
            subtypes.get().ifPresent(all::add);
        }
        if (metNoText) {
            all.add(
                    "A pattern or a length applies only to text, so a number or a boolean never meets it. Use a value, an enumeration or bounds.");
        }
        all.addAll(notes);
        return new Verdict(
                model, specification, failed == 0 && !missing, applicable, failed, failures, List.copyOf(all));
    }
}

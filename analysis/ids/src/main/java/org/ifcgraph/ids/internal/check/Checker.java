package org.ifcgraph.ids.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.ids.internal.rules.Rule;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Goes once through the instances that any rule can apply to, and tries on each only the rules for its entity. */
public final class Checker {
    private record Candidate(Tally tally, List<Probe> conditions) {
        boolean appliesTo(Subject subject) {
            for (Probe condition : conditions) {
                if (tally.look(condition, subject).state() != Outcome.State.MET) {
                    return false;
                }
            }
            return true;
        }
    }

    private Checker() {}

    public static List<Verdict> check(List<Rule> rules, Instances instances) {
        Schema schema = instances.model().schema();
        Probes probes = new Probes(schema);
        Vocabulary vocabulary = new Vocabulary(schema);
        Pitfalls pitfalls = new Pitfalls(instances);
        List<Tally> tallies = rules.stream()
                .map(rule -> new Tally(rule, probes, vocabulary.review(rule), pitfalls))
                .toList();
        List<String> entities = schema.entities().stream()
                .filter(entity -> tallies.stream().anyMatch(tally -> tally.suits(entity)))
                .map(Entity::name)
                .toList();
        Map<Entity, List<Candidate>> byEntity = new HashMap<>();
        ObjectRules aspects = new ObjectRules(instances);
        for (Instance instance : instances.of(entities)) {
            Entity entity = instance.entity();
            if (entity != null) {
                Subject subject = new Subject(instance, aspects);
                for (Candidate candidate : byEntity.computeIfAbsent(entity, any -> candidates(tallies, entity))) {
                    if (candidate.appliesTo(subject)) {
                        candidate.tally().check(subject);
                    }
                }
            }
        }
        return tallies.stream().map(tally -> tally.verdict(instances.model())).toList();
    }

    private static List<Candidate> candidates(List<Tally> tallies, Entity entity) {
        return tallies.stream()
                .filter(tally -> tally.suits(entity))
                .map(tally -> new Candidate(tally, tally.conditionsFor(entity)))
                .toList();
    }
}

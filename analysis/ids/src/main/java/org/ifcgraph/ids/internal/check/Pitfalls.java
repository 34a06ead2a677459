package org.ifcgraph.ids.internal.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ifcgraph.ids.internal.rules.Constraint;
import org.ifcgraph.ids.internal.rules.Facet;
import org.ifcgraph.ids.internal.rules.Rule;
import org.ifcgraph.ids.internal.rules.XsdPattern;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Notes on rules that are valid, and probably do not say what their author meant. They change no verdict. */
final class Pitfalls {
    private final Instances instances;
    private final Schema schema;
    private final Map<Constraint, Optional<String>> reviewed = new HashMap<>();

    Pitfalls(Instances instances) {
        this.instances = instances;
        this.schema = instances.model().schema();
    }

    List<String> review(Rule rule) {
        Set<String> notes = new LinkedHashSet<>();
        Stream.concat(rule.applicability().stream(), rule.requirements().stream())
                .map(Rule.Clause::facet)
                .forEach(facet -> {
                    facet.constraints()
                            .flatMap(constraint -> constraint.patterns().stream())
                            .filter(XsdPattern::seemsAnchored)
                            .forEach(
                                    pattern -> notes.add(
                                            "In the pattern '" + pattern
                                                    + "', ^ and $ are plain characters and no anchors. A pattern always matches the whole value, so leave them out."));
                    if ((facet instanceof Facet.PartOf partOf ? partOf.whole() : facet)
                            instanceof Facet.OfEntity entity) {
                        reviewed.computeIfAbsent(entity.name(), this::unmatchable)
                                .ifPresent(notes::add);
                    }
                });
        return List.copyOf(notes);
    }

    /** Why no object can have an entity of this name. */
    private Optional<String> unmatchable(Constraint name) {
        List<Entity> named = named(name);
        if (!named.isEmpty()) {
            return named.stream().allMatch(Entity::isAbstract)
                    ? Optional.of(
                            Values.list(named.stream()
                                            .map(entity -> Kind.upper(entity.name()))
                                            .toList())
                                    + (named.size() == 1 ? " is" : " are")
                                    + " abstract, and an entity facet matches no subtype, so no object can match. List the entities that are meant.")
                    : Optional.empty();
        }
        for (XsdPattern pattern : name.patterns()) {
            Predicate<String> inAnyCase = pattern.testInAnyCase();
            if (name.options().isEmpty()
                    && schema.entities().stream().anyMatch(entity -> inAnyCase.test(entity.name()))) {
                return Optional.of("The pattern '" + pattern
                        + "' matches no entity, since their names are in upper case. Write it in upper case.");
            }
        }
        return name.patterns().stream()
                .findFirst()
                .map(pattern -> "The pattern '" + pattern + "' matches no entity of " + schema.identifier() + ".");
    }

    private List<Entity> named(Constraint name) {
        if (name.patterns().isEmpty() && !name.options().isEmpty()) {
            List<Entity> listed = name.options().stream()
                    .flatMap(option -> schema.entity(option).stream())
                    .toList();
            // A name that is no entity may be one that a type stands for.
            return listed.size() == name.options().size() ? listed : List.of();
        }
        Filter filter = new Filter(name);
        return schema.entities().stream()
                .filter(entity -> filter.acceptsAny(Kind.possibleNames(entity, schema)))
                .toList();
    }

    /** For a rule that applied to nothing: the objects that its author may have had in mind. */
    Optional<String> subtypes(Rule rule) {
        Map<String, Long> counts = new TreeMap<>();
        for (Rule.Clause clause : rule.applicability()) {
            if (clause.facet() instanceof Facet.OfEntity facet
                    && facet.name().patterns().isEmpty()) {
                List<Entity> named = named(facet.name());
                named.stream()
                        .filter(entity -> !entity.isAbstract())
                        .forEach(entity -> counts.putAll(instances.counts(entity.name())));
                named.forEach(entity -> counts.remove(entity.name()));
            }
        }
        counts.values().removeIf(count -> count == 0);
        return counts.isEmpty()
                ? Optional.empty()
                : Optional.of("An entity facet matches no subtype, and the model has "
                        + Values.list(counts.entrySet().stream()
                                .map(each -> each.getValue() + " " + Kind.upper(each.getKey()))
                                .toList())
                        + ".");
    }
}

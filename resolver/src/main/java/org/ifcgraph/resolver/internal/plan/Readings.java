package org.ifcgraph.resolver.internal.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.resolver.internal.text.Link;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;

/** The ways in which some entities have an attribute of one name. */
final class Readings {

    /** The owners that store the attribute in one form, and what it can hold there. */
    record Reading(
            Source.Form form,
            String attribute,
            Set<Entity> owners,
            Set<Entity> targets,
            Set<String> plainTypes,
            Map<String, String> types) {

        boolean isInverse() {
            return form == Source.Form.INVERSE;
        }

        /** How many of a link's positions pick among the members, rather than within one. */
        int positionsUsed() {
            return form == Source.Form.VALUE || form == Source.Form.TYPED_VALUE ? 0 : 1;
        }

        /** Whether the link picks one inner list, which as a collection passes on its members. */
        boolean passesOnMembers(Link link) {
            return form == Source.Form.NESTED_VALUES && link.positions().size() == 1;
        }
    }

    private record Key(Source.Form form, String attribute) {}

    private final TypeSystem types;
    private final Map<Key, Reading> readings = new LinkedHashMap<>();
    private final Map<Type, Set<Entity>> targets = new HashMap<>();
    private final Set<String> sets = new HashSet<>();

    /** A collection whose own defined type is {@code wholeAs} is read as one value of that type. */
    Readings(TypeSystem types, Set<Entity> entities, String name, Optional<Declaration> wholeAs) {
        this.types = types;
        Set<String> whole = wholeAs.map(types::valuesOf).orElse(Set.of());
        for (Entity entity : entities) {
            entity.attribute(name).filter(found -> !found.derived()).ifPresent(found -> direct(entity, found, whole));
            entity.inverse(name)
                    .ifPresent(
                            found -> add(Source.Form.INVERSE, found.name(), entity, new Type.Named(found.referrer())));
        }
    }

    Collection<Reading> all() {
        return readings.values();
    }

    Set<Entity> targets() {
        Set<Entity> all = new LinkedHashSet<>();
        all().forEach(reading -> all.addAll(reading.targets()));
        return all;
    }

    /** The type's name, if it is a typed set of references that the attribute can hold. */
    Optional<String> typedSet(Optional<Declaration> type) {
        return type.map(Declaration::name).filter(sets::contains);
    }

    private void direct(Entity owner, Attribute attribute, Set<String> whole) {
        Type type = attribute.type();
        int lists = 0;
        Type inner = type;
        for (Optional<Type> member = types.member(type); member.isPresent(); member = types.member(inner)) {
            inner = member.get();
            lists++;
        }
        Domain domain = types.domains().of(inner);
        Type member = types.member(type).orElse(type);
        if (!targetsOf(type).isEmpty()) {
            Set<String> typedSets = typedMembers(domain, false);
            sets.addAll(typedSets);
            Source.Form single = typedSets.isEmpty() ? Source.Form.REFERENCE : Source.Form.REFERENCE_OR_SET;
            add(
                    lists == 0 ? single : lists == 1 ? Source.Form.REFERENCES : Source.Form.NESTED_REFERENCES,
                    attribute.name(),
                    owner,
                    member);
        }
        if (domain instanceof Domain.Choice) {
            if (domain.holdsPlainValues() && lists <= 1) {
                add(lists == 0 ? Source.Form.TYPED_VALUE : Source.Form.TYPED_VALUES, attribute.name(), owner, member)
                        .plainTypes()
                        .addAll(typedMembers(domain, true));
            }
        } else if (lists == 0 || (lists == 1 && whole.contains(type.toString()))) {
            add(Source.Form.VALUE, attribute.name(), owner, type).plainTypes().add(type.toString());
        } else if (lists <= 2) {
            add(lists == 1 ? Source.Form.VALUES : Source.Form.NESTED_VALUES, attribute.name(), owner, member)
                    .plainTypes()
                    .add(member.toString());
        }
    }

    private static Set<String> typedMembers(Domain domain, boolean plain) {
        return domain instanceof Domain.Choice choice
                ? choice.types().values().stream()
                        .filter(type -> type.domain().holdsPlainValues() == plain)
                        .map(Domain.Member::name)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private Reading add(Source.Form form, String attribute, Entity owner, Type gives) {
        Reading reading = readings.computeIfAbsent(
                new Key(form, attribute),
                key -> new Reading(
                        form,
                        attribute,
                        new LinkedHashSet<>(),
                        new LinkedHashSet<>(),
                        new TreeSet<>(),
                        new TreeMap<>()));
        reading.owners().add(owner);
        reading.targets().addAll(targetsOf(gives));
        reading.types().put(owner.name(), gives.toString());
        return reading;
    }

    private Set<Entity> targetsOf(Type type) {
        return targets.computeIfAbsent(type, types::entities);
    }
}

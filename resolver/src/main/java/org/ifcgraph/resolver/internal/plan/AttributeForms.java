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

/** Groups some entities by the form in which they store an attribute of one name. */
final class AttributeForms {

    /** The entities that store the attribute in one form, and what it can hold in that form. */
    record Group(
            AttributeSource.Form form,
            String attribute,
            Set<Entity> owners,
            Set<Entity> targets,
            Set<String> plainTypes,
            Map<String, String> types) {

        boolean isInverse() {
            return form == AttributeSource.Form.INVERSE;
        }

        /** How many of a link's positions select a member. The remaining ones index into that member. */
        int positionsUsed() {
            return form == AttributeSource.Form.VALUE || form == AttributeSource.Form.TYPED_VALUE ? 0 : 1;
        }

        /** Whether the link selects one inner list, which is then replaced by its members. */
        boolean passesOnMembers(Link link) {
            return form == AttributeSource.Form.NESTED_VALUES
                    && link.positions().size() == 1;
        }
    }

    private record Key(AttributeSource.Form form, String attribute) {}

    private final TypeSystem types;
    private final Map<Key, Group> readings = new LinkedHashMap<>();
    private final Map<Type, Set<Entity>> targets = new HashMap<>();
    private final Set<String> sets = new HashSet<>();

    /** A collection whose own defined type is {@code wholeAs} is read as one value of that type. */
    AttributeForms(TypeSystem types, Set<Entity> entities, String name, Optional<Declaration> wholeAs) {
        this.types = types;
        Set<String> whole = wholeAs.map(types::valuesOf).orElse(Set.of());
        for (Entity entity : entities) {
            entity.attribute(name).filter(found -> !found.derived()).ifPresent(found -> direct(entity, found, whole));
            entity.inverse(name)
                    .ifPresent(found ->
                            add(AttributeSource.Form.INVERSE, found.name(), entity, new Type.Named(found.referrer())));
        }
    }

    Collection<Group> all() {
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
            AttributeSource.Form single =
                    typedSets.isEmpty() ? AttributeSource.Form.REFERENCE : AttributeSource.Form.REFERENCE_OR_SET;
            add(
                    lists == 0
                            ? single
                            : lists == 1 ? AttributeSource.Form.REFERENCES : AttributeSource.Form.NESTED_REFERENCES,
                    attribute.name(),
                    owner,
                    member);
        }
        if (domain instanceof Domain.Choice) {
            if (domain.holdsPlainValues() && lists <= 1) {
                add(
                                lists == 0 ? AttributeSource.Form.TYPED_VALUE : AttributeSource.Form.TYPED_VALUES,
                                attribute.name(),
                                owner,
                                member)
                        .plainTypes()
                        .addAll(typedMembers(domain, true));
            }
        } else if (lists == 0 || (lists == 1 && whole.contains(type.toString()))) {
            add(AttributeSource.Form.VALUE, attribute.name(), owner, type)
                    .plainTypes()
                    .add(type.toString());
        } else if (lists <= 2) {
            add(
                            lists == 1 ? AttributeSource.Form.VALUES : AttributeSource.Form.NESTED_VALUES,
                            attribute.name(),
                            owner,
                            member)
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

    private Group add(AttributeSource.Form form, String attribute, Entity owner, Type gives) {
        Group reading = readings.computeIfAbsent(
                new Key(form, attribute),
                key -> new Group(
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

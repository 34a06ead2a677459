package org.ifcgraph.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.schema.shared.Facts;
import org.jspecify.annotations.Nullable;

/** An entity, including the attributes and inverse attributes that it inherits. */
public final class Entity implements Declaration {
    private final String name;
    private final boolean isAbstract;
    private final List<String> lineage;
    private final List<Attribute> attributes;
    private final List<Inverse> inverses;
    private final List<String> derivedAttributes;

    Entity(Facts.EntityFacts facts, @Nullable Entity supertype) {
        name = facts.name();
        isAbstract = facts.isAbstract();
        List<String> names = new ArrayList<>(List.of(name));
        List<Attribute> explicit = new ArrayList<>();
        List<Inverse> inverse = new ArrayList<>();
        Set<String> derived = new LinkedHashSet<>();
        if (supertype != null) {
            names.addAll(supertype.lineage);
            explicit.addAll(supertype.attributes);
            inverse.addAll(supertype.inverses);
            derived.addAll(supertype.derivedAttributes);
        }
        for (Attribute own : facts.attributes()) {
            int inherited = indexOf(explicit, own.name());
            if (inherited < 0) {
                explicit.add(own);
            } else {
                Attribute first = explicit.get(inherited);
                explicit.set(inherited, new Attribute(first.name(), first.owner(), own.type(), own.optional(), false));
            }
        }
        for (String own : facts.derived()) {
            int inherited = indexOf(explicit, own);
            if (inherited >= 0) {
                Attribute first = explicit.get(inherited);
                explicit.set(
                        inherited, new Attribute(first.name(), first.owner(), first.type(), first.optional(), true));
            }
            derived.add(own);
        }
        for (Inverse own : facts.inverses()) {
            inverse.removeIf(inherited -> inherited.name().equalsIgnoreCase(own.name()));
            inverse.add(own);
        }
        lineage = List.copyOf(names);
        attributes = List.copyOf(explicit);
        inverses = List.copyOf(inverse);
        derivedAttributes = List.copyOf(derived);
    }

    private static int indexOf(List<Attribute> attributes, String name) {
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether the entity is abstract, so that only its subtypes may have instances. */
    public boolean isAbstract() {
        return isAbstract;
    }

    /** This entity's name, then its supertypes' names, nearest first. */
    public List<String> lineage() {
        return lineage;
    }

    /** Whether this is the named entity or one of its subtypes. The name must be spelled as in the schema. */
    public boolean isA(String entity) {
        return lineage.contains(entity);
    }

    /** The attributes of an instance's record, in file order. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** The attribute of that name, in any letter case. */
    public Optional<Attribute> attribute(String name) {
        int index = indexOf(attributes, name);
        return index < 0 ? Optional.empty() : Optional.of(attributes.get(index));
    }

    /** The inverse attributes. */
    public List<Inverse> inverses() {
        return inverses;
    }

    /** The inverse attribute of that name, in any letter case. */
    public Optional<Inverse> inverse(String name) {
        return inverses.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The names of the derived attributes. The schema computes their values, so files do not contain them. */
    public List<String> derivedAttributes() {
        return derivedAttributes;
    }

    @Override
    public String toString() {
        return name;
    }
}

package org.ifcgraph.validation.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.jspecify.annotations.Nullable;

/** Where the instances of one entity have each attribute. */
public final class EntityLayout {
    /** How the value of an attribute is found. */
    sealed interface Source {}

    record Explicit(Decoder decoder) implements Source {}

    record Derived(String key) implements Source {}

    record Referrers(Inverse inverse) implements Source {}

    /** The explicit attributes take the first slots, in file order. */
    record Member(int slot, Source source) {}

    private final @Nullable Entity entity;
    private final TypeNames names;
    private final List<String> explicit = new ArrayList<>();
    private final Map<String, Member> members = new HashMap<>();

    /** For an entity that the schema does not have. */
    EntityLayout(String ifcType) {
        this.entity = null;
        this.names = new TypeNames(ifcType, List.of());
    }

    EntityLayout(Entity entity, TypeTable types) {
        this.entity = entity;
        this.names = types.namesOf(entity);
        for (Attribute attribute : entity.attributes()) {
            explicit.add(keyOf(attribute.name()));
            add(attribute.name(), new Explicit(types.decoderOf(entity, attribute)));
        }
        for (String derived : entity.derivedAttributes()) {
            add(derived, new Derived(keyOf(derived)));
        }
        for (Inverse inverse : entity.inverses()) {
            add(inverse.name(), new Referrers(inverse));
        }
    }

    /** Bound code has interned keys too, so a look-up compares no characters. */
    private static String keyOf(String name) {
        return Facts.key(name).intern();
    }

    private void add(String name, Source source) {
        String key = keyOf(name);
        Member redeclared = members.get(key);
        members.put(key, new Member(redeclared == null ? members.size() : redeclared.slot(), source));
    }

    @Nullable
    Entity entity() {
        return entity;
    }

    TypeNames names() {
        return names;
    }

    List<String> explicit() {
        return explicit;
    }

    int slots() {
        return members.size();
    }

    @Nullable
    Member member(String key) {
        return members.get(key);
    }
}

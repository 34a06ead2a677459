package org.ifcgraph.schema;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.schema.shared.SchemaTable;

/** One edition of a schema. Immutable and safe to share between threads. */
public final class Schema {
    private final String edition;
    private final Facts facts;
    private final boolean bundled;
    private final Map<String, Declaration> byName = new LinkedHashMap<>();
    private final List<Entity> entities;

    Schema(String edition, Facts facts, boolean bundled) {
        this.edition = edition;
        this.facts = facts;
        this.bundled = bundled;
        facts.types().forEach(type -> byName.put(Facts.key(type.name()), type));
        Map<String, Facts.EntityFacts> written = new HashMap<>();
        facts.entities().forEach(entity -> written.put(entity.name(), entity));
        entities = facts.entities().stream()
                .map(entity -> inherit(entity, written))
                .toList();
    }

    private Entity inherit(Facts.EntityFacts entity, Map<String, Facts.EntityFacts> written) {
        if (byName.get(Facts.key(entity.name())) instanceof Entity done) {
            return done;
        }
        String supertype = entity.supertype();
        Entity result =
                new Entity(entity, supertype == null ? null : inherit(requireNonNull(written.get(supertype)), written));
        byName.put(Facts.key(entity.name()), result);
        return result;
    }

    /** The edition's name, such as {@code IFC4_ADD2_TC1}. */
    public String edition() {
        return edition;
    }

    /** The name after the SCHEMA keyword, such as {@code IFC4}. Several editions can have the same identifier. */
    public String identifier() {
        return facts.identifier();
    }

    /** Whether this edition ships with ifcgraph. */
    public boolean isBundled() {
        return bundled;
    }

    /** Every entity and type. */
    public Collection<Declaration> declarations() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** Every entity. */
    public List<Entity> entities() {
        return entities;
    }

    /** The entity or type of that name, in any letter case. */
    public Optional<Declaration> declaration(String name) {
        return Optional.ofNullable(byName.get(Facts.key(name)));
    }

    /** The declaration that a named type refers to. The type must come from this schema. */
    public Declaration declaration(Type.Named type) {
        return declaration(type.name())
                .orElseThrow(() -> new IllegalArgumentException(type + " is not declared in " + edition));
    }

    /** The entity of that name, in any letter case. */
    public Optional<Entity> entity(String name) {
        return byName.get(Facts.key(name)) instanceof Entity entity ? Optional.of(entity) : Optional.empty();
    }

    /** The entities, defined types and enumerations that a select allows, including those of nested selects. */
    public List<Declaration> members(Declaration.Select select) {
        Set<Declaration> found = new LinkedHashSet<>();
        for (Type.Named member : select.members()) {
            Declaration declared = declaration(member);
            if (declared instanceof Declaration.Select nested) {
                found.addAll(members(nested));
            } else {
                found.add(declared);
            }
        }
        return List.copyOf(found);
    }

    /** This schema's facts as text, which {@link Schemas#fromTable} reads. */
    public String toTable() {
        return SchemaTable.write(facts);
    }

    @Override
    public String toString() {
        return edition;
    }
}

package org.ifcgraph.cypher.shared.value;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/** Computes and caches the domains of one schema's types. Thread-safe. */
public final class Domains {
    private final Schema schema;
    private final Map<String, Domain> known = new HashMap<>();

    public Domains(Schema schema) {
        this.schema = schema;
    }

    public synchronized Domain of(Type type) {
        if (type instanceof Type.Aggregate list) {
            return new Domain.ListOf(of(list.member()));
        }
        if (!(type instanceof Type.Named named)) {
            return new Domain.Plain((Type.Simple) type);
        }
        Domain domain = known.get(named.name());
        if (domain == null) {
            domain = declared(schema.declaration(named));
            known.put(named.name(), domain);
        }
        return domain;
    }

    /** The defined type or enumeration of that name, in any letter case. */
    public Optional<Domain.Member> member(String name) {
        return schema.declaration(name)
                .filter(type -> type instanceof Declaration.Defined || type instanceof Declaration.Enumeration)
                .map(type -> new Domain.Member(type.name(), of(new Type.Named(type.name()))));
    }

    private Domain declared(Declaration declared) {
        if (declared instanceof Declaration.Defined defined) {
            return of(defined.underlying());
        }
        if (declared instanceof Declaration.Enumeration enumeration) {
            return new Domain.Literals(enumeration.name(), Set.copyOf(enumeration.literals()));
        }
        Set<String> entities = new LinkedHashSet<>();
        Map<String, Domain.Member> types = new LinkedHashMap<>();
        for (Declaration member :
                declared instanceof Declaration.Select select ? schema.members(select) : List.of(declared)) {
            if (member instanceof Entity) {
                entities.add(member.name());
            } else {
                admit(member.name(), types);
            }
        }
        // A select also accepts any type that is based on one of its members.
        boolean grew = !types.isEmpty();
        while (grew) {
            int before = types.size();
            for (Declaration other : schema.declarations()) {
                if (other instanceof Declaration.Defined defined
                        && defined.underlying() instanceof Type.Named base
                        && types.containsKey(base.name().toUpperCase(Locale.ROOT))) {
                    admit(other.name(), types);
                }
            }
            grew = types.size() > before;
        }
        return new Domain.Choice(declared.name(), entities, types);
    }

    private void admit(String type, Map<String, Domain.Member> types) {
        types.putIfAbsent(type.toUpperCase(Locale.ROOT), new Domain.Member(type, of(new Type.Named(type))));
    }
}

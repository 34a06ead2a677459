package org.ifcgraph.schema.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Type;

/** Rewrites each name to the spelling of its declaration, and rejects unknown names and circular definitions. */
public final class NameBinder {
    private static final int MAX_DEPTH = 64;

    private final String source;
    private final Facts facts;
    private final Map<String, String> spelling = new HashMap<>();
    private final Map<String, Declaration> types = new HashMap<>();
    private final Map<String, Facts.EntityFacts> entities = new HashMap<>();
    private final Set<String> acyclic = new HashSet<>();

    public NameBinder(String source, Facts facts) {
        this.source = source;
        this.facts = facts;
    }

    public Facts bind() {
        for (Declaration type : facts.types()) {
            declare(type.name());
            types.put(type.name(), type);
        }
        for (Facts.EntityFacts entity : facts.entities()) {
            declare(entity.name());
            entities.put(entity.name(), entity);
        }
        facts.types().forEach(type -> checkAcyclic(new Type.Named(type.name()), 0));
        return new Facts(
                facts.identifier(),
                facts.types().stream().map(this::declaration).toList(),
                facts.entities().stream().map(this::entity).toList());
    }

    private void declare(String name) {
        if (spelling.put(Facts.key(name), name) != null) {
            throw error(name + " is declared twice");
        }
    }

    private void checkAcyclic(Type type, int depth) {
        if (depth > MAX_DEPTH) {
            throw error("the definition of " + type + " is circular or nests too deep");
        }
        if (type instanceof Type.Aggregate list) {
            checkAcyclic(list.member(), depth + 1);
        } else if (type instanceof Type.Named named && !acyclic.contains(named.name())) {
            Declaration declared = types.get(spelled(named.name()));
            if (declared instanceof Declaration.Defined defined) {
                checkAcyclic(defined.underlying(), depth + 1);
            } else if (declared instanceof Declaration.Select select) {
                select.members().forEach(member -> checkAcyclic(member, depth + 1));
            }
            acyclic.add(named.name());
        }
    }

    private Declaration declaration(Declaration type) {
        if (type instanceof Declaration.Defined defined) {
            return new Declaration.Defined(type.name(), type(defined.underlying()));
        }
        if (type instanceof Declaration.Select select) {
            return new Declaration.Select(
                    type.name(),
                    select.members().stream()
                            .map(member -> new Type.Named(spelled(member.name())))
                            .toList());
        }
        return type;
    }

    private Facts.EntityFacts entity(Facts.EntityFacts entity) {
        List<Facts.EntityFacts> lineage = lineage(entity.name());
        return new Facts.EntityFacts(
                entity.name(),
                lineage.size() > 1 ? lineage.get(1).name() : null,
                entity.isAbstract(),
                entity.attributes().stream()
                        .map(own -> new Attribute(own.name(), own.owner(), type(own.type()), own.optional(), false))
                        .toList(),
                entity.derived(),
                entity.inverses().stream().map(this::inverse).toList());
    }

    private Inverse inverse(Inverse inverse) {
        List<Facts.EntityFacts> lineage = lineage(inverse.referrer());
        // A redeclared attribute keeps the spelling that it has in the supertype.
        String attribute = lineage.stream()
                .flatMap(entity -> entity.attributes().stream())
                .map(Attribute::name)
                .filter(inverse.attribute()::equalsIgnoreCase)
                .reduce((nearer, further) -> further)
                .orElseThrow(() -> error(inverse.owner() + "." + inverse.name() + " is the inverse of "
                        + inverse.referrer() + "." + inverse.attribute() + ", which is not declared"));
        return new Inverse(inverse.name(), inverse.owner(), lineage.get(0).name(), attribute, inverse.collection());
    }

    private List<Facts.EntityFacts> lineage(String start) {
        List<Facts.EntityFacts> lineage = new ArrayList<>();
        String name = start;
        while (name != null) {
            Facts.EntityFacts entity = entities.get(spelled(name));
            if (entity == null) {
                throw error(name + " is used as an entity but is a type");
            }
            if (lineage.size() > MAX_DEPTH) {
                throw error("the supertypes of " + start + " are circular or nest too deep");
            }
            lineage.add(entity);
            name = entity.supertype();
        }
        return lineage;
    }

    private Type type(Type type) {
        if (type instanceof Type.Aggregate list) {
            return new Type.Aggregate(list.kind(), type(list.member()));
        }
        return type instanceof Type.Named named ? new Type.Named(spelled(named.name())) : type;
    }

    private String spelled(String name) {
        String declared = spelling.get(Facts.key(name));
        if (declared == null) {
            throw error(name + " is used but not declared");
        }
        return declared;
    }

    private IfcGraphException error(String cause) {
        return new IfcGraphException(source + ": " + cause + ExpressFile.REMEDY);
    }
}

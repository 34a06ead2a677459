package org.ifcgraph.validation.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.validation.internal.compile.Program;
import org.ifcgraph.validation.internal.compile.Rule;

/** Works out once, for each entity, what its instances must be checked for. Threads may share it. */
final class EntityChecks {
    /** @param rule the name under which a fault is reported */
    record AttributeCheck(Attribute attribute, String rule, TypeCheck type) {}

    record InverseCheck(Inverse inverse, int least, int most) {}

    /** @param positions where an instance's record has the rule's attributes */
    record UniqueCheck(Constraints.Unique rule, List<Integer> positions) {}

    record OfEntity(
            List<AttributeCheck> attributes,
            List<InverseCheck> inverses,
            List<UniqueCheck> uniques,
            List<Rule> rules) {}

    private final Program program;
    private final Schema schema;
    private final Constraints constraints;
    private final Map<Entity, OfEntity> entities = new ConcurrentHashMap<>();
    private final Map<String, TypeCheck> types = new ConcurrentHashMap<>();

    EntityChecks(Edition edition) {
        this.program = edition.program();
        this.schema = program.schema();
        this.constraints = edition.constraints();
    }

    OfEntity of(Entity entity) {
        OfEntity known = entities.get(entity);
        return known != null ? known : entities.computeIfAbsent(entity, this::plan);
    }

    private OfEntity plan(Entity entity) {
        List<AttributeCheck> attributes = entity.attributes().stream()
                .map(each -> new AttributeCheck(
                        each,
                        each.owner() + "." + each.name(),
                        check(each.type(), constraints.ofAttribute(entity, each.name()), 0)))
                .toList();
        List<InverseCheck> inverses = new ArrayList<>();
        for (Inverse inverse : entity.inverses()) {
            Constraints.Bounds bounds =
                    constraints.ofAttribute(entity, inverse.name()).bounds(0);
            if (!inverse.collection()) {
                inverses.add(new InverseCheck(inverse, 1, 1));
            } else if (bounds.low() > 0 || bounds.high() != Constraints.UNLIMITED) {
                inverses.add(new InverseCheck(inverse, bounds.low(), bounds.high()));
            }
        }
        List<UniqueCheck> uniques = constraints.uniques().stream()
                .filter(rule -> entity.isA(rule.entity()))
                .map(rule -> new UniqueCheck(
                        rule,
                        rule.attributes().stream()
                                .map(name -> entity.attribute(name)
                                        .map(entity.attributes()::indexOf)
                                        .orElse(-1))
                                .toList()))
                .toList();
        List<Rule> rules = entity.lineage().stream()
                .flatMap(owner -> program.whereRules(owner).stream())
                .toList();
        return new OfEntity(attributes, inverses, uniques, rules);
    }

    private TypeCheck check(Type type, Constraints.Limits limits, int depth) {
        if (type instanceof Type.Aggregate aggregate) {
            return new TypeCheck.Aggregate(
                    aggregate.kind(), limits.bounds(depth), check(aggregate.member(), limits, depth + 1));
        }
        return type instanceof Type.Named named
                ? check(schema.declaration(named))
                : new TypeCheck.Simple((Type.Simple) type, limits);
    }

    private TypeCheck check(Declaration declaration) {
        TypeCheck known = types.get(declaration.name());
        if (known == null) {
            known = build(declaration);
            types.put(declaration.name(), known);
        }
        return known;
    }

    private TypeCheck build(Declaration declaration) {
        String name = declaration.name();
        if (declaration instanceof Declaration.Defined defined) {
            TypeCheck underlying = name.equals("IfcGloballyUniqueId")
                    ? new TypeCheck.GlobalId()
                    : check(defined.underlying(), constraints.ofType(name), 0);
            return new TypeCheck.Defined(name, underlying, program.whereRules(name));
        }
        if (declaration instanceof Declaration.Enumeration enumeration) {
            return new TypeCheck.Enumeration(name, new LinkedHashSet<>(enumeration.literals()));
        }
        Set<String> allowed = new HashSet<>();
        Map<String, Supplier<TypeCheck>> typed = new HashMap<>();
        for (Declaration member :
                declaration instanceof Declaration.Select select ? schema.members(select) : List.of(declaration)) {
            if (member instanceof Entity) {
                allowed.add(member.name());
            } else {
                // Built on demand, because a member may contain its own select.
                typed.put(Facts.key(member.name()), () -> check(member));
            }
        }
        return new TypeCheck.Choice(name, allowed, typed);
    }
}

package org.ifcgraph.resolver.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/**
 * Answers the questions about one schema's types that {@link Binder} needs. Sets of entities are in the schema's order.
 */
public final class TypeSystem {
    /** Matches the start of the name of an anonymous list type. */
    private static final Pattern ANONYMOUS = Pattern.compile("(?:LIST|SET|BAG|ARRAY) OF (.*)");

    private static final Map<Schema, TypeSystem> KNOWN = new ConcurrentHashMap<>();

    private final Schema schema;
    private final Domains domains;
    private final Map<String, Optional<Domain>> domainsByName = new ConcurrentHashMap<>();
    private final List<String> listTypes;
    private final Map<String, List<Entity>> children = new HashMap<>();

    private TypeSystem(Schema schema) {
        this.schema = schema;
        this.domains = new Domains(schema);
        this.listTypes = schema.declarations().stream()
                .map(Declaration::name)
                .filter(name -> member(new Type.Named(name)).isPresent())
                .toList();
        for (Entity entity : schema.entities()) {
            children.computeIfAbsent(
                            entity.lineage().size() > 1 ? entity.lineage().get(1) : "", any -> new ArrayList<>())
                    .add(entity);
        }
    }

    public static TypeSystem of(Schema schema) {
        return schema.isBundled() ? KNOWN.computeIfAbsent(schema, TypeSystem::new) : new TypeSystem(schema);
    }

    public Schema schema() {
        return schema;
    }

    public Domains domains() {
        return domains;
    }

    Set<Entity> all() {
        return new LinkedHashSet<>(schema.entities());
    }

    /** The entities whose instances a type holds, at any depth of list. */
    Set<Entity> entities(Type type) {
        Set<String> tops = new HashSet<>();
        addEntities(domains.of(type), tops);
        return below(tops);
    }

    private static void addEntities(Domain domain, Set<String> tops) {
        if (domain instanceof Domain.ListOf list) {
            addEntities(list.member(), tops);
        } else if (domain instanceof Domain.Choice choice) {
            tops.addAll(choice.entities());
            choice.types().values().forEach(member -> addEntities(member.domain(), tops));
        }
    }

    private Set<Entity> below(Set<String> tops) {
        Set<Entity> found = new LinkedHashSet<>();
        for (Entity entity : schema.entities()) {
            if (!Collections.disjoint(tops, entity.lineage())) {
                found.add(entity);
            }
        }
        return found;
    }

    /** The entities whose instances are of this type. */
    Set<Entity> instancesOf(Declaration type) {
        return domains.of(new Type.Named(type.name())) instanceof Domain.Choice choice
                ? below(choice.entities())
                : Set.of();
    }

    /** The defined types and enumerations whose values are of this type. */
    Set<String> valuesOf(Declaration type) {
        Set<String> names = new TreeSet<>();
        if (domains.of(new Type.Named(type.name())) instanceof Domain.Choice choice) {
            choice.types().values().forEach(member -> names.add(member.name()));
        } else {
            schema.declarations().stream()
                    .filter(other -> standsOn(other, type))
                    .forEach(other -> names.add(other.name()));
        }
        return names;
    }

    private boolean standsOn(Declaration type, Declaration base) {
        return type.name().equals(base.name())
                || (type instanceof Declaration.Defined defined
                        && defined.underlying() instanceof Type.Named named
                        && standsOn(schema.declaration(named), base));
    }

    /** The type of a collection's members, through any defined types. */
    Optional<Type> member(Type type) {
        if (type instanceof Type.Named named && schema.declaration(named) instanceof Declaration.Defined defined) {
            return member(defined.underlying());
        }
        return type instanceof Type.Aggregate list ? Optional.of(list.member()) : Optional.empty();
    }

    /** The type of a collection's members, where both types are given by name. */
    public Optional<String> member(String type) {
        Matcher anonymous = ANONYMOUS.matcher(type);
        return anonymous.matches()
                ? Optional.of(anonymous.group(1))
                : schema.declaration(type)
                        .flatMap(found -> member(new Type.Named(found.name())))
                        .map(Type::toString);
    }

    List<String> listTypes() {
        return listTypes;
    }

    static boolean isAnonymous(String type) {
        return ANONYMOUS.matcher(type).matches();
    }

    /** The domain of the type that a value carries the name of, if the schema has it. */
    public Optional<Domain> domain(String type) {
        return domainsByName.computeIfAbsent(type, this::findShape);
    }

    private Optional<Domain> findShape(String type) {
        return domains.member(type)
                .map(Domain.Member::domain)
                .or(() -> Arrays.stream(Type.Simple.values())
                        .filter(simple -> simple.name().equals(type))
                        .findFirst()
                        .map(Domain.Plain::new));
    }

    /** The attribute that names an entity's instances: Name, or else its first that is a string. */
    Optional<String> nameAttribute(Entity entity) {
        return entity.attribute("Name")
                .or(() -> entity.attributes().stream()
                        .filter(each -> domains.of(each.type()).equals(new Domain.Plain(Type.Simple.STRING)))
                        .findFirst())
                .map(Attribute::name);
    }

    /**
     * A test with as few labels as possible that accepts all wanted entities and no barred one. Other entities may pass
     * or fail.
     */
    Condition.IsA labels(Set<Entity> wanted, Set<Entity> barred) {
        List<Condition.Branch> branches = new ArrayList<>();
        cover("", wanted, above(wanted), above(barred), branches);
        return new Condition.IsA(branches);
    }

    private void cover(
            String parent,
            Set<Entity> wanted,
            Set<String> overWanted,
            Set<String> overBarred,
            List<Condition.Branch> out) {
        for (Entity entity : children.getOrDefault(parent, List.of())) {
            if (!overWanted.contains(entity.name())) {
                continue;
            }
            List<Entity> below = children.getOrDefault(entity.name(), List.of());
            boolean clean = !overBarred.contains(entity.name());
            if (wanted.contains(entity)
                    || (clean
                            && below.stream()
                                            .filter(child -> overWanted.contains(child.name()))
                                            .count()
                                    > 1)) {
                out.add(new Condition.Branch(
                        entity.name(),
                        below.stream()
                                .map(Entity::name)
                                .filter(overBarred::contains)
                                .toList()));
                Set<String> left = new HashSet<>(overWanted);
                below.stream()
                        .map(Entity::name)
                        .filter(name -> !overBarred.contains(name))
                        .forEach(left::remove);
                cover(entity.name(), wanted, left, overBarred, out);
            } else {
                cover(entity.name(), wanted, overWanted, overBarred, out);
            }
        }
    }

    private static Set<String> above(Set<Entity> entities) {
        Set<String> names = new HashSet<>();
        entities.forEach(entity -> names.addAll(entity.lineage()));
        return names;
    }

    /** The entities of a set whose supertypes are not in it. */
    static List<String> tops(Set<Entity> entities) {
        Set<String> names = entities.stream().map(Entity::name).collect(Collectors.toSet());
        return entities.stream()
                .filter(entity -> entity.lineage().stream().skip(1).noneMatch(names::contains))
                .map(Entity::name)
                .toList();
    }
}

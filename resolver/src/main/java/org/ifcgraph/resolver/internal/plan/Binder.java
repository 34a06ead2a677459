package org.ifcgraph.resolver.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.OmittedEntities;
import org.ifcgraph.resolver.internal.text.Link;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;

/** Checks a path against a schema, link by link, and plans it. */
public final class Binder {
    private final TypeSystem types;
    private final PathText path;
    private final List<Link> links;
    private final LinkErrors advice;
    private final List<PathPlan.Step> steps = new ArrayList<>();
    private final List<PathPlan.Operation> operations = new ArrayList<>();
    private final Map<String, String> memberTypes = new TreeMap<>();
    private final Set<String> needs = new TreeSet<>();
    private List<AttributeSource> values = List.of();

    /** The names by which the current instances were selected. */
    private final List<String> names = new ArrayList<>();

    /** The entities of the current values, according to the schema. */
    private Set<Entity> entities;

    private Set<String> plainTypes = Set.of();

    /** The entities that the current node can have in the graph, given that a file may refer to the wrong entity. */
    private Set<Entity> possible;

    private Binder(TypeSystem types, PathText path, Set<Entity> roots) {
        this.types = types;
        this.path = path;
        this.links = new ArrayList<>(path.links());
        this.advice = new LinkErrors(types);
        this.entities = roots;
        this.possible = roots;
    }

    /**
     * Plans a path.
     *
     * @param rootType a type that every root is known to be of, or empty
     */
    public static PathPlan bind(PathText path, TypeSystem types, String rootType) {
        if (rootType.isEmpty()) {
            return new Binder(types, path, types.all()).plan(Optional.empty());
        }
        Function<String, IfcGraphException> error =
                rootType.equals(path.links().get(0).type())
                        ? reason -> path.typeError(0, reason)
                        : IfcGraphException::new;
        Set<Entity> roots = roots(types, rootType, error);
        Set<Entity> others = types.all();
        others.removeAll(roots);
        return new Binder(types, path, roots).plan(Optional.of(types.labels(roots, others)));
    }

    /** The entities whose instances are of a type. */
    public static Set<Entity> roots(TypeSystem types, String type, Function<String, IfcGraphException> error) {
        Set<Entity> roots = types.instancesOf(types.schema()
                .declaration(type)
                .orElseThrow(() -> error.apply(new LinkErrors(types).unknownType(type))));
        if (roots.isEmpty()) {
            throw error.apply(
                    type + " has no instances to start from. Start at an entity, such as IfcPropertySingleValue.");
        }
        return roots;
    }

    private PathPlan plan(Optional<Condition.IsA> roots) {
        if (roots.isPresent()) {
            entities.forEach(entity -> needs.add(entity.name()));
        }
        for (int index = 0; index < links.size(); index++) {
            type(index);
            Link link = links.get(index);
            if (!link.attribute().isEmpty()) {
                attribute(index);
                continue;
            }
            if (!link.name().isEmpty()) {
                steps.add(new PathPlan.Keep(named(link.name(), entities)));
                names.add(link.name());
                plainTypes = entities.isEmpty() ? plainTypes : Set.of();
            }
            for (int position : link.positions()) {
                if (values.isEmpty()) {
                    steps.add(new PathPlan.Keep(new Condition.IsFirst(position)));
                } else {
                    operations.add(new PathPlan.Pick(position));
                }
                plainTypes = membersOf(plainTypes, any -> true);
            }
        }
        return new PathPlan(roots, steps, values, operations, path.typeNames(), memberTypes, types.listTypes(), needs);
    }

    private void type(int index) {
        Link link = links.get(index);
        Optional<Declaration> declared = declaration(index);
        Set<String> admitted = declared.map(types::valuesOf).orElse(Set.of());
        Set<String> before = plainTypes;
        // A typed list stays one value for a link that names its type or indexes into it.
        flatten(type -> TypeSystem.isAnonymous(type)
                || (declared.isPresent()
                        ? !admitted.contains(type)
                                && types.member(type).filter(admitted::contains).isPresent()
                        : link.positions().isEmpty()));
        if (declared.isEmpty()) {
            return;
        }
        Set<Entity> instances = types.instancesOf(declared.get());
        Set<Entity> kept = both(entities, instances);
        plainTypes = both(plainTypes, admitted);
        if (kept.isEmpty() && plainTypes.isEmpty()) {
            throw path.typeError(index, advice.ruledOut(declared.get(), entities, before));
        }
        entities = kept;
        if (!values.isEmpty()) {
            Set<String> passing = new TreeSet<>(admitted);
            instances.forEach(entity -> passing.add(entity.name()));
            operations.add(new PathPlan.Filter(passing));
        } else if (link.attribute().isEmpty()) {
            only(instances, possible).forEach(condition -> steps.add(new PathPlan.Keep(condition)));
            possible = both(possible, instances);
        }
    }

    private void flatten(Predicate<String> which) {
        Set<String> lists = new TreeSet<>();
        plainTypes.stream()
                .filter(type -> types.member(type).isPresent() && which.test(type))
                .forEach(lists::add);
        if (!lists.isEmpty() && !values.isEmpty()) {
            operations.add(new PathPlan.Flatten(lists));
        }
        plainTypes = membersOf(plainTypes, lists::contains);
    }

    private Set<String> membersOf(Set<String> current, Predicate<String> which) {
        Set<String> after = new TreeSet<>();
        for (String type : current) {
            Optional<String> member = types.member(type).filter(any -> which.test(type));
            member.ifPresent(name -> memberTypes.put(type, name));
            after.add(member.orElse(type));
        }
        return after;
    }

    private Optional<Declaration> declaration(int index) {
        String type = index < links.size() ? links.get(index).type() : "";
        return type.isEmpty()
                ? Optional.empty()
                : Optional.of(types.schema()
                        .declaration(type)
                        .orElseThrow(() -> path.typeError(index, advice.unknownType(type))));
    }

    private void attribute(int index) {
        String name = links.get(index).attribute();
        Optional<Declaration> next = index + 1 < links.size()
                ? types.schema().declaration(links.get(index + 1).type())
                : Optional.empty();
        AttributeForms readings = new AttributeForms(
                types, entities, name, links.get(index).positions().isEmpty() ? next : Optional.empty());
        if (readings.all().isEmpty()) {
            throw path.attributeError(index, advice.noAttribute(name, entities, plainTypes));
        }
        Optional<String> set = readings.typedSet(next);
        set.ifPresent(any -> absorbNextType(index));
        Link link = links.get(index);
        List<Link> rest = links.subList(index + 1, links.size());
        boolean onlyInstances = set.isPresent()
                || rest.stream()
                        .anyMatch(later ->
                                !later.attribute().isEmpty() || !later.name().isEmpty())
                || next.filter(type -> types.valuesOf(type).isEmpty()).isPresent();

        Set<Entity> rivals = new LinkedHashSet<>(possible);
        rivals.removeIf(entity ->
                entity.attribute(name).isEmpty() && entity.inverse(name).isEmpty());
        List<AttributeSource> sources = new ArrayList<>();
        for (AttributeForms.Group reading : readings.all()) {
            if (reading.form().givesInstances() || !onlyInstances) {
                sources.add(source(reading, link, rivals, set));
            }
        }
        names.clear();
        if (!link.name().isEmpty()) {
            names.add(link.name());
        }
        entities = readings.targets();
        possible = readings.all().stream().allMatch(AttributeForms.Group::isInverse) ? entities : types.all();
        Set<Entity> reached =
                next.map(type -> both(entities, types.instancesOf(type))).orElse(entities);
        reached.stream()
                .filter(entity -> OmittedEntities.isShape(entity)
                        || readings.all().stream().anyMatch(AttributeForms.Group::isInverse))
                .forEach(entity -> needs.add(entity.name()));
        plainTypes = new TreeSet<>();
        for (AttributeForms.Group reading : readings.all()) {
            Set<String> given = reading.plainTypes();
            for (int i = reading.positionsUsed();
                    i < link.positions().size() + (reading.passesOnMembers(link) ? 1 : 0);
                    i++) {
                given = membersOf(given, any -> true);
            }
            plainTypes.addAll(given);
        }
        boolean keepsLists = rest.isEmpty()
                && !link.selects()
                && sources.stream().anyMatch(source -> source.form() == AttributeSource.Form.NESTED_REFERENCES);
        if (keepsLists || sources.stream().anyMatch(source -> !source.form().givesInstances())) {
            values = sources;
        } else {
            steps.add(new PathPlan.Follow(sources));
        }
    }

    /**
     * The graph stores the members of a typed set but not the set itself, so a link that names the set's type is merged
     * into this one.
     */
    private void absorbNextType(int index) {
        Link link = links.get(index);
        Link next = links.get(index + 1);
        if (!link.selects() && next.attribute().isEmpty()) {
            links.set(index, new Link(link.type(), link.attribute(), next.name(), next.positions()));
            links.set(index + 1, Link.EMPTY);
        } else {
            links.set(index + 1, new Link("", next.attribute(), next.name(), next.positions()));
        }
    }

    private AttributeSource source(AttributeForms.Group reading, Link link, Set<Entity> rivals, Optional<String> set) {
        List<Condition> owners = new ArrayList<>(only(reading.owners(), rivals));
        List<Condition> members = new ArrayList<>();
        set.ifPresent(type -> owners.add(new Condition.HoldsType(reading.attribute(), type)));
        if (reading.attribute().equals("RelatingPropertyDefinition")
                && reading.form() == AttributeSource.Form.REFERENCE_OR_SET) {
            // If a relationship matched by the name of one of its sets, its other sets must be filtered out.
            names.forEach(name -> members.add(new Condition.SetNamed(name)));
        }
        if (!link.name().isEmpty() && reading.form().givesInstances()) {
            members.add(named(link.name(), reading.targets()));
        } else if (!link.name().isEmpty()) {
            owners.add(named(link.name(), reading.owners()));
            if (!reading.targets().isEmpty()) {
                owners.add(new Condition.HoldsNoInstances(reading.attribute()));
            }
        }
        return new AttributeSource(
                reading.form(), reading.attribute(), owners, members, link.positions(), reading.types());
    }

    private Condition named(String name, Set<Entity> candidates) {
        Map<String, Set<Entity>> byAttribute = new TreeMap<>();
        candidates.forEach(entity -> types.nameAttribute(entity)
                .ifPresent(attribute -> byAttribute
                        .computeIfAbsent(attribute, any -> new LinkedHashSet<>())
                        .add(entity)));
        List<Condition.NameAttribute> attributes = new ArrayList<>();
        byAttribute.forEach((attribute, named) -> {
            Set<Entity> rivals = new LinkedHashSet<>(candidates);
            rivals.removeIf(entity -> entity.attribute(attribute).isEmpty());
            attributes.add(new Condition.NameAttribute(attribute, only(named, rivals)));
        });
        return new Condition.Named(
                name, attributes, candidates.stream().anyMatch(entity -> entity.isA("IfcRelDefinesByProperties")));
    }

    /** The test that distinguishes {@code wanted} from the rest of {@code among}. Empty if there is no rest. */
    private List<Condition> only(Set<Entity> wanted, Set<Entity> among) {
        Set<Entity> barred = new LinkedHashSet<>(among);
        barred.removeAll(wanted);
        if (barred.isEmpty()) {
            return List.of();
        }
        return List.of(types.labels(both(wanted, among), barred));
    }

    private static <T> Set<T> both(Set<T> one, Set<T> other) {
        Set<T> shared = new LinkedHashSet<>(one);
        shared.retainAll(other);
        return shared;
    }
}

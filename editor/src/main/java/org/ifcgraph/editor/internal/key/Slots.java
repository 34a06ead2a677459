package org.ifcgraph.editor.internal.key;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.AttributeValues;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads keys on the objects of one open model. */
public final class Slots {
    /** The attributes in which a set or a complex property lists its members. */
    public static final List<String> MEMBER_LISTS = List.of("HasProperties", "Quantities", "HasQuantities");

    private static final List<String> VALUE_ATTRIBUTES = List.of(
            "NominalValue",
            "EnumerationValues",
            "ListValues",
            "LengthValue",
            "AreaValue",
            "VolumeValue",
            "CountValue",
            "WeightValue",
            "TimeValue",
            "NumberValue");

    /** So many properties of one key are enough to tell its usual type. */
    private static final int EXAMPLES = 200;

    private final ObjectRules rules;
    private final PathWalker walker;
    private final Map<String, IfcReference> paths = new HashMap<>();
    private final Map<Key, Optional<Slot.Field>> examples = new HashMap<>();
    private final Map<Key, Optional<Key>> spellings = new HashMap<>();
    private @Nullable Map<String, List<Long>> setsByName;

    public Slots(Instances instances) {
        this.rules = new ObjectRules(instances);
        this.walker = new PathWalker(rules);
    }

    public ObjectRules rules() {
        return rules;
    }

    public Slot of(Instance object, Key key) {
        String set = key.set();
        return set == null ? ofPath(object, key) : ofProperty(object, key, set);
    }

    private Slot ofPath(Instance object, Key key) {
        IfcReference path = paths.computeIfAbsent(key.name(), IfcReference::parse);
        List<PathWalker.End> ends = walker.walk(object, path);
        List<TypedValue> current =
                ends.stream().flatMap(end -> end.values().stream()).toList();
        Optional<Slot.Field> field =
                ends.size() == 1 && !path.givesTypeNames() ? ends.get(0).field() : Optional.empty();
        if (field.isEmpty()) {
            String found = ends.isEmpty()
                    ? object.ifcType() + " has nothing at " + key
                    : key + (ends.size() > 1 ? " leads to " + ends.size() + " places" : " is a list or a reference");
            return new Slot(
                    current, new Slot.ReadOnly(found + ", and only exactly one plain attribute can be edited."));
        }
        Attribute attribute = field.get().attribute();
        return new Slot(
                current,
                attribute.derived() || attribute.name().equals("GlobalId")
                        ? new Slot.ReadOnly(attribute.name() + " cannot be edited.")
                        : new Slot.OfAttribute(field.get()));
    }

    private Slot ofProperty(Instance object, Key key, String set) {
        List<ObjectProperty> found =
                rules.properties().of(object, Properties.Selection.of(Set.of(new Properties.Key(set, key.name()))));
        List<TypedValue> current = found.stream()
                .flatMap(property -> property.values().stream())
                .map(TypedValue::of)
                .toList();
        if (!object.isA("IfcObjectDefinition") && !object.isA("IfcObject") && !object.isA("IfcTypeObject")) {
            return new Slot(
                    current,
                    new Slot.ReadOnly("An " + object.ifcType()
                            + " is not an object or a type, so its properties cannot be edited."));
        }
        if (found.isEmpty()) {
            return new Slot(current, new Slot.NewProperty(example(key)));
        }
        return new Slot(current, targetOf(object, found));
    }

    private Slot.Target targetOf(Instance object, List<ObjectProperty> found) {
        ObjectProperty property = found.get(0);
        boolean isPredefined = property.source().equals(property.setInstance());
        Optional<Slot.Field> field = isPredefined
                ? requireNonNull(property.source().entity())
                        .attribute(property.name())
                        .map(attribute -> new Slot.Field(property.source(), attribute))
                : fieldOf(property.source());
        if (field.isEmpty()) {
            return new Slot.ReadOnly("It is an " + property.source().ifcType()
                    + ". Only single values, enumerated values, lists and simple quantities can be edited.");
        }
        if (property.inherited()) {
            return isPredefined
                    ? new Slot.ReadOnly(
                            "It comes from a predefined set of the object's type. Name the type's GlobalId to change it.")
                    : new Slot.NewProperty(field);
        }
        if (found.size() > 1) {
            return new Slot.ReadOnly("The object has " + found.size()
                    + " properties with this key, so it is not clear which one to change.");
        }
        List<Instance> chain = Properties.sets(object).contains(property.setInstance())
                ? chain(property.setInstance(), property.source(), new HashSet<>())
                : List.of();
        return chain.isEmpty()
                ? new Slot.ReadOnly("It overrides another property, which cannot be edited.")
                : new Slot.OwnProperty(chain, field.get());
    }

    private static List<Instance> chain(Instance from, Instance to, Set<Instance> seen) {
        if (from.equals(to)) {
            return List.of(to);
        }
        for (Instance member : seen.add(from) ? members(from) : List.<Instance>of()) {
            List<Instance> rest = chain(member, to, seen);
            if (!rest.isEmpty()) {
                return Stream.concat(Stream.of(from), rest.stream()).toList();
            }
        }
        return List.of();
    }

    public static List<Instance> members(Instance container) {
        return MEMBER_LISTS.stream()
                .flatMap(list -> container.targets(list).stream())
                .toList();
    }

    private static Optional<Slot.Field> fieldOf(Instance property) {
        return Stream.ofNullable(property.entity())
                .flatMap(entity -> VALUE_ATTRIBUTES.stream().flatMap(name -> entity.attribute(name).stream()))
                .findFirst()
                .map(attribute -> new Slot.Field(property, attribute));
    }

    /** The names of all property sets in the model. */
    public Set<String> setNames() {
        return setsByName().keySet();
    }

    private Map<String, List<Long>> setsByName() {
        if (setsByName == null) {
            Map<String, List<Long>> found = new HashMap<>();
            for (Instance set : rules.instances()
                    .of(List.of("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties"))) {
                found.computeIfAbsent(Properties.nameOf(set), any -> new ArrayList<>())
                        .add(set.stepId());
            }
            setsByName = found;
        }
        return setsByName;
    }

    /** The members of all sets with this name. The sets are read in pages, which saves round trips to a server. */
    private Stream<Instance> membersOfSets(@Nullable String name) {
        long[] sets = setsByName().getOrDefault(name, List.of()).stream()
                .mapToLong(Long::longValue)
                .toArray();
        return StreamSupport.stream(rules.instances().withStepIds(sets).spliterator(), false)
                .flatMap(set -> members(set).stream());
    }

    /** A property with this key and with the type that the model uses for it most often. */
    public Optional<Slot.Field> example(Key key) {
        return examples.computeIfAbsent(key, any -> {
            Map<Optional<String>, List<Slot.Field>> byType = membersOfSets(key.set())
                    .filter(member -> key.name().equals(member.text("Name")))
                    .flatMap(member -> fieldOf(member).stream())
                    .limit(EXAMPLES)
                    .collect(Collectors.groupingBy(this::typeOf, LinkedHashMap::new, Collectors.toList()));
            return byType.entrySet().stream()
                    .max(Comparator.comparingInt(
                            each -> each.getKey().isPresent() ? each.getValue().size() : 0))
                    .map(each -> each.getValue().get(0));
        });
    }

    /** A key that the model has, and that differs from this one only in case. It is empty if the model has this very key. */
    public Optional<Key> otherSpelling(Key key) {
        return spellings.computeIfAbsent(
                key,
                any -> example(key).isPresent()
                        ? Optional.empty()
                        : setsByName().entrySet().stream()
                                .filter(sets -> sets.getKey().equalsIgnoreCase(key.set()))
                                .flatMap(sets -> membersOfSets(sets.getKey())
                                        .map(member -> new Key(sets.getKey(), String.valueOf(member.text("Name")))))
                                .filter(other -> other.name().equalsIgnoreCase(key.name()) && !other.equals(key))
                                .findFirst());
    }

    /** The type of the values in a field. It is empty for a select that holds nothing. */
    public Optional<String> typeOf(Slot.Field field) {
        Type declared = field.attribute().type() instanceof Type.Aggregate list
                ? list.member()
                : field.attribute().type();
        boolean isSelect = declared instanceof Type.Named named
                && rules.instances().model().schema().declaration(named) instanceof Declaration.Select;
        return isSelect
                ? rules.data().of(field.owner(), field.attribute().name()).stream()
                        .map(AttributeValues.Typed::type)
                        .findFirst()
                : Optional.of(declared.toString());
    }

    /** The unit in which a value of some type is held in a slot. */
    public @Nullable Scale unitOf(Slot slot, String type, Instance object) {
        Optional<Slot.Field> field =
                slot.field().filter(each -> typeOf(each).map(type::equals).orElse(true));
        return field.isPresent()
                ? rules.units().of(field.get().owner(), field.get().attribute().name(), type, object)
                : rules.units().forMeasure(type, object);
    }
}

package org.ifcgraph.resolver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.internal.step.Blocks;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/** The meaning of a path, applied naively to a file's values in memory. It shares nothing with the compiler. */
final class Interpreter {
    sealed interface Item {
        String type();
    }

    record Instance(String type, long id) implements Item {}

    record Plain(String type, Object value) implements Item {}

    /** {@code named} is a value of a defined list type within a select, which is not taken apart unasked. */
    record Many(String type, List<Item> members, boolean named) implements Item {}

    final Schema schema;
    final Map<Long, Entity> entities = new TreeMap<>();
    private final Map<Long, List<StepValue>> records = new HashMap<>();
    private final Map<String, Set<Long>> referrers = new HashMap<>();

    Interpreter(Path file, Schema schema) {
        this.schema = schema;
        StepFile read = StepFile.scan(new StepSource(file, "file", null), header -> {}, fraction -> {});
        try (Blocks blocks = read.blocks()) {
            for (Blocks.Block block = blocks.next(); block != null; block = blocks.next()) {
                block.decode(record -> true, new Warnings(), (record, values) -> {
                    entities.put(
                            read.index().stepId(record),
                            schema.entity(read.entityNames().get(read.index().entity(record)))
                                    .orElseThrow());
                    records.put(read.index().stepId(record), values);
                });
            }
        }
        entities.forEach((id, entity) -> entity.attributes()
                .forEach(attribute -> direct(id, attribute).stream()
                        .flatMap(Interpreter::instances)
                        .forEach(target -> referrers
                                .computeIfAbsent(attribute.name() + target.id(), any -> new TreeSet<>())
                                .add(id))));
    }

    Instance instance(long id) {
        return new Instance(entities.get(id).name(), id);
    }

    List<Item> run(IfcReference path, long root) {
        List<Item> current = List.of(instance(root));
        List<String> names = new ArrayList<>();
        for (IfcReference link = path;
                link != null;
                link = link.innerReference().orElse(null)) {
            IfcReference each = link;
            List<String> keptFor = List.copyOf(names);
            current = current.stream()
                    .flatMap(item -> opened(item, each))
                    .flatMap(item -> apply(each, item, keptFor).stream())
                    .toList();
            each.attributeIdentifier().ifPresent(any -> names.clear());
            each.instanceName().ifPresent(names::add);
        }
        return path.givesTypeNames()
                ? current.stream()
                        .<Item>map(item -> new Plain("STRING", item.type()))
                        .toList()
                : current;
    }

    private Stream<Item> opened(Item item, IfcReference link) {
        boolean whole = !(item instanceof Many many)
                || (many.named()
                        && link.typeIdentifier()
                                .map(type -> isOf(item, type))
                                .orElse(!link.listPositions().isEmpty()));
        return whole ? Stream.of(item) : ((Many) item).members().stream();
    }

    private List<Item> apply(IfcReference link, Item owner, List<String> keptFor) {
        if (link.typeIdentifier().filter(type -> !isOf(owner, type)).isPresent()) {
            return List.of();
        }
        Item value = link.attributeIdentifier().isEmpty()
                ? owner
                : read(owner, link.attributeIdentifier().get()).orElse(null);
        if (value instanceof Many sets
                && link.attributeIdentifier()
                        .filter("RelatingPropertyDefinition"::equalsIgnoreCase)
                        .isPresent()) {
            Item own = read(owner, "Name").orElse(null);
            List<String> wanted = keptFor.stream()
                    .filter(name ->
                            !(own instanceof Plain plain && plain.value().equals(name)))
                    .toList();
            value = new Many(
                    sets.type(),
                    sets.members().stream()
                            .filter(set -> names(set).containsAll(wanted))
                            .toList(),
                    sets.named());
        }
        if (value != null && link.instanceName().isPresent()) {
            String name = link.instanceName().get();
            if (link.attributeIdentifier().isPresent()
                    && instances(value).findAny().isPresent()) {
                value = new Many(
                        "",
                        instances(value)
                                .filter(member -> names(member).contains(name))
                                .map(Item.class::cast)
                                .toList(),
                        false);
            } else if (!names(owner).contains(name)) {
                value = null;
            }
        }
        for (int position : link.listPositions()) {
            List<Item> members =
                    value instanceof Many many ? many.members() : value == null ? List.of() : List.of(value);
            value = position <= members.size() ? members.get(position - 1) : null;
        }
        return value == null
                ? List.of()
                : value instanceof Many many && !many.named() ? many.members() : List.of(value);
    }

    Optional<Item> read(Item owner, String name) {
        if (!(owner instanceof Instance instance)) {
            return Optional.empty();
        }
        Entity entity = entities.get(instance.id());
        return entity.attribute(name)
                .flatMap(attribute -> direct(instance.id(), attribute))
                .or(() -> entity.inverse(name)
                        .map(inverse -> new Many(
                                "",
                                referrers.getOrDefault(inverse.attribute() + instance.id(), Set.of()).stream()
                                        .filter(id -> entities.get(id).isA(inverse.referrer()))
                                        .<Item>map(this::instance)
                                        .toList(),
                                false)));
    }

    private Optional<Item> direct(long id, Attribute attribute) {
        return Optional.ofNullable(item(
                attribute.type(),
                records.get(id).get(entities.get(id).attributes().indexOf(attribute)),
                false));
    }

    private Item item(Type type, StepValue value, boolean inSelect) {
        Type base = base(type);
        if (value instanceof StepValue.Typed typed) {
            return item(
                    new Type.Named(
                            schema.declaration(typed.type()).orElseThrow().name()),
                    typed.value(),
                    true);
        } else if (value instanceof StepValue.Items items) {
            List<Item> members = items.members().stream()
                    .map(member -> item(((Type.Aggregate) base).member(), member, false))
                    .toList();
            return new Many(
                    type.toString(), members, inSelect && members.stream().noneMatch(Instance.class::isInstance));
        } else if (value instanceof StepValue.Reference reference) {
            return instance(reference.stepId());
        } else if (value instanceof StepValue.Literal literal) {
            return new Plain(
                    type.toString(),
                    base instanceof Type.Named
                            ? literal.name()
                            : Map.of("T", true, "F", false, "U", "UNKNOWN").get(literal.name()));
        } else if (value instanceof StepValue.Int whole) {
            return new Plain(
                    type.toString(),
                    base == Type.Simple.REAL ? (Object) (double) whole.value() : (Object) whole.value());
        } else if (value instanceof StepValue.Real real) {
            return new Plain(type.toString(), real.value());
        } else if (value instanceof StepValue.Binary binary) {
            return new Plain(type.toString(), binary.digits());
        }
        return value instanceof StepValue.Text text ? new Plain(type.toString(), text.value()) : null;
    }

    private Type base(Type type) {
        return type instanceof Type.Named named && schema.declaration(named) instanceof Declaration.Defined defined
                ? base(defined.underlying())
                : type;
    }

    boolean isOf(Item item, String type) {
        Declaration wanted = schema.declaration(type).orElseThrow();
        if (wanted instanceof Declaration.Select select) {
            return select.members().stream().anyMatch(member -> isOf(item, member.name()));
        }
        if (item instanceof Instance instance) {
            return entities.get(instance.id()).isA(wanted.name());
        }
        return item.type().equals(wanted.name())
                || (schema.declaration(item.type()).orElse(null) instanceof Declaration.Defined defined
                        && isOf(new Plain(defined.underlying().toString(), ""), type));
    }

    List<String> names(Item item) {
        List<String> names = new ArrayList<>();
        if (item instanceof Instance instance) {
            Entity entity = entities.get(instance.id());
            entity.attribute("Name")
                    .or(() -> entity.attributes().stream()
                            .filter(each -> base(each.type()) == Type.Simple.STRING)
                            .findFirst())
                    .flatMap(attribute -> direct(instance.id(), attribute))
                    .ifPresent(name -> names.add(((Plain) name).value().toString()));
            if (entity.isA("IfcRelDefinesByProperties")) {
                read(item, "RelatingPropertyDefinition").stream()
                        .flatMap(Interpreter::instances)
                        .forEach(set -> names.addAll(names(set)));
            }
        }
        return names;
    }

    static Stream<Instance> instances(Item item) {
        return item instanceof Many many
                ? many.members().stream().flatMap(Interpreter::instances)
                : item instanceof Instance one ? Stream.of(one) : Stream.empty();
    }

    static String show(Item item) {
        return item.type() + ":"
                + (item instanceof Many many
                        ? many.members().stream().map(Interpreter::show).toList()
                        : item instanceof Instance instance ? "#" + instance.id() : ((Plain) item).value());
    }

    static String show(Value value) {
        return value.type() + ":"
                + (value instanceof Value.Aggregate list
                        ? list.members().stream().map(Interpreter::show).toList()
                        : value.text());
    }
}

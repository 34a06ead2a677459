package org.ifcgraph.editor.internal.apply;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.DomainCheck;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.editor.internal.key.Key;
import org.ifcgraph.editor.internal.key.Slot;
import org.ifcgraph.editor.internal.key.Slots;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** Writes the new values of objects into a draft. */
final class ValueWriter {
    /** One value to write. It has no values if it is a removal. */
    record Write(Key key, Slot slot, List<TypedValue> values) {}

    private static final Map<String, String> QUANTITIES = Map.of(
            "LENGTHUNIT",
            "Length",
            "AREAUNIT",
            "Area",
            "VOLUMEUNIT",
            "Volume",
            "MASSUNIT",
            "Weight",
            "TIMEUNIT",
            "Time");

    private final Draft draft;
    private final Slots slots;
    private final SetOwnership ownership;
    private final Domains domains;

    ValueWriter(Slots slots, long firstNewId) {
        Instances base = slots.rules().instances();
        this.draft = new Draft(base, firstNewId);
        this.slots = slots;
        this.ownership = new SetOwnership(draft, base);
        this.domains = new Domains(base.model().schema());
    }

    /**
     * Checks that a value fits its place, before anything is written.
     *
     * @throws Refusal if it does not
     */
    void check(Instance object, Write write) {
        Slot.Target target = write.slot().target();
        if (target instanceof Slot.ReadOnly refusal) {
            throw new Refusal(refusal.reason());
        }
        if (target instanceof Slot.NewProperty
                && !write.values().isEmpty()
                && isQuantity(object, write)
                && example(write).isEmpty()) {
            quantityName(write.values().get(0));
        } else if (!write.values().isEmpty()
                && !(target instanceof Slot.NewProperty && example(write).isEmpty())) {
            encoded(object, write, write.slot().field().orElseThrow().attribute());
        }
    }

    /** Writes all the values of one object. */
    void write(Instance object, List<Write> writes) {
        Map<Instance, List<Instance>> removed = new LinkedHashMap<>();
        Set<Instance> changed = new HashSet<>();
        Map<List<Object>, Long> newSets = new HashMap<>();
        for (Write write : writes) {
            if (write.slot().target() instanceof Slot.OfAttribute end) {
                setValue(
                        draft.idOf(end.field().owner()),
                        object,
                        write,
                        end.field().attribute());
            } else if (!(write.slot().target() instanceof Slot.OwnProperty own)) {
                addProperty(object, write, changed, newSets);
            } else if (write.values().isEmpty() && own.chain().size() == 2) {
                removed.computeIfAbsent(own.chain().get(0), any -> new ArrayList<>())
                        .add(own.chain().get(1));
            } else {
                changed.add(own.chain().get(0));
                long owner = ownership.ownSet(object, own.chain().get(0));
                for (Instance member : own.chain().subList(1, own.chain().size())) {
                    owner = ownership.ownMember(owner, member);
                }
                setValue(owner, object, write, own.field().attribute());
            }
        }
        removed.forEach((set, members) -> {
            if (!changed.contains(set) && members.containsAll(Slots.members(set))) {
                ownership.removeSet(object, set);
            } else {
                members.forEach(
                        member -> ownership.replaceMember(ownership.ownSet(object, set), member, OptionalLong.empty()));
            }
        });
    }

    private void addProperty(Instance object, Write write, Set<Instance> changed, Map<List<Object>, Long> newSets) {
        String setName = requireNonNull(write.key().set());
        boolean isQuantity = isQuantity(object, write);
        String setEntity = isQuantity ? "IfcElementQuantity" : "IfcPropertySet";
        Optional<Instance> existing =
                ownSetsNamed(object, setName).filter(set -> set.isA(setEntity)).findFirst();
        existing.ifPresent(changed::add);
        long set = existing.map(each -> ownership.ownSet(object, each))
                .orElseGet(() -> newSets.computeIfAbsent(
                        List.of(setName, setEntity), any -> ownership.newSet(object, setEntity, setName)));
        Optional<Slot.Field> example = example(write);
        String quantity =
                isQuantity && example.isEmpty() ? quantityName(write.values().get(0)) : "";
        long property = draft.create(example.map(field -> field.owner().ifcType())
                .orElse(isQuantity ? "IfcQuantity" + quantity : "IfcPropertySingleValue"));
        draft.set(property, "Name", new StepValue.Text(write.key().name()));
        for (String shared : List.of("Unit", "EnumerationReference")) {
            example.map(field -> field.owner().target(shared))
                    .ifPresent(target -> draft.set(property, shared, new StepValue.Reference(target.stepId())));
        }
        String attribute =
                example.map(field -> field.attribute().name()).orElse(isQuantity ? quantity + "Value" : "NominalValue");
        setValue(
                property,
                object,
                write,
                draft.entityOf(property).attribute(attribute).orElseThrow());
        draft.append(set, ownership.memberList(set), property);
    }

    /** The property that a new one is modelled on. One of another type is no model, since the heading has then named the type. */
    private Optional<Slot.Field> example(Write write) {
        return write.slot()
                .field()
                .filter(field -> slots.typeOf(field)
                        .map(write.values().get(0).type()::equals)
                        .orElse(true));
    }

    private boolean isQuantity(Instance object, Write write) {
        String setName = requireNonNull(write.key().set());
        return example(write)
                .map(field -> field.owner().isA("IfcPhysicalQuantity"))
                .or(() -> ownSetsNamed(object, setName).findFirst().map(set -> set.isA("IfcElementQuantity")))
                .orElse(setName.startsWith("Qto_"));
    }

    private static Stream<Instance> ownSetsNamed(Instance object, String name) {
        return Properties.sets(object).stream()
                .filter(set -> Properties.nameOf(set).equals(name));
    }

    private static String quantityName(TypedValue value) {
        String name = value.type().equals("IfcCountMeasure") ? "Count" : QUANTITIES.get(Measures.kindOf(value.type()));
        if (name == null) {
            throw new Refusal(
                    "A new quantity needs to say what it measures. Add a unit or a type to its heading, such as [m2] or [IfcCountMeasure].");
        }
        return name;
    }

    private void setValue(long owner, Instance object, Write write, Attribute attribute) {
        draft.set(
                owner,
                attribute.name(),
                write.values().isEmpty() ? StepValue.Absent.UNSET : encoded(object, write, attribute));
    }

    private StepValue encoded(Instance object, Write write, Attribute attribute) {
        Domain domain = domains.of(attribute.type());
        Domain member = domain instanceof Domain.ListOf list ? list.member() : domain;
        List<StepValue> values = write.values().stream()
                .map(value -> encoded(member, value.type(), value.in(slots.unitOf(write.slot(), value.type(), object))))
                .toList();
        StepValue result =
                domain instanceof Domain.ListOf || values.size() > 1 ? new StepValue.Items(values) : values.get(0);
        if (DomainCheck.misfit(domain, result) != null) {
            throw new Refusal("'" + TypedValue.joined(write.values()) + "' does not fit " + attribute.name()
                    + ", whose type is " + attribute.type() + ".");
        }
        return result;
    }

    private static StepValue encoded(@Nullable Domain domain, String type, Object value) {
        if (domain instanceof Domain.Choice choice) {
            String name = type.toUpperCase(Locale.ROOT);
            Domain.Member member = choice.types().get(name);
            return new StepValue.Typed(name, encoded(member == null ? null : member.domain(), type, value));
        }
        Type.Simple simple = domain instanceof Domain.Plain plain ? plain.type() : null;
        if (value instanceof Boolean flag) {
            return new StepValue.Literal(flag ? "T" : "F");
        }
        if (value instanceof Number number) {
            return simple == Type.Simple.INTEGER && number.doubleValue() == (double) number.longValue()
                    ? new StepValue.Int(number.longValue())
                    : new StepValue.Real(number.doubleValue());
        }
        return domain instanceof Domain.Literals
                ? new StepValue.Literal(value.toString())
                : simple == Type.Simple.LOGICAL ? new StepValue.Literal("U") : new StepValue.Text(value.toString());
    }

    Patch finish() {
        ownership.finish();
        return draft.finish();
    }
}

package org.ifcgraph.editor.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.editor.internal.key.Heading;
import org.ifcgraph.editor.internal.key.Slot;
import org.ifcgraph.editor.internal.key.Slots;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.editor.internal.sheet.ValueWords;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.editor.internal.value.UnitSymbols;
import org.ifcgraph.editor.internal.value.ValueParser;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/** Turns one changed cell into the values that an object should have. Its methods throw an exception that says why a cell is refused. */
final class CellEditor {
    private final Slots slots;
    private final ValueParser parser;
    private final Sharers sharers;
    private final boolean changesShared;

    CellEditor(Slots slots, ValueWords words, boolean changesShared) {
        Schema schema = slots.rules().instances().model().schema();
        this.slots = slots;
        this.parser = new ValueParser(schema, words);
        this.sharers = new Sharers(schema);
        this.changesShared = changesShared;
    }

    List<TypedValue> values(Instance object, Slot slot, Heading heading, Cell cell, String unit) {
        requireWritable(slot);
        Optional<String> stated = slot.field().flatMap(slots::typeOf);
        Optional<String> usual = heading.key().set() == null
                ? Optional.empty()
                : heading.type().or(() -> slots.example(heading.key()).flatMap(slots::typeOf));
        boolean isNew = slot.target() instanceof Slot.NewProperty
                && slot.current().isEmpty()
                && slot.field()
                        .filter(field -> field.owner().isA("IfcPhysicalQuantity"))
                        .isEmpty();
        if (isNew && heading.type().isEmpty()) {
            slots.otherSpelling(heading.key()).ifPresent(other -> {
                throw new Refusal(
                        "The model spells this key " + other
                                + ". Correct the heading or, to create a separate property, add a type to it, such as [IfcLabel].");
            });
        }
        String type = (isNew ? heading.type().or(() -> stated) : stated)
                .or(() -> usual)
                .or(heading::type)
                .or(() -> UnitSymbols.measureOf(unit))
                .orElseGet(() -> parser.typeOf(cell));
        boolean isList = slot.field()
                .filter(field -> field.attribute().type() instanceof Type.Aggregate)
                .isPresent();
        List<Cell> parts = isList && cell.text().contains(";")
                ? Arrays.stream(cell.text().split(";"))
                        .filter(part -> !part.isBlank())
                        .map(part -> new Cell(cell.form(), part))
                        .toList()
                : List.of(cell);
        List<TypedValue> values = parts.stream()
                .map(part -> parser.parse(part, type, slots.unitOf(slot, type, object), unit))
                .toList();
        slot.field().ifPresent(field -> values.forEach(value -> requireAllowed(field.owner(), value)));
        return values;
    }

    void requireRemovable(Slot slot) {
        requireWritable(slot);
        if (slot.target() instanceof Slot.NewProperty) {
            throw new Refusal(
                    "The value comes from the object's type, so the object has nothing to remove. Name the type's GlobalId to remove it there.");
        }
        if (slot.target() instanceof Slot.OwnProperty own && own.chain().size() > 2) {
            throw new Refusal("It is a member of a complex property, which can be changed but not removed.");
        }
        boolean isAttribute = slot.target() instanceof Slot.OfAttribute
                || (slot.target() instanceof Slot.OwnProperty own && own.chain().size() == 1);
        Attribute attribute = slot.field().orElseThrow().attribute();
        if (isAttribute && !attribute.optional()) {
            throw new Refusal(attribute.name() + " is mandatory, so it cannot be removed.");
        }
    }

    private static void requireWritable(Slot slot) {
        if (slot.target() instanceof Slot.ReadOnly refusal) {
            throw new Refusal(refusal.reason());
        }
    }

    void requireUnshared(Instance object, Slot slot) {
        if (!changesShared
                && slot.target() instanceof Slot.OfAttribute end
                && !end.field().owner().equals(object)) {
            Set<Long> users = sharers.of(end.field().owner());
            int others = users.size() - (users.contains(object.stepId()) ? 1 : 0);
            if (others > 0) {
                throw new Refusal(
                        "The path ends at " + end.field().owner() + ", which is shared, so the edit would affect "
                                + (others + 1) + " objects. Give --shared to change it for all of them.");
            }
        }
    }

    private void requireAllowed(Instance property, TypedValue value) {
        if (property.isA("IfcPhysicalQuantity") && value.value() instanceof Number number && number.doubleValue() < 0) {
            throw new Refusal("A quantity cannot be negative.");
        }
        Instance enumeration =
                property.isA("IfcPropertyEnumeratedValue") ? property.target("EnumerationReference") : null;
        if (enumeration != null) {
            List<String> allowed = slots.rules().data().of(enumeration, "EnumerationValues").stream()
                    .map(each -> each.value().toString())
                    .toList();
            if (!allowed.contains(value.value().toString())) {
                throw new Refusal("'" + value.value() + "' is not among the values that this property allows: "
                        + String.join(", ", allowed) + ".");
            }
        }
    }
}

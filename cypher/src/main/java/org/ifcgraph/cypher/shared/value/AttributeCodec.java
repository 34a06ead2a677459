package org.ifcgraph.cypher.shared.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ifcgraph.schema.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the values of one attribute as node properties, and decodes them from properties and relationships.
 *
 * <p>Whatever the file holds, the property is an array if and only if the schema declares a collection, so a compiled
 * path can index into it. If the properties and relationships cannot reproduce a value exactly, its STEP text must also
 * be stored, under {@link AttributeKeys#step()}.
 */
public final class AttributeCodec {
    private final Attribute attribute;
    private final Domains domains;
    private final Domain domain;
    private final AttributeKeys keys;
    private final int lists;
    private final boolean holdsPlainValues;

    public AttributeCodec(Attribute attribute, Domains domains) {
        this.attribute = attribute;
        this.domains = domains;
        this.domain = domains.of(attribute.type());
        this.keys = AttributeKeys.of(attribute.name());
        this.holdsPlainValues = domain.holdsPlainValues();
        int depth = 0;
        for (Domain inner = domain; inner instanceof Domain.ListOf list; inner = list.member()) {
            depth++;
        }
        this.lists = depth;
    }

    public Attribute attribute() {
        return attribute;
    }

    public Domain domain() {
        return domain;
    }

    public AttributeKeys keys() {
        return keys;
    }

    /** The nesting depth of lists in the declared type. */
    public int lists() {
        return lists;
    }

    /** What a file holds when the attribute has no value. */
    public StepValue absent() {
        return attribute.derived() ? StepValue.Absent.DERIVED : StepValue.Absent.UNSET;
    }

    /**
     * Gives the properties for a value to {@code out}.
     *
     * @return whether {@link #decode} gives the value back, provided that it fits and its references all lead somewhere
     */
    public boolean encode(StepValue value, BiConsumer<String, Object> out) {
        if (value instanceof StepValue.Absent) {
            return value == absent();
        }
        if (domain instanceof Domain.ListOf list) {
            List<StepValue> members = members(untyped(value));
            return holdsPlainValues ? lists <= 2 && encodeList(list.member(), members, out) : noneEmpty(value);
        }
        Domain inner = domain;
        if (value instanceof StepValue.Typed typed && domain instanceof Domain.Choice choice) {
            Domain.Member type = member(choice, typed.type());
            inner = type == null ? null : type.domain();
            out.accept(keys.type(), type == null ? typed.type() : type.name());
            if (inner instanceof Domain.ListOf list) {
                if (!inner.holdsPlainValues()) {
                    return !(list.member() instanceof Domain.ListOf) && noneEmpty(typed.value());
                }
                List<Object> leaves = new ArrayList<>();
                boolean stored = addLeaves(list.member(), members(typed.value()), leaves);
                if (stored) {
                    out.accept(keys.value(), PlainValueCodec.array(leaves));
                }
                return stored;
            }
        }
        Object leaf = PlainValueCodec.encode(inner, untyped(value));
        if (leaf != null) {
            out.accept(keys.value(), leaf);
        }
        return leaf != null || value instanceof StepValue.Reference;
    }

    private boolean encodeList(Domain member, List<StepValue> members, BiConsumer<String, Object> out) {
        if (member instanceof Domain.Choice choice) {
            return encodeChoices(choice, members, out);
        }
        List<Object> leaves = new ArrayList<>(members.size());
        if (member instanceof Domain.ListOf inner) {
            long[] offsets = new long[members.size() + 1];
            for (int i = 0; i < members.size(); i++) {
                if (!addLeaves(inner.member(), members(members.get(i)), leaves)) {
                    return false;
                }
                offsets[i + 1] = leaves.size();
            }
            encodeOffsets(offsets, out);
        } else if (!addLeaves(member, members, leaves)) {
            return false;
        }
        out.accept(keys.value(), PlainValueCodec.array(leaves));
        return true;
    }

    private void encodeOffsets(long[] offsets, BiConsumer<String, Object> out) {
        long width = offsets.length > 1 ? offsets[1] : 0;
        for (int i = 1; i < offsets.length && width > 0; i++) {
            width = offsets[i] - offsets[i - 1] == width ? width : 0;
        }
        out.accept(width > 0 ? keys.width() : keys.offsets(), width > 0 ? (Object) width : offsets);
    }

    private boolean encodeChoices(Domain.Choice choice, List<StepValue> members, BiConsumer<String, Object> out) {
        List<Object> leaves = new ArrayList<>();
        List<String> types = new ArrayList<>();
        long[] positions = new long[members.size()];
        long[] offsets = new long[members.size() + 1];
        boolean nested = false;
        boolean exact = true;
        for (int i = 0; i < members.size(); i++) {
            if (!(members.get(i) instanceof StepValue.Typed typed)) {
                exact &= members.get(i) instanceof StepValue.Reference;
                continue;
            }
            Domain.Member type = member(choice, typed.type());
            Domain inner = type == null ? null : type.domain();
            boolean stored = inner instanceof Domain.ListOf list
                    ? addLeaves(list.member(), members(typed.value()), leaves)
                    : addLeaves(inner, List.of(typed.value()), leaves);
            exact &= stored;
            if (stored) {
                nested |= inner instanceof Domain.ListOf;
                positions[types.size()] = i + 1L;
                types.add(type == null ? typed.type() : type.name());
                offsets[types.size()] = leaves.size();
            }
        }
        if (!types.isEmpty() || members.isEmpty()) {
            out.accept(keys.value(), PlainValueCodec.array(leaves));
            out.accept(keys.type(), types.toArray(String[]::new));
            if (nested) {
                out.accept(keys.offsets(), Arrays.copyOf(offsets, types.size() + 1));
            }
            if (types.size() < members.size()) {
                out.accept(keys.positions(), Arrays.copyOf(positions, types.size()));
            }
        }
        return exact;
    }

    /** Adds all the values. If any of them is not a single plain value, it adds none and returns false. */
    private static boolean addLeaves(@Nullable Domain domain, List<StepValue> values, List<Object> leaves) {
        int before = leaves.size();
        for (StepValue value : values) {
            Object leaf = domain instanceof Domain.Choice ? null : PlainValueCodec.encode(domain, untyped(value));
            if (leaf == null) {
                leaves.subList(before, leaves.size()).clear();
                return false;
            }
            leaves.add(leaf);
        }
        return true;
    }

    /** Relationships cannot represent an empty list, or the type of a list inside a list. */
    private static boolean noneEmpty(StepValue value) {
        if (!(value instanceof StepValue.Items items)) {
            return value instanceof StepValue.Reference;
        }
        for (StepValue member : items.members()) {
            if (!noneEmpty(member)) {
                return false;
            }
        }
        return !items.members().isEmpty();
    }

    private static StepValue untyped(StepValue value) {
        return value instanceof StepValue.Typed typed ? untyped(typed.value()) : value;
    }

    private static List<StepValue> members(StepValue value) {
        return value instanceof StepValue.Items items ? items.members() : List.of(value);
    }

    private Domain.@Nullable Member member(Domain.Choice choice, String upperCase) {
        Domain.Member member = choice.types().get(upperCase);
        return member != null ? member : domains.member(upperCase).orElse(null);
    }

    private @Nullable Domain domainOf(Domain.Choice choice, String type) {
        Domain.Member member = member(choice, type.toUpperCase(Locale.ROOT));
        return member == null ? null : member.domain();
    }

    /** The value that a node's properties, with arrays as lists, and this attribute's relationships stand for. */
    public StepValue decode(Map<?, ?> properties, List<References.Found> references) {
        Object stored = properties.get(keys.value());
        Object type = properties.get(keys.type());
        if (domain instanceof Domain.ListOf list && stored instanceof List<?> leaves) {
            if (list.member() instanceof Domain.Choice choice && holdsPlainValues) {
                return decodeChoices(choice, leaves, properties, references);
            }
            if (references.isEmpty()) {
                return list.member() instanceof Domain.ListOf inner
                        ? decodeNested(inner.member(), leaves, properties)
                        : decodeLeaves(list.member(), leaves);
            }
        }
        if (!references.isEmpty()) {
            if (domain instanceof Domain.Choice choice
                    && type instanceof String name
                    && domainOf(choice, name) instanceof Domain.ListOf set
                    && !set.holdsPlainValues()) {
                return new StepValue.Typed(name.toUpperCase(Locale.ROOT), References.assemble(references, 1));
            }
            return References.assemble(references, lists);
        }
        if (stored == null) {
            return absent();
        }
        return domain instanceof Domain.Choice choice && holdsPlainValues
                ? decodeTyped(choice, type, stored, false)
                : PlainValueCodec.decode(domain, stored);
    }

    private StepValue decodeNested(Domain leaf, List<?> leaves, Map<?, ?> properties) {
        List<StepValue> members = new ArrayList<>();
        if (properties.get(keys.width()) instanceof Long width && width > 0) {
            for (long from = 0; from < leaves.size(); from += width) {
                members.add(decodeLeaves(leaf, slice(leaves, from, from + width)));
            }
        } else if (properties.get(keys.offsets()) instanceof List<?> offsets) {
            for (int i = 0; i + 1 < offsets.size(); i++) {
                members.add(decodeLeaves(leaf, slice(leaves, at(offsets, i, 0), at(offsets, i + 1, 0))));
            }
        } else {
            members.add(decodeLeaves(leaf, leaves));
        }
        return new StepValue.Items(members);
    }

    private StepValue decodeChoices(
            Domain.Choice choice, List<?> leaves, Map<?, ?> properties, List<References.Found> references) {
        record Placed(long position, StepValue value) {}
        List<?> types = properties.get(keys.type()) instanceof List<?> list ? list : List.of();
        List<?> positions = properties.get(keys.positions()) instanceof List<?> list ? list : List.of();
        List<?> offsets = properties.get(keys.offsets()) instanceof List<?> list ? list : List.of();
        List<Placed> placed = new ArrayList<>();
        for (int i = 0; i < (offsets.isEmpty() ? leaves.size() : offsets.size() - 1); i++) {
            List<?> own = slice(leaves, at(offsets, i, i), at(offsets, i + 1, i + 1L));
            // If a user appended a member without adding its type, it gets the type of the last member.
            Object type = types.isEmpty() ? null : types.get(Math.min(i, types.size() - 1));
            boolean isList = type instanceof String name && domainOf(choice, name) instanceof Domain.ListOf;
            Object value = isList || own.size() != 1 ? own : own.get(0);
            placed.add(new Placed(at(positions, i, i + 1L), decodeTyped(choice, type, value, true)));
        }
        references.forEach(
                each -> placed.add(new Placed(References.index(each, 0), new StepValue.Reference(each.stepId()))));
        placed.sort(Comparator.comparingLong(Placed::position));
        return new StepValue.Items(placed.stream().map(Placed::value).toList());
    }

    private StepValue decodeTyped(Domain.Choice choice, @Nullable Object type, Object stored, boolean fromArray) {
        String name = type instanceof String given && PlainValueCodec.isWord(given)
                ? given.toUpperCase(Locale.ROOT)
                : usualType(stored);
        Domain inner = domainOf(choice, name);
        StepValue value = inner instanceof Domain.ListOf list && stored instanceof List<?> leaves
                ? decodeLeaves(list.member(), leaves)
                : PlainValueCodec.decode(inner, fromArray ? PlainValueCodec.restore(inner, stored) : stored);
        return new StepValue.Typed(name, value);
    }

    /** The type to assume for a value that a user set in a select without giving its type. */
    private static String usualType(Object stored) {
        if (stored instanceof Number) {
            return stored instanceof Long ? "IFCINTEGER" : "IFCREAL";
        }
        return stored instanceof Boolean ? "IFCBOOLEAN" : "IFCLABEL";
    }

    private static StepValue decodeLeaves(Domain leaf, List<?> leaves) {
        List<StepValue> values = new ArrayList<>(leaves.size());
        leaves.forEach(stored -> values.add(PlainValueCodec.decode(leaf, PlainValueCodec.restore(leaf, stored))));
        return new StepValue.Items(values);
    }

    private static long at(List<?> numbers, int index, long otherwise) {
        return index < numbers.size() && numbers.get(index) instanceof Long number ? number : otherwise;
    }

    private static List<?> slice(List<?> leaves, long from, long to) {
        int end = (int) Math.max(0, Math.min(to, leaves.size()));
        return leaves.subList((int) Math.max(0, Math.min(from, end)), end);
    }
}

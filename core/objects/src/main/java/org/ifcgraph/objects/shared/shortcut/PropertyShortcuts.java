package org.ifcgraph.objects.shared.shortcut;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ifcgraph.cypher.shared.value.PlainValueCodec;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.ObjectProperty;

/**
 * Converts the properties of one model to node keys and values, and counts those that had to be changed or left out.
 */
final class PropertyShortcuts {
    /** A database never forgets a property key, and searches a node's keys sequentially. */
    static final int MAX_KEYS = 50_000;

    static final int MAX_KEYS_ON_NODE = 5000;

    private enum Trouble {
        REPEATED("repeat a key of their object with another value; the first is kept"),
        RENAMED("have a key that is too long for Neo4j or has a character that it refuses; the key is changed"),
        INCONVERTIBLE("have a unit that cannot be converted to SI; they are under KEY.raw, with KEY.unit"),
        TOO_MANY("are past " + MAX_KEYS_ON_NODE + " keys on an object or " + MAX_KEYS
                + " in a model, and get no shortcut");

        private final String text;

        Trouble(String text) {
            this.text = text;
        }
    }

    private record Tally(long count, String first) {}

    private final Map<String, String> keys = new HashMap<>();
    private final Map<Trouble, Tally> troubles = new EnumMap<>(Trouble.class);

    /**
     * A value under its key as that is written, before any limit.
     *
     * @param unitOf the key of the value whose unit this is, where that cannot be converted
     */
    record Entry(String written, Object value, Optional<String> unitOf) {}

    /** Converts properties to entries. Any thread may call this. */
    static List<Entry> entries(List<ObjectProperty> members) {
        List<Entry> entries = new ArrayList<>();
        for (ObjectProperty member : members) {
            if (member.values().size() == 1) {
                Datum only = member.values().get(0);
                add(member, only.role(), List.of(only.inSi()), entries);
            } else {
                Map<Datum.Role, List<Datum>> roles = new EnumMap<>(Datum.Role.class);
                member.values()
                        .forEach(datum -> roles.computeIfAbsent(datum.role(), any -> new ArrayList<>())
                                .add(datum.inSi()));
                roles.forEach((role, data) -> add(member, role, data, entries));
            }
        }
        return entries;
    }

    private static void add(ObjectProperty member, Datum.Role role, List<Datum> data, List<Entry> entries) {
        Optional<Unit> foreign = Optional.empty();
        for (int i = 0; i < data.size() && foreign.isEmpty(); i++) {
            foreign = data.get(i).isInconvertible() ? data.get(i).unit() : foreign;
        }
        entries.add(new Entry(
                ShortcutKeys.written(member, role, foreign.isPresent()), value(member.kind(), data), Optional.empty()));
        if (foreign.isPresent()) {
            String key = ShortcutKeys.written(member, role, false);
            entries.add(new Entry(key + ".unit", foreign.get().symbol(), Optional.of(key)));
        }
    }

    /**
     * Assigns the final keys. One thread must pass the objects in order, so that the limits drop the same keys on every
     * run.
     */
    Map<String, Object> of(String object, List<Entry> entries) {
        Map<String, Object> node = new LinkedHashMap<>();
        for (Entry entry : entries) {
            entry.unitOf().ifPresent(key -> note(Trouble.INCONVERTIBLE, object, key));
            put(node, object, entry.written(), entry.value());
        }
        return node;
    }

    private void put(Map<String, Object> node, String object, String written, Object value) {
        String key = keys.size() < MAX_KEYS ? keys.computeIfAbsent(written, ShortcutKeys::of) : keys.get(written);
        if (key == null || node.size() >= MAX_KEYS_ON_NODE) {
            note(Trouble.TOO_MANY, object, written);
            return;
        }
        if (!key.equals(written)) {
            note(Trouble.RENAMED, object, written);
        }
        Object first = node.putIfAbsent(key, value);
        if (first != null && !Objects.deepEquals(first, value)) {
            note(Trouble.REPEATED, object, written);
        }
    }

    private static Object value(Property.Kind kind, List<Datum> data) {
        Object first = data.get(0).value();
        if (first instanceof Ref target) {
            return target.label();
        }
        if ((kind == Property.Kind.SINGLE || kind == Property.Kind.BOUNDED)
                && data.size() == 1
                && !(first instanceof List<?>)) {
            return first;
        }
        List<Object> leaves = new ArrayList<>();
        data.forEach(datum -> flatten(datum.value(), leaves));
        if (leaves.stream().allMatch(Number.class::isInstance)
                && leaves.stream().anyMatch(Double.class::isInstance)) {
            leaves.replaceAll(number -> ((Number) number).doubleValue());
        }
        return PlainValueCodec.array(leaves);
    }

    private static void flatten(Object value, List<Object> leaves) {
        if (value instanceof List<?> members) {
            members.forEach(member -> flatten(member, leaves));
        } else {
            leaves.add(value);
        }
    }

    private void note(Trouble trouble, String object, String key) {
        troubles.compute(
                trouble,
                (any, tally) -> tally != null
                        ? new Tally(tally.count() + 1, tally.first())
                        : new Tally(
                                1, "'" + (key.length() > 80 ? key.substring(0, 80) + "..." : key) + "' of " + object));
    }

    List<String> warnings() {
        return troubles.entrySet().stream()
                .map(each -> "Values that " + each.getKey().text + ": "
                        + each.getValue().count() + ". The first is "
                        + each.getValue().first() + ".")
                .toList();
    }
}

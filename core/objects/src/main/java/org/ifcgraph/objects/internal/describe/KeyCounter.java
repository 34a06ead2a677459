package org.ifcgraph.objects.internal.describe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.KeyUse;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.rule.PropertyKeyParser;
import org.ifcgraph.objects.shared.shortcut.ShortcutKeys;
import org.ifcgraph.schema.Schema;

/** Counts the attributes and properties that the instances of a type have. */
public final class KeyCounter {
    private static final int EXAMPLES = 3;

    private record Use(
            String key,
            boolean isAttribute,
            String column,
            List<String> cypherKeys,
            long count,
            List<Unit> units,
            List<Object> examples)
            implements KeyUse {}

    private static final class Tally {
        final Set<String> cypherKeys = new LinkedHashSet<>();
        final Map<String, Unit> units = new LinkedHashMap<>();
        final Set<Object> examples = new LinkedHashSet<>();
        long count;
        long last = -1;

        void add(Instance object, Object value, Optional<Unit> unit) {
            count += last == object.stepId() ? 0 : 1;
            last = object.stepId();
            unit.ifPresent(found -> units.putIfAbsent(found.symbol(), found));
            if (examples.size() < EXAMPLES && !value.equals("")) {
                examples.add(value instanceof Ref target ? target.label() : value);
            }
        }

        KeyUse use(String key, boolean isAttribute, String column) {
            return new Use(
                    key,
                    isAttribute,
                    column,
                    cypherKeys.stream().map(Names::quote).toList(),
                    count,
                    List.copyOf(units.values()),
                    List.copyOf(examples));
        }
    }

    private final ObjectRules aspects;
    private final Map<String, Tally> attributes = new LinkedHashMap<>();
    private final Map<Properties.Key, Tally> properties = new HashMap<>();

    private KeyCounter(ObjectRules aspects) {
        this.aspects = aspects;
    }

    /** The attributes in order of appearance, followed by the properties sorted by key. */
    public static List<KeyUse> of(ObjectRules aspects, String type) {
        Schema schema = aspects.instances().model().schema();
        List<String> entities = EntityNames.of(schema, type);
        KeyCounter census = new KeyCounter(aspects);
        aspects.instances().of(entities).forEach(census::count);
        PropertyKeyParser columns = new PropertyKeyParser(
                schema,
                schema.entities().stream()
                        .filter(entity -> entities.stream().anyMatch(entity::isA))
                        .toList());
        return Stream.concat(
                        census.attributes.entrySet().stream()
                                .map(each -> each.getValue().use(each.getKey(), true, each.getKey())),
                        census.properties.entrySet().stream()
                                .sorted(Map.Entry.comparingByKey())
                                .map(each -> each.getValue()
                                        .use(each.getKey().toString(), false, columns.print(each.getKey()))))
                .toList();
    }

    private void count(Instance object) {
        aspects.properties().holdings().attributes(object).forEach((name, values) -> {
            Tally tally = attributes.computeIfAbsent(name, any -> new Tally());
            tally.cypherKeys.add(name);
            values.forEach(datum -> tally.add(object, datum.value(), datum.unit()));
        });
        for (ObjectProperty member : aspects.properties().of(object)) {
            Tally tally =
                    properties.computeIfAbsent(new Properties.Key(member.set(), member.name()), any -> new Tally());
            for (Datum datum : member.values()) {
                tally.cypherKeys.add(
                        ShortcutKeys.of(ShortcutKeys.written(member, datum.role(), datum.isInconvertible())));
                if (datum.role() != Datum.Role.DEFINING) {
                    tally.add(object, datum.value(), datum.unit());
                }
            }
        }
    }
}

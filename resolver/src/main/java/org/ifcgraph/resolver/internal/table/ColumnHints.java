package org.ifcgraph.resolver.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StoredInstances;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.rule.PropertyKeyParser;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.shared.Spelling;
import org.jspecify.annotations.Nullable;

/** Suggests what the user may have meant by a column that has no values. */
final class ColumnHints {
    private static final int SAMPLES_OF_AN_ENTITY = 40;
    private static final int NAMES = 3;

    private final Graph graph;
    private final List<Model> models;
    private final CellGrid grid;
    private final ObjectColumns read;
    private final List<PropertyKeyParser> texts;
    private @Nullable Set<Properties.Key> keys;

    ColumnHints(Graph graph, List<Model> models, CellGrid grid, ObjectColumns read, List<PropertyKeyParser> texts) {
        this.graph = graph;
        this.models = models;
        this.grid = grid;
        this.read = read;
        this.texts = texts;
    }

    /** The keys that were seen while filling the table, and all keys of a sample of rows of each entity. */
    private Set<Properties.Key> keys() {
        if (keys == null) {
            Set<Properties.Key> found = new TreeSet<>(read.keysMet());
            for (Model model : models) {
                Map<String, Integer> taken = new HashMap<>();
                long[] sample = grid.roots().stream()
                        .filter(root -> root.model().equals(model.name()))
                        .filter(root -> taken.merge(root.ifcType(), 1, Integer::sum) <= SAMPLES_OF_AN_ENTITY)
                        .mapToLong(Root::stepId)
                        .toArray();
                Properties properties = Properties.withoutUnits(model.schema());
                try (Instances instances = StoredInstances.open(graph, model)) {
                    instances
                            .withStepIds(sample)
                            .forEach(object -> properties
                                    .of(object)
                                    .forEach(member -> found.add(new Properties.Key(member.set(), member.name()))));
                }
            }
            keys = found;
        }
        return keys;
    }

    private String column(Properties.Key key) {
        return texts.stream()
                .map(text -> text.print(key))
                .max(Comparator.comparingInt(String::length))
                .orElseGet(key::toString);
    }

    /** A hint if the column names a key that needs quotes. Otherwise an empty string. */
    String quoting(Schedule.Column column) {
        List<String> typed = column.heading().equals(column.expression())
                ? List.of(column.expression())
                : List.of(column.expression(), column.heading() + "=" + column.expression());
        Stream<Properties.Key> ofSetsMet = typed.stream()
                .flatMap(text -> read.setsMet().stream()
                        .filter(set -> text.startsWith(set + "."))
                        .map(set -> new Properties.Key(set, text.substring(set.length() + 1))));
        return Stream.concat(keys().stream().filter(key -> typed.contains(key.toString())), ofSetsMet)
                .map(key -> key.name().equals("*")
                        ? column(new Properties.Key(key.set(), "x")).replaceFirst("x$", "*")
                        : column(key))
                .filter(quoted -> !typed.contains(quoted))
                .findFirst()
                .map(quoted -> " That name needs quotes: " + quoted + " (and in a shell, double quotes around that).")
                .orElse("");
    }

    /** A hint if the column is a property's name without its set. Otherwise an empty string. */
    String qualifying(Schedule.Column column) {
        String found = keys().stream()
                .filter(key -> key.name().equalsIgnoreCase(column.expression()))
                .limit(NAMES)
                .map(this::column)
                .collect(Collectors.joining(" or "));
        return found.isEmpty() ? "" : " A property is named with its set: " + found + ".";
    }

    String forEmpty(Schedule.Column column, PropertyKeyParser.Parsed wanted) {
        String quoting = quoting(column);
        if (!quoting.isEmpty()) {
            return quoting;
        }
        String name = wanted.property().orElse("*");
        Properties.Key key = new Properties.Key(wanted.set(), name);
        if (keys().contains(key)) {
            return " The property is there, with no value.";
        }
        Set<String> near = new LinkedHashSet<>();
        if (wanted.property().isPresent()) {
            Spelling.nearest(
                            name,
                            keys().stream()
                                    .filter(each -> each.set().equals(key.set()))
                                    .map(Properties.Key::name))
                    .ifPresent(found -> near.add(column(new Properties.Key(key.set(), found))));
            Spelling.nearest(key.toString(), keys().stream().map(this::column)).ifPresent(near::add);
            keys().stream()
                    .filter(each -> each.name().equalsIgnoreCase(name))
                    .limit(NAMES)
                    .forEach(each -> near.add(column(each)));
        }
        if (near.isEmpty() && !read.setsMet().contains(key.set())) {
            Spelling.nearest(key.set(), read.setsMet().stream().sorted()).ifPresent(set -> near.add(set + ".*"));
        }
        return near.isEmpty()
                ? " 'ifcgraph describe --of TYPE' lists the properties that occur."
                : " The nearest names: " + near.stream().limit(NAMES).collect(Collectors.joining(", ")) + ".";
    }
}

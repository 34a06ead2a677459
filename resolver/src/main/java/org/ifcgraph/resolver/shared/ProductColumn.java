package org.ifcgraph.resolver.shared;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Table;
import org.ifcgraph.resolver.Value;

/**
 * One column of a schedule of all products, as text in SI.
 *
 * @param <K> what names a product
 * @param heading with the unit, if the column has one
 * @param texts for the products that have a value
 */
public record ProductColumn<K>(String heading, Map<K, String> texts, List<String> warnings) {

    /**
     * The column's values for the products of some models.
     *
     * @param key makes a name of a model's name and a STEP id
     */
    public static <K> ProductColumn<K> of(
            Graph graph, List<String> models, String text, BiFunction<String, Long, K> key) {
        Schedule.Column column = Schedule.Column.parse(text);
        Map<K, String> texts = new HashMap<>();
        Set<String> units = new TreeSet<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (String model : models) {
            Table table =
                    IfcResolver.of(graph).table(Roots.ofType("IfcProduct").in(model), List.of(column), Table.Units.SI);
            Schedule schedule = table.schedule();
            if (schedule.headings().size() > 1) {
                throw new IfcGraphException(text + " gives "
                        + schedule.headings().size() + " columns, and colours show one. Name one, such as "
                        + schedule.headings().get(0) + ".");
            }
            warnings.addAll(table.warnings());
            schedule.skipped()
                    .forEach(skipped ->
                            warnings.add("No answer from model '" + skipped.model() + "'. " + skipped.reason()));
            if (!schedule.headings().isEmpty()) {
                units.addAll(table.units(0));
                schedule.rows().stream()
                        .filter(row -> !row.cells().get(0).isEmpty())
                        .forEach(row -> texts.put(
                                key.apply(model, row.root().stepId()),
                                row.cells().get(0).stream()
                                        .map(Value::text)
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
            }
        }
        // A column may well be empty in one model of several.
        return new ProductColumn<>(
                column.heading() + (units.isEmpty() ? "" : " (" + String.join(" or ", units) + ")"),
                texts,
                texts.isEmpty() || models.size() == 1 ? List.copyOf(warnings) : List.of());
    }
}

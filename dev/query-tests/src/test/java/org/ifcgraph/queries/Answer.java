package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Row;

/** The rows that a query gave. */
record Answer(List<Row> rows) {

    /** Expects these rows in this order. The first line names the columns to compare, and a dash is null. */
    void is(String table) {
        List<List<String>> lines = table.lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
        List<List<String>> actual = rows.stream()
                .map(row -> lines.get(0).stream()
                        .map(column -> text(row.get(column)))
                        .toList())
                .toList();
        assertThat(actual).containsExactlyElementsOf(lines.subList(1, lines.size()));
    }

    /** The values of one column, joined by commas. */
    String column(String name) {
        return rows.stream().map(row -> text(row.get(name))).collect(Collectors.joining(", "));
    }

    private static String text(Object value) {
        if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map).toString();
        }
        return value == null ? "-" : value.toString();
    }
}

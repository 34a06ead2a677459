package org.ifcgraph.resolver.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.Value;

/**
 * An IfcTable as a metric's DataValue, for one object.
 *
 * @param keyed whether any column has a ReferencePath
 * @param rows the rows in which every such column holds what its path gives
 */
record TableLookup(
        CachedInstance table,
        List<CachedInstance> columns,
        boolean keyed,
        List<CachedInstance> rows,
        AmountReader amounts) {

    static TableLookup of(CachedInstance table, ConstrainedObjects subjects, AmountReader amounts) {
        List<CachedInstance> columns = table.all("Columns");
        List<CachedInstance> rows = new ArrayList<>(table.all("Rows"));
        rows.removeIf(row -> row.text("IsHeading").orElse("").equals("true"));
        TableLookup lookup = new TableLookup(
                table,
                columns,
                columns.stream().anyMatch(column -> column.one("ReferencePath").isPresent()),
                rows,
                amounts);
        for (CachedInstance column : columns) {
            column.one("ReferencePath")
                    .map(chain -> subjects.follow(chain, amounts))
                    .ifPresent(actual -> rows.removeIf(row -> {
                        List<Amount> cell = lookup.cell(row, column);
                        return cell.size() != actual.size()
                                || !IntStream.range(0, cell.size())
                                        .allMatch(i -> Benchmarks.same(actual.get(i), cell.get(i)));
                    }));
        }
        return lookup;
    }

    /** The column with this Identifier, or else this Name. A table of one column needs none. */
    CachedInstance column(Optional<String> source) {
        return Stream.of("Identifier", "Name")
                .flatMap(attribute -> columns.stream()
                        .filter(column ->
                                source.isPresent() && column.text(attribute).equals(source)))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(any -> source.isEmpty() && columns.size() == 1)
                        .findFirst())
                .orElseThrow(() -> new IfcGraphException(source.map(name -> table + " has no column '" + name + "'.")
                        .orElse("ValueSource must name a column of " + table + ".")));
    }

    List<Amount> cells(CachedInstance column) {
        return rows.stream().flatMap(row -> cell(row, column).stream()).toList();
    }

    private List<Amount> cell(CachedInstance row, CachedInstance column) {
        Value value = row.placed("RowCells").get(columns.indexOf(column) + 1L);
        return value == null ? List.of() : amounts.given(value, column.one("Unit"));
    }
}

package org.ifcgraph.resolver.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Skipped;
import org.ifcgraph.resolver.Table;
import org.ifcgraph.resolver.Value;

/** A schedule that has been filled. */
record FilledTable(
        String title,
        List<Root> roots,
        List<Column> columns,
        List<Skipped> skipped,
        List<String> emptyColumns,
        boolean si)
        implements Table {

    /** One column. {@code point} is true if each cell holds an x, a y and a z. */
    record Column(String heading, CellGrid.Column cells, boolean point) {}

    @Override
    public Schedule schedule() {
        return new Schedule(
                columns.stream().map(Column::heading).toList(),
                IntStream.range(0, roots.size())
                        .mapToObj(row -> new Schedule.Line(roots.get(row), cells(row)))
                        .toList(),
                skipped);
    }

    private List<List<Value>> cells(int row) {
        return new AbstractList<>() {
            @Override
            public List<Value> get(int column) {
                return columns.get(column).cells().get(row).values();
            }

            @Override
            public int size() {
                return columns.size();
            }
        };
    }

    @Override
    public List<String> units(int column) {
        return columns.get(column).cells().units();
    }

    @Override
    public Optional<String> unit(int row, int column) {
        return Optional.of(columns.get(column)
                        .cells()
                        .get(Objects.checkIndex(row, roots.size()))
                        .unit())
                .filter(unit -> !unit.isEmpty());
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(emptyColumns);
        List<String> foreign = headings(column -> si && column.cells().cells().anyMatch(Cell::foreign));
        if (!foreign.isEmpty()) {
            warnings.add("Values whose unit cannot be converted to SI are left as stored, in " + listed(foreign) + ".");
        }
        List<String> mixed = headings(column -> column.cells().units().size() > 1);
        if (!mixed.isEmpty()) {
            warnings.add("The values are in more than one unit in " + listed(mixed) + "."
                    + (si ? "" : " --si converts them."));
        }
        return warnings;
    }

    private List<String> headings(Predicate<Column> which) {
        return columns.stream()
                .filter(which)
                .map(column -> column.heading() + " ("
                        + String.join(", ", column.cells().units()) + ")")
                .toList();
    }

    private static String listed(List<String> headings) {
        return headings.size() <= 3
                ? String.join(", ", headings)
                : String.join(", ", headings.subList(0, 3)) + " and " + (headings.size() - 3) + " more columns";
    }

    @Override
    public List<String> writeWorkbook(OutputStream out) throws IOException {
        return new Spreadsheet(this).write(out);
    }

    @Override
    public Sheet sheet() {
        return new Spreadsheet(this).sheet();
    }
}

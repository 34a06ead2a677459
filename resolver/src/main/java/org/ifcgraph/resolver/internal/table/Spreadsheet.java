package org.ifcgraph.resolver.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.report.shared.Workbook;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Table;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;

/** Lays a schedule out as a workbook: units in the headings, a column for each axis of a point, and typed cells. */
final class Spreadsheet {
    private record Field(String heading, IntFunction<@Nullable Object> cell) {}

    private final FilledTable table;
    private final List<Field> fields = new ArrayList<>();

    Spreadsheet(FilledTable table) {
        this.table = table;
        List<Root> roots = table.roots();
        fields.add(new Field("model", row -> roots.get(row).model()));
        fields.add(new Field("stepId", row -> roots.get(row).stepId()));
        fields.add(new Field("ifcType", row -> roots.get(row).ifcType()));
        fields.add(new Field("GlobalId", row -> roots.get(row).globalId().orElse(null)));
        table.columns().forEach(this::addFields);
    }

    private void addFields(FilledTable.Column column) {
        CellGrid.Column cells = column.cells();
        List<String> units = cells.units();
        if (column.point()) {
            IntStream.range(0, 3)
                    .forEach(axis -> fields.add(new Field(
                            column.heading() + " " + "xyz".charAt(axis) + " [m]",
                            row -> cells.get(row).values().isEmpty()
                                    ? null
                                    : cells.get(row).values().get(axis).bare())));
            return;
        }
        fields.add(new Field(
                column.heading() + (units.size() == 1 ? " [" + units.get(0) + "]" : ""),
                row -> typed(cells.get(row).values())));
        if (units.size() > 1) {
            fields.add(
                    new Field(column.heading() + " unit", row -> cells.get(row).unit()));
        }
    }

    private static @Nullable Object typed(List<Value> values) {
        if (values.size() != 1) {
            return values.isEmpty()
                    ? null
                    : values.stream().map(Spreadsheet::text).collect(Collectors.joining("; "));
        }
        Value value = values.get(0);
        try {
            // Excel has no time zones, and its calendar is wrong before March 1900.
            if (value.type().equals("IfcDate") && value.text().compareTo("1900-03") > 0) {
                return LocalDate.parse(value.text());
            }
            if (value.type().equals("IfcDateTime") && value.text().compareTo("1900-03") > 0) {
                return LocalDateTime.parse(value.text());
            }
        } catch (DateTimeParseException e) {
            return value.text();
        }
        return value.bare() instanceof Number || value.bare() instanceof Boolean ? value.bare() : text(value);
    }

    private static String text(Value value) {
        return value instanceof Value.Instance ? value.type() + " " + value.text() : value.text();
    }

    Table.Sheet sheet() {
        return new Table.Sheet(fields.stream().map(Field::heading).toList(), new AbstractList<>() {
            @Override
            public List<@Nullable Object> get(int row) {
                return fields.stream()
                        .<@Nullable Object>map(field -> field.cell().apply(row))
                        .toList();
            }

            @Override
            public int size() {
                return table.roots().size();
            }
        });
    }

    List<String> write(OutputStream out) throws IOException {
        Table.Sheet sheet = sheet();
        return new Workbook()
                .table(table.title().isEmpty() ? "Schedule" : table.title(), sheet.headings(), sheet.rows(), row -> row)
                .write(out);
    }
}

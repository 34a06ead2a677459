package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.editor.EditSheet;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.report.shared.Workbook;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Table;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "table",
        description = "Make a schedule, with a row for each selected instance and a column for each property or path.")
final class TableCommand extends DatabaseCommand {
    @Option(
            names = "--of",
            paramLabel = "SELECTION",
            required = true,
            description = "The rows: " + Selector.FORMS + ".")
    private String of = "";

    @Mixin
    private Selector selector = new Selector();

    @Parameters(
            paramLabel = "COLUMN",
            description = {
                "Set.Property, Set.*, a path, or one of @type, @predefinedType, @storey, @container, @materials,"
                        + " @classifications, @documents, @libraries and @origin, after an optional Heading=.",
                "If you name no column, you get the Name and every property that occurs."
            })
    private List<String> texts = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "ID",
            converter = StepId.class,
            description = "Start with the columns of the IFCTABLE that has this STEP id.")
    private @Nullable Long storedTable;

    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    private @Nullable String model;

    @Option(names = "--si", description = "Convert measures to SI units.")
    private boolean si;

    @Option(
            names = "--editable",
            description =
                    "Write a sheet for the command edit. It records its values, so that only the cells you change or clear are applied.")
    private boolean editable;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = TableFile.HELP)
    private @Nullable Path output;

    @Override
    boolean onlyPrints() {
        return output == null;
    }

    @Override
    int run(Connection connection) throws IOException {
        TableFile file = output == null ? null : TableFile.of(output, List.of(), this);
        if (editable
                && texts.stream()
                        .map(Schedule.Column::parse)
                        .anyMatch(column -> !column.heading().equals(column.expression()))) {
            throw usage("With --editable, each heading must be its column's key. Leave out 'Heading='.");
        }
        Table table = table(connection);
        Schedule schedule = table.schedule();
        warnOf(schedule.skipped());
        table.warnings().forEach(console()::warn);
        Optional<Table.Sheet> sheet = editable ? Optional.of(EditSheet.editable(table)) : Optional.empty();
        BiConsumer<Format, Console> printer = (form, to) -> sheet.ifPresentOrElse(
                each -> form.print(to, each.headings(), each.rows().iterator(), row -> row),
                () -> print(schedule, form, to));
        if (file == null) {
            printer.accept(format, console());
            return Main.DONE;
        }
        file.write(
                console(),
                out -> sheet.isEmpty()
                        ? table.writeWorkbook(out)
                        : new Workbook()
                                .table(
                                        "Edits",
                                        sheet.get().headings(),
                                        sheet.get().rows(),
                                        row -> row)
                                .write(out),
                printer);
        console()
                .note("Wrote " + output + ". Rows: " + schedule.rows().size() + ". Columns: "
                        + headings(schedule).size() + ".");
        return Main.DONE;
    }

    private Table table(Connection connection) {
        Selection selection = selector.parse(of);
        Graph graph = connection.graph();
        IfcResolver resolver = IfcResolver.of(graph);
        List<Schedule.Column> columns = new ArrayList<>();
        String scope = model;
        if (storedTable != null) {
            scope = modelWith(graph, model, storedTable, "IfcTable");
            columns.addAll(resolver.columns(scope, storedTable));
        }
        texts.forEach(text -> columns.add(Schedule.Column.parse(text)));
        Optional<String> only = Optional.ofNullable(scope);
        return resolver.table(
                Selector.run(selection, connection, () -> resolver.roots(selection, only, console()::warn)),
                columns,
                si ? Table.Units.SI : Table.Units.AS_STORED);
    }

    private static void print(Schedule schedule, Format form, Console to) {
        form.print(
                to,
                headings(schedule),
                schedule.rows().iterator(),
                row -> afterRoot(
                        row.root(),
                        form == Format.JSON
                                ? row.cells().stream().map(TableCommand::bare).toList()
                                : row.cells()));
    }

    /** In JSON a cell is null, the bare value, or an array if there are several. */
    private static @Nullable Object bare(List<Value> values) {
        return values.isEmpty()
                ? null
                : values.size() == 1
                        ? values.get(0).bare()
                        : values.stream().map(Value::bare).toList();
    }

    /** JSON keys must differ. */
    private static List<String> headings(Schedule schedule) {
        Set<String> headings = new LinkedHashSet<>(ROOT_COLUMNS);
        for (String heading : schedule.headings()) {
            String free = heading;
            for (int number = 2; !headings.add(free); number++) {
                free = heading + " " + number;
            }
        }
        return List.copyOf(headings);
    }
}

package org.ifcgraph.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "table", description = "Give a schedule: a row for each instance and a column for each path.")
final class TableCommand extends DatabaseCommand {
    @Option(names = "--of", paramLabel = "TYPE", required = true, description = "The rows' entity, such as IfcDoor.")
    private String type = "";

    @Parameters(paramLabel = "COLUMN", description = "A path or SetName.PropertyName, after an optional Heading=.")
    private List<String> texts = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "ID",
            converter = StepId.class,
            description = "Take the columns of this IFCTABLE first.")
    private @Nullable Long table;

    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    private @Nullable String model;

    @Override
    int run(Connection connection) {
        if (texts.isEmpty() && table == null) {
            throw usage("Give at least one COLUMN, or --columns.");
        }
        IfcResolver resolver = IfcResolver.of(connection.graph());
        List<Schedule.Column> columns = new ArrayList<>();
        String scope = model;
        if (table != null) {
            scope = modelWith(connection.graph(), model, table, "IfcTable");
            columns.addAll(resolver.columns(scope, table));
        }
        texts.forEach(text -> columns.add(Schedule.Column.parse(text)));
        Schedule schedule = resolver.schedule(
                scope == null ? Roots.ofType(type) : Roots.ofType(type).in(scope), columns);
        warnOf(schedule.skipped());
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            if (!schedule.rows().isEmpty()
                    && schedule.rows().stream()
                            .allMatch(row -> row.cells().get(column).isEmpty())) {
                console().warn("Column " + columns.get(i).heading() + " is empty in every row.");
            }
        }
        print(
                headings(schedule),
                schedule.rows(),
                row -> afterRoot(
                        row.root(), row.cells().stream().map(this::cell).toList()));
        return Main.DONE;
    }

    /** In JSON a cell is null, the bare value, or an array if there are several. */
    private @Nullable Object cell(List<Value> values) {
        if (format != Format.JSON) {
            return values;
        }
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

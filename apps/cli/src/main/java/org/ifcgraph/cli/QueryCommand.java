package org.ifcgraph.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.findings.QueryReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Run Cypher, or a named query. It can only read unless --write is given.")
final class QueryCommand extends DatabaseCommand {
    @Parameters(
            paramLabel = "CYPHER|@NAME",
            arity = "0..1",
            description = "A Cypher statement, or @ and the name of a query from --list.")
    private @Nullable String query;

    @Option(
            names = {"-P", "--param"},
            paramLabel = "name=value",
            description = "Set a parameter. The value is read as JSON if it is valid JSON, and as text otherwise.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--model", paramLabel = "NAME", description = "Short for -P model=NAME.")
    private @Nullable String model;

    @Option(names = "--write", description = "Let the statement change the database.")
    private boolean write;

    @Option(names = "--list", description = "List the named queries. Needs no database.")
    private boolean list;

    @CommandLine.Mixin
    private ReportOption reports;

    @Override
    boolean onlyPrints() {
        return !write && !reports.isGiven();
    }

    @Override
    int run(Connection connection) throws IOException {
        if (list == (query != null)) {
            throw usage("Give a query or --list, and only one of them.");
        }
        if (list && reports.isGiven()) {
            throw usage("--report needs a query, and --list runs none.");
        }
        reports.check(List.of());
        if (query == null) {
            print(
                    List.of("name", "parameters", "summary"),
                    NamedQuery.all(),
                    named -> List.of("@" + named.name(), signature(named), named.summary()));
            return Main.DONE;
        }
        UserQuery question = new UserQuery(query, parameters, model);
        List<Row> reported = new ArrayList<>();
        Consumer<Rows> printer = rows -> print(rows.columns(), rows, row -> {
            if (reports.isGiven()) {
                reported.add(row);
            }
            return row.values();
        });
        if (write) {
            question.write(connection, console(), printer);
        } else {
            question.read(
                    connection,
                    console(),
                    "This statement writes, and query only reads. Add --write to allow it.",
                    printer);
        }
        reports.write(
                () -> QueryReport.of(connection.graph(), question.query(), reported, reports.wantsPictures()),
                console());
        return Main.DONE;
    }

    private static String signature(NamedQuery named) {
        return named.parameters().stream()
                .map(each -> each.required() ? each.name() : "[" + each.name() + "]")
                .collect(Collectors.joining(" "));
    }
}

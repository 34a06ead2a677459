package org.ifcgraph.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Run Cypher, or a named query. It can only read unless --write is given.")
final class QueryCommand extends DatabaseCommand {
    /** What Neo4j puts before the message of one of our functions. */
    private static final Pattern FUNCTION_FAILURE =
            Pattern.compile("Failed to invoke function `(ifc\\.\\w+)`: Caused by: org\\.ifcgraph\\.[\\w.]+: ");

    private static final Pattern UNKNOWN_FUNCTION = Pattern.compile("Unknown function 'ifc\\.(resolve|property)'");

    @Parameters(
            paramLabel = "CYPHER|@NAME",
            arity = "0..1",
            description = "One statement, or the name of a query from --list.")
    private @Nullable String query;

    @Option(
            names = {"-P", "--param"},
            paramLabel = "name=value",
            description = "A parameter. The value is JSON if it can be, and else text.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(names = "--model", paramLabel = "NAME", description = "Short for -P model=NAME.")
    private @Nullable String model;

    @Option(names = "--write", description = "Let the statement change the database.")
    private boolean write;

    @Option(names = "--list", description = "List the named queries. Needs no database.")
    private boolean list;

    @Override
    boolean onlyPrints() {
        return !write;
    }

    @Override
    int run(Connection connection) {
        if (list == (query != null)) {
            throw usage("Give a query or --list, and only one of them.");
        }
        if (query == null) {
            print(
                    List.of("name", "parameters", "summary"),
                    NamedQuery.all(),
                    named -> List.of("@" + named.name(), signature(named), named.summary()));
            return Main.DONE;
        }
        boolean named = query.startsWith("@");
        Statement statement = named
                ? named(NamedQuery.named(query.substring(1)))
                : new Statement(query, arguments(name -> name.equals("model")));
        Graph graph = write ? connection.graphOrEmpty() : connection.graph();
        if (!named) {
            connection.addFunctions();
        }
        // Named queries keep to whole models, as the other commands do.
        List<Model> models = !named
                ? List.of()
                : statement.parameters().get("model") instanceof String name
                        ? List.of(graph.model(name))
                        : graph.models();
        if (named) {
            NamedQuery.named(query.substring(1)).warningsFor(models).forEach(console()::warn);
        } else if (connection.isShared()) {
            warnOfUnfinishedLoads(graph);
        }
        try (Rows rows = write ? graph.execute(statement) : graph.stream(statement)) {
            print(rows.columns(), rows, Row::values);
        } catch (DatabaseException e) {
            throw reworded(e);
        }
        if (named) {
            Catalog.requireUnchanged(graph, models);
        }
        return Main.DONE;
    }

    private static IfcGraphException reworded(DatabaseException failure) {
        if (failure.code().equals(Failures.READ_ONLY)) {
            return new IfcGraphException(
                    "This statement writes, and query only reads. Add --write to allow it.", failure);
        }
        Matcher ours = FUNCTION_FAILURE.matcher(failure.getMessage());
        if (ours.lookingAt()) {
            return new IfcGraphException(ours.replaceFirst("$1: "), failure);
        }
        return UNKNOWN_FUNCTION.matcher(failure.getMessage()).lookingAt()
                ? new IfcGraphException(
                        "This server lacks ifc.resolve and ifc.property. Put ifcgraph-plugin.jar in its plugins folder and restart it.",
                        failure)
                : failure;
    }

    private void warnOfUnfinishedLoads(Graph graph) {
        Catalog.loads(graph).stream()
                .filter(load -> !load.state().equals(Catalog.COMPLETE))
                .forEach(load -> console()
                        .warn("Model '" + load.name() + "' has nodes with loadId " + load.loadId() + " that are "
                                + load.state() + ". Raw Cypher sees them."));
    }

    private static String signature(NamedQuery named) {
        return named.parameters().stream()
                .map(each -> each.required() ? each.name() : "[" + each.name() + "]")
                .collect(Collectors.joining(" "));
    }

    private Statement named(NamedQuery named) {
        return named.bind(arguments(
                name -> named.parameters().stream().anyMatch(each -> each.name().equals(name) && each.isText())));
    }

    private Map<String, @Nullable Object> arguments(Predicate<String> isText) {
        Map<String, @Nullable Object> arguments = new LinkedHashMap<>();
        parameters.forEach((name, text) -> arguments.put(name, isText.test(name) ? text : parse(text)));
        if (model != null) {
            arguments.put("model", model);
        }
        return arguments;
    }

    private static @Nullable Object parse(String text) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.USE_LONG_FOR_INTS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(text, Object.class);
        } catch (JsonProcessingException e) {
            return text;
        }
    }
}

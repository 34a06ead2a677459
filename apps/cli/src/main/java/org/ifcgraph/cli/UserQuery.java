package org.ifcgraph.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.cypher.shared.statement.WatchedRows;
import org.jspecify.annotations.Nullable;

/**
 * A Cypher statement or named query, with its parameters, as the user typed it.
 *
 * @param query Cypher, or {@code @} and the name of a query
 * @param parameters as they were typed
 */
record UserQuery(
        String query,
        Map<String, String> parameters,
        @Nullable String model) {
    /** What Neo4j puts before the message of one of our functions. */
    private static final Pattern FUNCTION_FAILURE = Pattern.compile(
            "Failed to invoke (?:function|procedure) `(ifc\\.\\w+)`: Caused by: org\\.ifcgraph\\.[\\w.]+: ");

    private static final Pattern UNKNOWN_FUNCTION = Pattern.compile(
            "Unknown function 'ifc\\.(resolve|property|distance|overlap)'|There is no procedure with the name `ifc\\.near`");

    /** Runs it in a read-only transaction. */
    void read(Connection connection, Console console, String ifItWrites, Consumer<Rows> reader) {
        run(connection, console, false, ifItWrites, reader);
    }

    void write(Connection connection, Console console, Consumer<Rows> reader) {
        run(connection, console, true, "This statement writes, and the database is read-only.", reader);
    }

    private void run(Connection connection, Console console, boolean write, String ifItWrites, Consumer<Rows> reader) {
        boolean named = query.startsWith("@");
        Statement statement =
                named ? NamedQuery.named(query.substring(1)).bind(arguments()) : new Statement(query, arguments());
        connection.expectCypher();
        Graph graph = write ? connection.graphOrEmpty() : connection.graph();
        if (!named) {
            connection.addFunctions();
        }
        // Named queries cover only complete models, as the other commands do.
        List<Model> models = !named
                ? List.of()
                : statement.parameters().get("model") instanceof String name
                        ? List.of(graph.model(name))
                        : graph.models();
        if (named) {
            NamedQuery.named(query.substring(1)).warningsFor(models).forEach(console::warn);
        } else if (connection.isShared()) {
            warnOfUnfinishedLoads(graph, console);
        }
        try (WatchedRows rows = new WatchedRows(write ? graph.execute(statement) : graph.stream(statement))) {
            reader.accept(rows);
            if (named && rows.wereNone()) {
                NamedQuery.named(query.substring(1)).adviceIfEmpty().ifPresent(console::note);
            }
        } catch (DatabaseException e) {
            throw reworded(e, ifItWrites);
        }
        if (named) {
            NamedQuery.named(query.substring(1)).caveat().ifPresent(console::note);
            Catalog.requireUnchanged(graph, models);
        }
    }

    static IfcGraphException reworded(DatabaseException failure, String ifItWrites) {
        if (failure.code().equals(Failures.READ_ONLY)) {
            return new IfcGraphException(ifItWrites, failure);
        }
        Matcher ours = FUNCTION_FAILURE.matcher(failure.getMessage());
        if (ours.lookingAt()) {
            return new IfcGraphException(ours.replaceFirst("$1: "), failure);
        }
        return UNKNOWN_FUNCTION.matcher(failure.getMessage()).lookingAt()
                ? new IfcGraphException(
                        "This server lacks the functions of ifcgraph, such as ifc.resolve. Put ifcgraph-plugin.jar in its plugins folder and restart it.",
                        failure)
                : failure;
    }

    private static void warnOfUnfinishedLoads(Graph graph, Console console) {
        Catalog.loads(graph).stream()
                .filter(load -> !load.state().equals(Catalog.COMPLETE))
                .forEach(load -> console.warn("Model '" + load.name() + "' has nodes with loadId " + load.loadId()
                        + " that are " + load.state() + ". Raw Cypher sees them."));
    }

    /** The parameters' values. Each is read as JSON where that is possible, unless it is declared to be text. */
    Map<String, @Nullable Object> arguments() {
        Predicate<String> isText = query.startsWith("@")
                ? name -> NamedQuery.named(query.substring(1)).parameters().stream()
                        .anyMatch(each -> each.name().equals(name) && each.isText())
                : "model"::equals;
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

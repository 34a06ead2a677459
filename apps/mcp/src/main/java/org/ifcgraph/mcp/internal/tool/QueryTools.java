package org.ifcgraph.mcp.internal.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.cypher.shared.statement.WatchedRows;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.mcp.internal.guard.Guard;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Skipped;
import org.ifcgraph.resolver.Table;
import org.jspecify.annotations.Nullable;

/** The tools query, table and resolve. */
final class QueryTools {
    private static final Pattern BY_MODEL = Pattern.compile("\\bmodel\\s*[:=]\\s*\\$model\\b");

    private QueryTools() {}

    static void query(ReadTransaction transaction, Arguments arguments, Answer answer) {
        read(
                transaction,
                new Statement(arguments.required("cypher").strip(), arguments.map("parameters")),
                answer,
                rows -> answer.addAll(rows, row -> {
                    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
                    IntStream.range(0, row.columns().size())
                            .forEach(i ->
                                    cells.put(row.columns().get(i), row.values().get(i)));
                    return cells;
                }));
    }

    /** Runs a named query, or the assistant's own statement if the guard allows it. */
    static void read(ReadTransaction transaction, Statement asked, Answer answer, Consumer<Rows> reader) {
        Graph graph = transaction.graph();
        String text = asked.text();
        Statement statement = asked;
        List<Model> models = modelsAsked(graph, statement, answer);
        if (text.startsWith("@")) {
            NamedQuery named = NamedQuery.named(text.substring(1));
            named.warningsFor(models).forEach(answer::note);
            statement = named.bind(statement.parameters());
        } else {
            Guard.requireHarmless(transaction, statement);
            warnOfRawCypher(graph, models, text, answer);
        }
        try (WatchedRows rows = new WatchedRows(graph.stream(statement))) {
            reader.accept(rows);
            if (text.startsWith("@") && rows.wereNone()) {
                NamedQuery.named(text.substring(1)).adviceIfEmpty().ifPresent(answer::note);
            }
        }
        if (text.startsWith("@")) {
            NamedQuery.named(text.substring(1)).caveat().ifPresent(answer::note);
        }
        Catalog.requireUnchanged(graph, models);
    }

    /** In a statement that is not a named query, {@code $model} can mean anything, so it is only used as a hint. */
    private static List<Model> modelsAsked(Graph graph, Statement statement, Answer answer) {
        if (!(statement.parameters().get("model") instanceof String name)) {
            return graph.models();
        }
        if (statement.text().startsWith("@")) {
            return List.of(graph.model(name));
        }
        List<Model> all = graph.models();
        if (!statement.text().contains(":Ifc")
                || !BY_MODEL.matcher(statement.text()).find()) {
            return all;
        }
        List<Model> named =
                all.stream().filter(model -> model.name().equals(name)).toList();
        if (named.isEmpty()) {
            answer.note("No IFC model is named '" + name + "'. The tool models lists them.");
        }
        return named.isEmpty() ? all : named;
    }

    /**
     * Warns about unfinished loads and missing shortcuts. Either would make an answer wrong without any visible sign.
     */
    private static void warnOfRawCypher(Graph graph, List<Model> models, String cypher, Answer answer) {
        Catalog.loads(graph).stream()
                .filter(load -> !load.state().equals(Catalog.COMPLETE))
                .forEach(load -> answer.note("Model '" + load.name() + "' has nodes with loadId " + load.loadId()
                        + " that are " + load.state() + ", and this statement sees them too."));
        Shortcuts.missingFor(cypher, models).forEach(answer::note);
    }

    /** The selection in the argument 'of'. A statement in it must pass the guard. */
    static Selection selection(ReadTransaction transaction, Arguments arguments) {
        Selection selection = Selection.parse(arguments.required("of")).withParameters(arguments.map("parameters"));
        selection.statement().ifPresent(statement -> Guard.requireHarmless(transaction, statement));
        return selection;
    }

    static void table(ReadTransaction transaction, Arguments arguments, Answer answer) {
        IfcResolver resolver = IfcResolver.of(transaction.graph());
        Table table = resolver.table(
                resolver.roots(selection(transaction, arguments), arguments.text("model"), answer::note),
                arguments.texts("columns").stream().map(Schedule.Column::parse).toList(),
                arguments.flag("si", false) ? Table.Units.SI : Table.Units.AS_STORED);
        Schedule schedule = table.schedule();
        List<String> headings = schedule.headings();
        answer.note("Rows in all: " + schedule.rows().size() + ". An empty cell is left out.");
        note(schedule.skipped(), answer);
        table.warnings().forEach(answer::note);
        IntStream.range(0, headings.size())
                .filter(column -> !table.units(column).isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> String.join(" or ", table.units(column)),
                        TreeMap::new,
                        Collectors.mapping(headings::get, Collectors.joining(", "))))
                .forEach((unit, columns) -> answer.note("In " + unit + ": " + columns));
        answer.addAll(schedule.rows(), line -> {
            Fields row = Fields.of(line.root());
            IntStream.range(0, headings.size())
                    .forEach(column ->
                            row.withValues(headings.get(column), line.cells().get(column)));
            return row;
        });
    }

    static void resolve(ReadTransaction transaction, Arguments arguments, Answer answer) {
        List<String> from = arguments.texts("from");
        Roots roots = from.isEmpty()
                ? Roots.all()
                : Roots.of(
                        from.stream()
                                .flatMap(id -> Arguments.stepId(id).stream())
                                .toList(),
                        from.stream()
                                .filter(id -> Arguments.stepId(id).isEmpty())
                                .toList());
        try (Resolutions found = IfcResolver.of(transaction.graph())
                .resolve(IfcReference.parse(arguments.required("path")), in(roots, arguments))) {
            note(found.skipped(), answer);
            answer.addAll(found, each -> Fields.of(each.root()).with("values", each.values()));
        }
    }

    private static Roots in(Roots roots, Arguments arguments) {
        return arguments.text("model").map(roots::in).orElse(roots);
    }

    private static void note(List<Skipped> skipped, Answer answer) {
        skipped.forEach(model -> answer.note("No answer from model '" + model.model() + "'. " + model.reason()));
    }
}

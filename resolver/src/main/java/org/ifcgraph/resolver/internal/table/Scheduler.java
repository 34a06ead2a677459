package org.ifcgraph.resolver.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.internal.Catalog;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Skipped;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.plan.Binder;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.run.Answer;
import org.ifcgraph.resolver.internal.run.Program;
import org.ifcgraph.resolver.internal.run.Run;
import org.ifcgraph.resolver.internal.run.Scope;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Fills a schedule column by column. Each column takes a few statements for each schema, however many rows there are. */
public final class Scheduler {
    private static final PathText ROOT_ITSELF = PathParser.parse("[*]");

    private final Graph graph;
    private final Scope scope;
    private final List<Schedule.Column> columns;
    private final List<Skipped> skipped = new ArrayList<>();
    private final Map<Root, List<List<Value>>> cells =
            new TreeMap<>(Comparator.comparing(Root::model).thenComparingLong(Root::stepId));

    public Scheduler(Graph graph, Scope scope, List<Schedule.Column> columns) {
        this.graph = graph;
        this.scope = scope;
        this.columns = List.copyOf(columns);
    }

    public Schedule schedule() {
        if (!scope.byId() && scope.type().isEmpty()) {
            throw new IllegalArgumentException("A schedule needs roots by type or by id.");
        }
        List<Model> inScope = scope.models(graph);
        Resolutions roots = run(ROOT_ITSELF, inScope);
        skipped.addAll(roots.skipped());
        List<Model> models = inScope.stream()
                .filter(model -> skipped.stream().noneMatch(out -> out.model().equals(model.name())))
                .toList();
        roots.forEach(row -> cells.put(row.root(), new ArrayList<>(Collections.nCopies(columns.size(), List.of()))));
        Map<Schema, List<String>> bySchema = new LinkedHashMap<>();
        models.forEach(model -> bySchema.computeIfAbsent(model.schema(), any -> new ArrayList<>())
                .add(model.name()));
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            String expression = columns.get(i).expression();
            Shorthand.parse(expression, name -> bySchema.keySet().stream().anyMatch(schema -> startsPath(schema, name)))
                    .ifPresentOrElse(
                            shorthand -> bySchema.forEach((schema, names) -> fill(column, shorthand, schema, names)),
                            () -> fill(column, PathParser.parse(expression), models));
        }
        Catalog.requireUnchanged(graph, models);
        List<Schedule.Line> rows = new ArrayList<>();
        cells.forEach((root, row) -> rows.add(new Schedule.Line(root, List.copyOf(row))));
        return new Schedule(columns.stream().map(Schedule.Column::heading).toList(), rows, skipped);
    }

    private boolean startsPath(Schema schema, String name) {
        Collection<Entity> roots = scope.byId()
                ? schema.entities()
                : Binder.roots(TypeSystem.of(schema), scope.type(), IfcGraphException::new);
        return schema.declaration(name).isPresent()
                || roots.stream()
                        .anyMatch(entity -> entity.attribute(name).isPresent()
                                || entity.inverse(name).isPresent());
    }

    private Resolutions run(PathText path, List<Model> models) {
        return new Run(graph, path, scope, models, schema -> new Program(path, schema)).results();
    }

    private void fill(int column, PathText path, List<Model> models) {
        try (Resolutions results = run(path, models)) {
            results.skipped()
                    .forEach(out -> skipped.add(new Skipped(
                            out.model(), "Column " + columns.get(column).heading() + ": " + out.reason())));
            results.forEach(result -> set(result.root(), column, result.values()));
        }
    }

    private void fill(int column, Shorthand shorthand, Schema schema, List<String> models) {
        Set<Root> settled = new HashSet<>();
        for (Program program : shorthand.programs(schema, scope.type())) {
            for (Row row : graph.read(program.statement(scope.type(), scope.start(models), Renderer.Output.DETAILS))) {
                Answer answer = program.decode(row);
                if (!answer.found().isEmpty() && settled.add(answer.root())) {
                    set(answer.root(), column, Shorthand.values(schema, answer));
                }
            }
        }
    }

    private void set(Root root, int column, List<Value> values) {
        Optional.ofNullable(cells.get(root)).ifPresent(row -> row.set(column, values));
    }
}

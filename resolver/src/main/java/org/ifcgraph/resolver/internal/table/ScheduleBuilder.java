package org.ifcgraph.resolver.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StoredInstances;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.objects.shared.rule.PropertyKeyParser;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Schedule;
import org.ifcgraph.resolver.Skipped;
import org.ifcgraph.resolver.Table;
import org.ifcgraph.resolver.internal.plan.Binder;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.run.PathExecution;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;
import org.ifcgraph.resolver.internal.run.RootScope;
import org.ifcgraph.resolver.internal.run.RootValues;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/**
 * Fills a schedule. Each path column needs one statement for each schema. All other columns share one pass over the
 * rows.
 */
public final class ScheduleBuilder {
    private static final PathText ROOT_ITSELF = PathParser.parse("[*]");

    /** Whether the numbers from paths get units, and whether they are converted. */
    public enum Mode {
        VALUES_ONLY,
        AS_STORED,
        SI
    }

    /** A column as the user requested it. A {@code Set.*} column has no cells of its own. */
    private record Asked(
            Schedule.Column column,
            Optional<PropertyKeyParser.Parsed> property,
            CellGrid.Column cells,
            boolean point) {}

    private final Graph graph;
    private final RootScope scope;
    private final Mode mode;
    private final List<Skipped> skipped = new ArrayList<>();
    private final List<Model> models;
    private final CellGrid grid;
    private final ObjectColumns objects;
    private final List<PropertyKeyParser> texts;
    private final ColumnHints hints;

    public ScheduleBuilder(Graph graph, RootScope scope, Mode mode) {
        if (!scope.byId() && scope.type().isEmpty()) {
            throw new IllegalArgumentException("A schedule needs roots by type or by id.");
        }
        this.graph = graph;
        this.scope = scope;
        this.mode = mode;
        List<Model> inScope = scope.models(graph);
        Resolutions roots = new PathExecution(
                        graph, ROOT_ITSELF, scope, inScope, schema -> new BoundPath(ROOT_ITSELF, schema))
                .results();
        skipped.addAll(roots.skipped());
        this.models = inScope.stream()
                .filter(model ->
                        roots.skipped().stream().noneMatch(out -> out.model().equals(model.name())))
                .toList();
        this.grid = new CellGrid(roots.toList().stream().map(Resolution::root).toList());
        this.objects = new ObjectColumns(grid, mode == Mode.SI);
        this.texts = models.stream()
                .map(Model::schema)
                .distinct()
                .map(schema -> new PropertyKeyParser(schema, rows(schema)))
                .toList();
        this.hints = new ColumnHints(graph, models, grid, objects, texts);
    }

    /** The entities that a row may have. They decide whether a column such as Dimensions.Area is a path or a property. */
    private Collection<Entity> rows(Schema schema) {
        if (scope.selected().isPresent()) {
            return grid.roots().stream()
                    .map(Root::ifcType)
                    .distinct()
                    .flatMap(type -> schema.entity(type).stream())
                    .toList();
        }
        return scope.byId()
                ? schema.entities()
                : Binder.roots(TypeSystem.of(schema), scope.type(), IfcGraphException::new);
    }

    /** The Name, where the rows have one, and every property that occurs. */
    public Table everything() {
        objects.wantEverything();
        Predicate<Model> hasNames = model -> rows(model.schema()).stream()
                .anyMatch(row -> row.attribute("Name").isPresent());
        boolean named = scope.selected().isPresent()
                ? models.stream().anyMatch(hasNames)
                : !models.isEmpty() && models.stream().allMatch(hasNames);
        List<FilledTable.Column> columns = new ArrayList<>();
        if (named) {
            columns.add(new FilledTable.Column(
                    "Name", ask(Schedule.Column.parse("Name")).cells(), false));
        }
        readObjects();
        objects.keysMet()
                .forEach(key -> columns.add(new FilledTable.Column(key.toString(), objects.column(key), false)));
        return finish(columns, List::of);
    }

    public Table fill(List<Schedule.Column> wanted) {
        List<Asked> asked = wanted.stream().map(this::ask).toList();
        readObjects();
        List<FilledTable.Column> columns = new ArrayList<>();
        List<Asked> empty = new ArrayList<>();
        for (Asked each : asked) {
            List<FilledTable.Column> own = expand(each);
            columns.addAll(own);
            if (!grid.roots().isEmpty()
                    && own.stream().allMatch(column -> column.cells().isEmpty())) {
                empty.add(each);
            }
        }
        return finish(
                columns,
                () -> empty.stream()
                        .map(each -> "Column " + each.column().heading() + " is empty in every row."
                                + each.property()
                                        .map(key -> hints.forEmpty(each.column(), key))
                                        .orElse(""))
                        .toList());
    }

    private Table finish(List<FilledTable.Column> columns, Supplier<List<String>> emptyColumns) {
        List<String> warnings = mode == Mode.VALUES_ONLY ? List.of() : emptyColumns.get();
        Catalog.requireUnchanged(graph, models);
        return new FilledTable(scope.type(), grid.roots(), columns, skipped, warnings, mode == Mode.SI);
    }

    private List<FilledTable.Column> expand(Asked asked) {
        Optional<String> set =
                asked.property().filter(key -> key.property().isEmpty()).map(PropertyKeyParser.Parsed::set);
        Schedule.Column column = asked.column();
        if (set.isEmpty()) {
            return List.of(new FilledTable.Column(column.heading(), asked.cells(), asked.point()));
        }
        String prefix = column.heading().equals(column.expression()) ? set.get() : column.heading();
        return objects.keysMet().stream()
                .filter(key -> key.set().equals(set.get()))
                .map(key -> new FilledTable.Column(prefix + "." + key.name(), objects.column(key), false))
                .toList();
    }

    private Asked ask(Schedule.Column column) {
        Optional<BuiltInColumn> aspect = BuiltInColumn.parse(column.expression());
        if (aspect.isPresent()) {
            return new Asked(
                    column, Optional.empty(), objects.want(aspect.get()), aspect.get() == BuiltInColumn.ORIGIN);
        }
        Optional<PropertyKeyParser.Parsed> key = PropertyKeyParser.parse(
                column.expression(), name -> texts.stream().anyMatch(text -> text.startsPath(name)));
        if (key.isEmpty()) {
            return new Asked(column, key, path(column), false);
        }
        if (key.get().property().isEmpty()) {
            objects.wantSet(key.get().set());
            return new Asked(column, key, new CellGrid.Column(), false);
        }
        return new Asked(
                column,
                key,
                objects.want(
                        new Properties.Key(key.get().set(), key.get().property().get())),
                false);
    }

    private void readObjects() {
        for (Model model : objects.isIdle() ? List.<Model>of() : models) {
            long[] stepIds = grid.roots().stream()
                    .filter(root -> root.model().equals(model.name()))
                    .mapToLong(Root::stepId)
                    .toArray();
            if (stepIds.length > 0) {
                try (Instances instances = StoredInstances.open(graph, model)) {
                    objects.fill(
                            new ObjectRules(instances),
                            new ShapeMeasures(graph, model, stepIds),
                            scope.byId()
                                    ? instances.withStepIds(stepIds)
                                    : instances.of(EntityNames.of(model.schema(), scope.type())));
                }
            }
        }
    }

    private CellGrid.Column path(Schedule.Column column) {
        try {
            PathText path = PathParser.parse(column.expression());
            PathExecution run = new PathExecution(graph, path, scope, models, schema -> new BoundPath(path, schema));
            run.skipped()
                    .forEach(out ->
                            skipped.add(new Skipped(out.model(), "Column " + column.heading() + ": " + out.reason())));
            return cells(run, path);
        } catch (PathException e) {
            String quoting = hints.quoting(column);
            String hint = quoting.isEmpty() ? hints.qualifying(column) : quoting;
            throw hint.isEmpty() ? e : new PathException(e.reason() + hint, column.expression(), e.offset(), 1);
        }
    }

    private CellGrid.Column cells(PathExecution run, PathText path) {
        CellGrid.Column cells = new CellGrid.Column();
        Map<String, List<RootValues>> byModel = run.details().stream()
                .collect(Collectors.groupingBy(
                        answer -> answer.root().model(), LinkedHashMap::new, Collectors.toList()));
        for (Model model : models) {
            List<RootValues> answers = byModel.getOrDefault(model.name(), List.of());
            if (mode == Mode.VALUES_ONLY
                    || answers.stream()
                            .flatMap(answer -> answer.values().stream())
                            .noneMatch(PropertyValueConverter::isNumeric)) {
                answers.forEach(answer ->
                        grid.set(grid.row(model.name(), answer.root().stepId()), cells, Cell.of(answer.values())));
            } else {
                try (Instances instances = StoredInstances.open(graph, model)) {
                    new PathUnits(grid, new ObjectRules(instances), mode == Mode.SI)
                            .fill(cells, path.lastAttribute(), answers);
                }
            }
        }
        return cells;
    }
}

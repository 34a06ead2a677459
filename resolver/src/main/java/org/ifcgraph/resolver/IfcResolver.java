package org.ifcgraph.resolver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StoredInstances;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.resolver.internal.check.ConstraintAssignments;
import org.ifcgraph.resolver.internal.check.ConstraintChecker;
import org.ifcgraph.resolver.internal.check.InstanceCache;
import org.ifcgraph.resolver.internal.check.StoredChains;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.run.PathExecution;
import org.ifcgraph.resolver.internal.table.ScheduleBuilder;
import org.ifcgraph.resolver.internal.text.PathText;

/**
 * Resolves paths on the models in a graph, each with its own schema. It is thread-safe if the graph is.
 *
 * <pre>{@code
 * IfcResolver resolver = IfcResolver.of(Graph.of(driver));
 * IfcReference storey = IfcReference.parse("\\IfcDoor.ContainedInStructure.RelatingStructure.Name");
 * for (Resolution door : resolver.resolve(storey, Roots.all().in("house")).toList()) {
 *     System.out.println(door.root().stepId() + " is on " + door.asString().orElse("no storey"));
 * }
 * }</pre>
 *
 * <p>Every method throws an {@link IfcGraphException} if a named model does not exist or the database fails.
 */
public final class IfcResolver {
    private final Graph graph;

    private IfcResolver(Graph graph) {
        this.graph = requireNonNull(graph, "graph");
    }

    /** A resolver for a database, or for an open transaction. */
    public static IfcResolver of(Graph graph) {
        return new IfcResolver(graph);
    }

    /**
     * Runs a path. A model whose schema rules it out is {@linkplain Resolutions#skipped() skipped}.
     *
     * @throws PathException if the schemas of all the models rule it out
     */
    public Resolutions resolve(IfcReference path, Roots roots) {
        return run(path.text(), roots).results();
    }

    /** Counts the values that are left after each link, which shows where an empty result lost its values. */
    public List<LinkCount> explain(IfcReference path, Roots roots) {
        PathText text = path.text();
        return run(text, roots).explain(text);
    }

    private PathExecution run(PathText path, Roots roots) {
        return new PathExecution(
                graph, path, roots.scope(), roots.scope().models(graph), schema -> new BoundPath(path, schema));
    }

    /**
     * Loads the chain that starts at an IFCREFERENCE instance.
     *
     * @throws IfcGraphException if that is no such instance, or the chain is broken, cyclic or longer than {@link
     *     IfcReference#MAX_LINKS}
     */
    public IfcReference reference(String model, long stepId) {
        return read(model, stored -> StoredChains.read(stored.get(stepId, "IfcReference")));
    }

    /** The objects that a stored chain is meant for: those constrained by a metric that has it as its ReferencePath. */
    public Roots subjectsOf(String model, long referenceId) {
        return Roots.of(
                        read(model, stored -> new ConstraintAssignments(stored).subjectsOfChain(referenceId)),
                        List.of())
                .in(model);
    }

    /** A schedule with a row for each root, which must be given by type or by id. */
    public Schedule schedule(Roots roots, List<Schedule.Column> columns) {
        return new ScheduleBuilder(graph, roots.scope(), ScheduleBuilder.Mode.VALUES_ONLY)
                .fill(columns)
                .schedule();
    }

    /** A schedule with its units. With no columns, it has the Name and every property that occurs. */
    public Table table(Roots roots, List<Schedule.Column> columns, Table.Units units) {
        ScheduleBuilder scheduler = new ScheduleBuilder(
                graph,
                roots.scope(),
                units == Table.Units.SI ? ScheduleBuilder.Mode.SI : ScheduleBuilder.Mode.AS_STORED);
        return columns.isEmpty() ? scheduler.everything() : scheduler.fill(columns);
    }

    /**
     * The roots of a selection, in one model or else in all.
     *
     * @param warnings is told what may make the selection incomplete, and why it is empty if it is
     */
    public Roots roots(Selection selection, Optional<String> model, Consumer<String> warnings) {
        List<Model> models = model.map(name -> List.of(graph.model(name))).orElseGet(graph::models);
        Selected selected = selection.select(
                models.stream().map(each -> new StoredSource(graph, each)).toList());
        selected.warnings().forEach(warnings);
        selected.whyEmpty().ifPresent(warnings);
        // Roots of one declared type let the schema check each path against that type.
        List<String> names = selection.entities();
        boolean oneType = names.size() == 1
                && models.stream()
                        .allMatch(
                                each -> each.schema().declaration(names.get(0)).isPresent()
                                        || selected.stepIds(each.name()).length == 0)
                && models.stream()
                        .anyMatch(
                                each -> each.schema().declaration(names.get(0)).isPresent());
        Roots roots = oneType ? Roots.ofType(names.get(0)) : Roots.selected(selected);
        return model.map(roots::in).orElse(roots);
    }

    /** The columns of an IFCTABLE instance that have a ReferencePath. */
    public List<Schedule.Column> columns(String model, long tableId) {
        return read(model, stored -> StoredChains.columns(stored.get(tableId, "IfcTable")));
    }

    /** Evaluates a model's constraints on the objects that they are tied to, and then the spatial rules. */
    public List<Finding> check(String model) {
        return read(model, stored -> new ConstraintChecker(stored).findings());
    }

    private <T> T read(String name, Function<InstanceCache, T> work) {
        Model model = graph.model(name);
        try (Instances instances = StoredInstances.open(graph, model)) {
            return work.apply(new InstanceCache(graph, instances));
        } finally {
            Catalog.requireUnchanged(graph, List.of(model));
        }
    }
}

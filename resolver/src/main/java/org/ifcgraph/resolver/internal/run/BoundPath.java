package org.ifcgraph.resolver.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.internal.plan.Binder;
import org.ifcgraph.resolver.internal.plan.PathPlan;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.render.RootLookup;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Schema;

/** A path bound to a schema, with a cache of its plans. Thread-safe. */
public final class BoundPath {
    private final PathText path;
    private final TypeSystem types;
    private final Map<String, PathPlan> plans = new ConcurrentHashMap<>();

    public BoundPath(PathText path, Schema schema) {
        this.path = path;
        this.types = TypeSystem.of(schema);
    }

    public PathText path() {
        return path;
    }

    public Schema schema() {
        return types.schema();
    }

    /** The plan for roots that are known to be of a type, or for any roots if that is empty. */
    public PathPlan plan(String rootType) {
        return plans.computeIfAbsent(rootType, type -> Binder.bind(path, types, type));
    }

    public Statement statement(String rootType, RootLookup start, Renderer.Output output) {
        return Renderer.render(plan(rootType), schema().edition(), start, output);
    }

    /** Throws an exception if the model's import left out instances that the path could reach. */
    public void requireWhole(String rootType, Model model) {
        model.omittedEntities().stream()
                .filter(plan(rootType).needs()::contains)
                .findFirst()
                .ifPresent(entity -> {
                    throw new IfcGraphException(
                            "Model '" + model.name() + "' was imported without geometry, and this path leads into it ("
                                    + entity + "). Import the model again without --no-geometry.");
                });
    }

    /** Reads a row of a statement that gives values. */
    public RootValues decode(Row row) {
        Decoder decoder = new Decoder(types);
        return new RootValues(
                root(row),
                row.list("values").stream()
                        .map(item -> decoder.found((Map<?, ?>) item))
                        .toList());
    }

    public static Root root(Row row) {
        return new Root(
                row.string("model"),
                row.integer("stepId"),
                row.string("ifcType"),
                Optional.ofNullable(row.get("GlobalId")).map(String::valueOf));
    }

    /** Runs the path with details over one model. The caller checks afterwards that the model is unchanged. */
    public List<RootValues> details(Graph graph, Model model, String rootType, RootLookup start) {
        requireWhole(rootType, model);
        return graph.read(statement(rootType, start, Renderer.Output.DETAILS)).stream()
                .map(this::decode)
                .toList();
    }
}

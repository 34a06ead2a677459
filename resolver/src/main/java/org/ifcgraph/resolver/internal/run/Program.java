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
import org.ifcgraph.resolver.internal.plan.Plan;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.render.Start;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Schema;

/** A path and a schema, with the plans made of them so far. Safe to share between threads. */
public final class Program {
    private final PathText path;
    private final TypeSystem types;
    private final Map<String, Plan> plans = new ConcurrentHashMap<>();

    public Program(PathText path, Schema schema) {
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
    public Plan plan(String rootType) {
        return plans.computeIfAbsent(rootType, type -> Binder.bind(path, types, type));
    }

    public Statement statement(String rootType, Start start, Renderer.Output output) {
        return Renderer.render(plan(rootType), schema().edition(), start, output);
    }

    /** Refuses a model that lacks instances which the path could reach. */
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
    public Answer decode(Row row) {
        Decoder decoder = new Decoder(types);
        return new Answer(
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
    public List<Answer> details(Graph graph, Model model, String rootType, Start start) {
        requireWhole(rootType, model);
        return graph.read(statement(rootType, start, Renderer.Output.DETAILS)).stream()
                .map(this::decode)
                .toList();
    }
}

package org.ifcgraph.resolver;

import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.resolver.internal.render.LoadFilter;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.run.PathExecution;
import org.ifcgraph.resolver.internal.run.RootScope;
import org.ifcgraph.resolver.internal.text.PathText;
import org.ifcgraph.schema.Schema;

/**
 * A path that is bound to one schema. Immutable and safe to share between threads. Paths that differ only in their names
 * and positions have the same Cypher text, so Neo4j plans it once.
 */
public final class CompiledPath {
    private final BoundPath program;

    CompiledPath(PathText path, Schema schema) {
        program = new BoundPath(path, schema);
        program.plan("");
    }

    /** The schema that it is bound to. */
    public Schema schema() {
        return program.schema();
    }

    /**
     * The single statement that follows the path from these roots, in all complete models of this schema. It returns a
     * row for each root, with the columns model, stepId, ifcType, GlobalId and values.
     *
     * @throws PathException if the path does not fit roots of that type, or neither names one
     */
    public Statement statement(Roots roots) {
        RootScope scope = roots.scope();
        return program.statement(
                scope.rootType(program.path()),
                scope.start(new LoadFilter.Current(scope.model())),
                Renderer.Output.VALUES);
    }

    /**
     * Runs the path. Models of other schemas are {@linkplain Resolutions#skipped() skipped}.
     *
     * @throws IfcGraphException if a named model does not exist, or there are models and none can answer
     */
    public Resolutions resolve(Graph graph, Roots roots) {
        return new PathExecution(
                        graph, program.path(), roots.scope(), roots.scope().models(graph), this::programFor)
                .results();
    }

    private BoundPath programFor(Schema other) {
        if (!other.edition().equals(schema().edition())) {
            throw new IfcGraphException("The path is compiled for " + schema() + ", and the model is of " + other
                    + ". Compile it for model.schema().");
        }
        return program;
    }
}

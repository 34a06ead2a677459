package org.ifcgraph.resolver.internal.run;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.resolver.internal.render.Loads;
import org.ifcgraph.resolver.internal.render.Start;
import org.ifcgraph.resolver.internal.text.PathText;

/**
 * Which roots, in which models.
 *
 * @param type their type, or empty for the first link's
 */
public record Scope(Optional<String> model, String type, boolean byId, List<Long> stepIds, List<String> globalIds) {

    /** The whole models that the roots are sought in. */
    public List<Model> models(Graph graph) {
        return model.map(name -> List.of(graph.model(name))).orElseGet(graph::models);
    }

    public Start start(Loads loads) {
        return byId ? new Start.Ids(loads, stepIds, globalIds) : new Start.OfType(loads);
    }

    /** The type that every root is known to be of, or empty if roots come by id. */
    public String rootType(PathText path) {
        String known = byId || !type.isEmpty() ? type : path.links().get(0).type();
        if (known.isEmpty() && !byId) {
            throw new PathException(
                    "This path starts at no type, so it needs roots. Start it with one, as in \\IfcWall.Name, or name the roots.",
                    path.text(),
                    0,
                    1);
        }
        return known;
    }
}

package org.ifcgraph.resolver.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.resolver.internal.render.LoadFilter;
import org.ifcgraph.resolver.internal.render.RootLookup;
import org.ifcgraph.resolver.internal.text.PathText;

/**
 * The roots of a path, and the models in which to look for them.
 *
 * @param type the roots' type, or empty for the type of the path's first link
 * @param selected what a selection found. Its STEP ids differ from model to model, and replace the other ids
 */
public record RootScope(
        Optional<String> model,
        String type,
        boolean byId,
        List<Long> stepIds,
        List<String> globalIds,
        Optional<Selected> selected) {
    public static RootScope ofType(String type) {
        return new RootScope(Optional.empty(), type, false, List.of(), List.of(), Optional.empty());
    }

    public static RootScope ofIds(List<Long> stepIds, List<String> globalIds) {
        return new RootScope(Optional.empty(), "", true, stepIds, globalIds, Optional.empty());
    }

    public static RootScope of(Selected selected) {
        return new RootScope(Optional.empty(), "", true, List.of(), List.of(), Optional.of(selected));
    }

    public RootScope in(String name) {
        return new RootScope(Optional.of(name), type, byId, stepIds, globalIds, selected);
    }

    /** The complete models in which to look for the roots. */
    public List<Model> models(Graph graph) {
        return model.map(name -> List.of(graph.model(name))).orElseGet(graph::models);
    }

    public RootLookup start(LoadFilter loads) {
        if (selected.isPresent()) {
            if (!(loads instanceof LoadFilter.Known known) || known.models().size() != 1) {
                throw new IfcGraphException(
                        "A statement for the roots of a selection covers one stored model. Use IfcResolver.");
            }
            long[] found = selected.get().stepIds(known.models().get(0).name());
            return new RootLookup.Ids(loads, Arrays.stream(found).boxed().toList(), List.of());
        }
        return byId ? new RootLookup.Ids(loads, stepIds, globalIds) : new RootLookup.OfType(loads);
    }

    /** The type that every root is known to be of, or empty if roots come by id. */
    public String rootType(PathText path) {
        String known = byId || !type.isEmpty() ? type : path.links().get(0).type();
        if (known.isEmpty() && !byId) {
            throw new PathException(
                    "This path does not start with a type, so it needs roots. Start it with one, as in \\IfcWall.Name, or name the roots.",
                    path.text(),
                    0,
                    1);
        }
        return known;
    }
}

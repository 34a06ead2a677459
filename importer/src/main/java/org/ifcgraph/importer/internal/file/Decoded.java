package org.ifcgraph.importer.internal.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.instances.shared.ArrayView;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** One instance's node and references. Lists are views of the mapping's arrays, and box a member when it is read. */
final class Decoded {
    /** An attribute's references, which the mapping gives one after another. */
    private record Run(String attribute, int first) {}

    private final NodeRow row;
    private final Edges edges;
    private final int[] starts;
    private final List<Run> runs = new ArrayList<>(0);
    private @Nullable Map<String, Object> properties;

    Decoded(Pass.Batch one, Mapping mapping) {
        row = one.nodes().get(0);
        edges = one.edges();
        starts = new int[edges.count()];
        String last = "";
        int count = 0;
        for (Edges.Cursor edge = edges.cursor(); edge.next(); count++) {
            String attribute = mapping.edgeKind(edge.kind()).type();
            if (!attribute.equals(last)) {
                runs.add(new Run(attribute, count));
                last = attribute;
            }
            starts[count] = edge.start();
        }
    }

    Map<String, Object> properties(Model model) {
        if (properties == null) {
            Map<String, Object> all = new HashMap<>();
            row.forEach(model.name(), model.loadId(), (key, value) -> all.put(key, ArrayView.of(value)));
            properties = Collections.unmodifiableMap(all);
        }
        return properties;
    }

    List<Instance.Reference> references(String attribute, IntFunction<Instance> nodes) {
        for (int run = 0; run < runs.size(); run++) {
            if (runs.get(run).attribute().equals(attribute)) {
                int first = runs.get(run).first();
                int end = run + 1 < runs.size() ? runs.get(run + 1).first() : starts.length;
                return new ListView<>(end - first, i -> {
                    Edges.Cursor edge = edges.cursorAt(starts[first + i]);
                    return new Instance.Reference(nodes.apply(edge.to()), edge.place());
                });
            }
        }
        return List.of();
    }
}

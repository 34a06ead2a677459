package org.ifcgraph.importer.internal.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.instances.shared.ArrayView;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** One instance's node and references. Lists are views of the mapping's arrays, and box a member when it is read. */
final class DecodedInstance {
    /** An attribute's references, which the mapping gives one after another. */
    private record Run(String attribute, int first, int end) {}

    private final NodeRow row;
    private final Edges edges;
    private final int[] starts;
    private final int[] targets;
    private final List<Run> runs = new ArrayList<>(0);
    private @Nullable Map<String, Object> properties;

    DecodedInstance(Pass.Batch one, Mapping mapping) {
        row = one.nodes().get(0);
        edges = one.edges();
        starts = new int[edges.count()];
        targets = new int[starts.length];
        String last = "";
        int first = 0;
        int count = 0;
        for (Edges.Cursor edge = edges.cursor(); edge.next(); count++) {
            String attribute = mapping.edgeKind(edge.kind()).type();
            if (count > 0 && !attribute.equals(last)) {
                runs.add(new Run(last, first, count));
                first = count;
            }
            last = attribute;
            starts[count] = edge.start();
            targets[count] = edge.to();
        }
        if (count > 0) {
            runs.add(new Run(last, first, count));
        }
    }

    /** One of {@link #properties}. Most readers want an attribute or two, and need no map for that. */
    @Nullable
    Object get(String key, Model model) {
        Object value = row.get(key);
        return value != null
                ? ArrayView.of(value)
                : key.equals(Names.MODEL) || key.equals(Names.LOAD_ID) || key.equals(Names.IFC_TYPE)
                        ? properties(model).get(key)
                        : null;
    }

    @Nullable
    Instance target(String attribute, IntFunction<Instance> nodes) {
        Run run = run(attribute);
        return run == null ? null : nodes.apply(targets[run.first()]);
    }

    List<Instance> targets(String attribute, IntFunction<Instance> nodes) {
        Run run = run(attribute);
        List<Instance> found = new ArrayList<>(run == null ? 0 : run.end() - run.first());
        for (int i = run == null ? 0 : run.first(); run != null && i < run.end(); i++) {
            found.add(nodes.apply(targets[i]));
        }
        return found;
    }

    private @Nullable Run run(String attribute) {
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).attribute().equals(attribute)) {
                return runs.get(i);
            }
        }
        return null;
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
        Run run = run(attribute);
        return run == null
                ? List.of()
                : new ListView<>(run.end() - run.first(), i -> {
                    Edges.Cursor edge = edges.cursorAt(starts[run.first() + i]);
                    return new Instance.Reference(nodes.apply(edge.to()), edge.place());
                });
    }
}

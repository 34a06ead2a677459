package org.ifcgraph.importer.internal.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.End;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;

/** A stored instance, with the relationships that start at it. */
record Found(StoredNode node, List<StoredEdge> edges) {
    /** Those of a load's instances that have one of these STEP ids, by that id. */
    static Map<Long, Found> all(Editor editor, long load, List<Long> stepIds) {
        List<String> ids =
                editor.withStepIds(load, stepIds).stream().map(End::id).toList();
        Map<String, List<StoredEdge>> edges = editor.outgoing(load, ids).stream()
                .collect(Collectors.groupingBy(edge -> edge.start().id()));
        Map<Long, Found> found = new HashMap<>();
        for (StoredNode node : editor.read(ids)) {
            if (found.put(node.stepId(), new Found(node, edges.getOrDefault(node.id(), List.of()))) != null) {
                throw Declined.copied(node.stepId());
            }
        }
        return found;
    }
}

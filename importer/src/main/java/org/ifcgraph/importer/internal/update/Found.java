package org.ifcgraph.importer.internal.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.End;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;

/** A stored instance, with the relationships that start at it. */
record Found(StoredNode node, List<StoredEdge> edges) {
    /** Those of a load's instances that have one of these STEP ids, by that id. */
    static Map<Long, Found> all(Editor editor, long load, List<Long> stepIds) {
        return all(editor, load, stepIds, node -> true);
    }

    /** The same, and only some come with their relationships. */
    static Map<Long, Found> all(Editor editor, long load, List<Long> stepIds, Predicate<StoredNode> withEdges) {
        List<StoredNode> nodes = editor.read(
                editor.withStepIds(load, stepIds).stream().map(End::id).toList());
        Map<String, List<StoredEdge>> edges =
                editor
                        .outgoing(
                                load,
                                nodes.stream()
                                        .filter(withEdges)
                                        .map(StoredNode::id)
                                        .toList())
                        .stream()
                        .collect(Collectors.groupingBy(edge -> edge.start().id()));
        Map<Long, Found> found = new HashMap<>();
        for (StoredNode node : nodes) {
            if (found.put(node.stepId(), new Found(node, edges.getOrDefault(node.id(), List.of()))) != null) {
                throw Declined.copied(node.stepId());
            }
        }
        return found;
    }
}

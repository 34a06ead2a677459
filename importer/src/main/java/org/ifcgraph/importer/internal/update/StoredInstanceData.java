package org.ifcgraph.importer.internal.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;

/**
 * A stored instance.
 *
 * @param edges the relationships that start at it, unless {@code edgesAgree}
 * @param edgesAgree whether those are known to be as they should, and were not read
 */
record StoredInstanceData(StoredNode node, List<StoredEdge> edges, boolean edgesAgree) {
    /** Those of a load's instances that have one of these STEP ids, by that id. */
    static Map<Long, StoredInstanceData> all(Editor editor, long load, List<Long> stepIds) {
        return all(editor, load, stepIds, node -> false);
    }

    static Map<Long, StoredInstanceData> all(
            Editor editor, long load, List<Long> stepIds, Predicate<StoredNode> edgesAgree) {
        Map<Long, StoredInstanceData> found = new HashMap<>();
        List<String> inDoubt = new ArrayList<>();
        for (StoredNode node : editor.instances(load, stepIds)) {
            StoredInstanceData each = new StoredInstanceData(node, new ArrayList<>(), edgesAgree.test(node));
            if (found.put(node.stepId(), each) != null) {
                throw UpdateAborted.copied(node.stepId());
            }
            if (!each.edgesAgree()) {
                inDoubt.add(node.id());
            }
        }
        for (StoredEdge edge : editor.outgoing(load, inDoubt)) {
            StoredInstanceData start = found.get(edge.start().stepId());
            if (start == null) {
                throw UpdateAborted.disturbed();
            }
            start.edges().add(edge);
        }
        return found;
    }
}

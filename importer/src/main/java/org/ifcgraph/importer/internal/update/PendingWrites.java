package org.ifcgraph.importer.internal.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** The writes that bring some nodes of a load in line with a file. */
final class PendingWrites {
    private record Edge(long start, Shortcuts.Edge edge) {}

    private final Editor editor;
    private final MemoryBudget budget;
    private final List<String> deletedEdges = new ArrayList<>();
    private final List<String> deletedNodes = new ArrayList<>();
    private final List<Editor.Removal> removals = new ArrayList<>();
    private final List<Editor.Addition> additions = new ArrayList<>();
    private final List<WantedNode> createdNodes = new ArrayList<>();
    private final List<Edge> createdEdges = new ArrayList<>();
    private final Map<Long, String> ids = new HashMap<>();

    PendingWrites(Editor editor, MemoryBudget budget) {
        this.editor = editor;
        this.budget = budget;
    }

    void create(WantedNode node) {
        createdNodes.add(node);
        node.edges().forEach(edge -> create(node.stepId(), edge));
    }

    void create(long start, Shortcuts.Edge edge) {
        budget.spend(MemoryBudget.RELATIONSHIP);
        createdEdges.add(new Edge(start, edge));
    }

    void delete(StoredNode node) {
        budget.spend(MemoryBudget.of(node.properties()));
        deletedNodes.add(node.id());
    }

    void delete(StoredEdge edge) {
        budget.spend(MemoryBudget.RELATIONSHIP);
        deletedEdges.add(edge.id());
    }

    /** Gives a node exactly this content. */
    void change(StoredNode node, Editor.Content wanted) {
        ids.put(node.stepId(), node.id());
        List<String> keys = new ArrayList<>();
        Map<String, Object> values = new HashMap<>(wanted.properties());
        node.properties().forEach((key, value) -> {
            Object next = values.get(key);
            if (Fingerprint.same(value, next)) {
                values.remove(key);
                return;
            }
            budget.spend(MemoryBudget.of(value));
            if (next == null || !editor.canOverwrite(key, value, next)) {
                keys.add(key);
            }
        });
        List<String> lost = without(node.labels(), wanted.labels());
        List<String> gained = without(wanted.labels(), node.labels());
        if (!keys.isEmpty() || !lost.isEmpty()) {
            removals.add(new Editor.Removal(node.id(), lost, keys));
        }
        if (!values.isEmpty() || !gained.isEmpty()) {
            additions.add(new Editor.Addition(node.id(), new Editor.Content(gained, values)));
        }
    }

    private static List<String> without(List<String> all, List<String> some) {
        List<String> rest = new ArrayList<>(all);
        rest.removeAll(some);
        return rest;
    }

    long added() {
        return createdNodes.size();
    }

    long removed() {
        return deletedNodes.size();
    }

    /** All that goes, goes first, so that a user's constraint does not see a value that only moves as two. */
    void apply(long load) {
        Set<Long> ends = new TreeSet<>();
        createdEdges.forEach(each -> ends.add(each.edge().toStepId()));
        ends.removeAll(ids.keySet());
        createdNodes.forEach(node -> ends.remove(node.stepId()));
        editor.withStepIds(load, List.copyOf(ends)).forEach(end -> ids.put(end.stepId(), end.id()));

        editor.deleteEdges(deletedEdges);
        editor.deleteNodes(deletedNodes);
        editor.remove(removals);
        editor.add(additions);
        List<String> created = editor.createNodes(
                createdNodes.stream().map(WantedNode::content).toList());
        for (int i = 0; i < created.size(); i++) {
            ids.put(createdNodes.get(i).stepId(), created.get(i));
        }
        editor.createEdges(createdEdges.stream()
                .map(each -> new Editor.NewEdge(
                        id(each.start()),
                        each.edge().type(),
                        each.edge().properties(),
                        id(each.edge().toStepId())))
                .toList());
    }

    private String id(long stepId) {
        String id = ids.get(stepId);
        if (id == null) {
            throw UpdateAborted.disturbed();
        }
        return id;
    }
}

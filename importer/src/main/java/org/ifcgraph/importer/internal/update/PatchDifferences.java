package org.ifcgraph.importer.internal.update;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.patch.PatchedModel;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/**
 * The differences that a patch makes to a stored load. Only what follows from the patch is compared: the attributes of the instances that
 * it writes, the inverses of their references, and the shortcuts that change. So the work grows with the patch and not with the model,
 * and what was changed with Cypher elsewhere stays.
 */
final class PatchDifferences implements Differences {
    private final Patch patch;
    private final long firstNewId;
    private final long load;
    private final UserMarks marks;
    private final RelationshipOrigins origins;
    private final Map<Long, ShortcutChange<Long>> shortcuts;

    /** The labels and attributes of the instances that the patch writes. */
    private final Map<Long, Editor.Content> contents = new HashMap<>();

    /** Their references and the inverses of those, by the STEP id of the start node. */
    private final Map<Long, List<Shortcuts.Edge>> edges = new HashMap<>();

    private final Pass.Outcome outcome;

    /** @param shortcuts all the shortcuts of each instance whose shortcuts change */
    PatchDifferences(
            PatchedModel model,
            long firstNewId,
            RelationshipOrigins origins,
            Map<Long, ShortcutChange<Long>> shortcuts,
            MemoryBudget budget) {
        this.patch = model.patch();
        this.firstNewId = firstNewId;
        this.load = model.model().loadId();
        this.marks = new UserMarks(model.model().schema());
        this.origins = origins;
        this.shortcuts = shortcuts;
        this.outcome = model.after().read(batch -> add(batch, model, budget));
    }

    private void add(Pass.Batch batch, PatchedModel model, MemoryBudget budget) {
        for (NodeRow row : batch.nodes()) {
            Editor.Content content = WantedNode.of(row, model.model()).content();
            budget.spend(MemoryBudget.NODE + MemoryBudget.of(content.properties()));
            contents.put(row.stepId(), content);
        }
        Mapping mapping = model.after().mapping();
        for (Edges.Cursor edge = batch.edges().cursor(); edge.next(); ) {
            budget.spend(Pages.RELATIONSHIP_BYTES);
            edgesFrom(mapping.stepId(edge.from())).add(WantedNode.reference(edge, mapping));
            for (Shortcuts.Edge inverse : WantedNode.inverses(edge, mapping)) {
                edgesFrom(mapping.stepId(edge.to())).add(inverse);
            }
        }
    }

    private List<Shortcuts.Edge> edgesFrom(long stepId) {
        return edges.computeIfAbsent(stepId, any -> new ArrayList<>(2));
    }

    /** The counts and the checksum of the instances that the patch writes. */
    Pass.Outcome outcome() {
        return outcome;
    }

    @Override
    public Collection<Long> removed() {
        return patch.removed();
    }

    @Override
    public Optional<ImportChecksum> newFile() {
        return Optional.empty();
    }

    /** The ids of the instances that edits create are given out anew each time. */
    @Override
    public boolean keepsIdentity(long stepId) {
        return stepId < firstNewId;
    }

    @Override
    public void forEach(Editor editor, BiConsumer<WantedNode, Optional<StoredInstanceData>> out) {
        // An instance that is only a neighbour of the patch may have many relationships, so only those that lead to the
        // patch are read.
        List<String> touched = editor
                .withStepIds(load, Arrays.stream(patch.touched()).boxed().toList())
                .stream()
                .map(EndNode::id)
                .toList();
        Map<Long, List<StoredEdge>> toPatch = editor.fromInside(load, touched).stream()
                .filter(this::isCompared)
                .collect(Collectors.groupingBy(edge -> edge.start().stepId()));
        List<Long> stepIds = Stream.of(contents.keySet(), edges.keySet(), shortcuts.keySet(), toPatch.keySet())
                .flatMap(Set::stream)
                .filter(stepId -> !patch.removed().contains(stepId))
                .distinct()
                .sorted()
                .toList();
        Map<Long, StoredInstanceData> stored =
                StoredInstanceData.all(editor, load, stepIds, node -> isNeighbour(node.stepId()));
        for (long stepId : stepIds) {
            Optional<StoredInstanceData> found = Optional.ofNullable(stored.get(stepId))
                    .map(data -> new StoredInstanceData(
                            data.node(),
                            isNeighbour(stepId)
                                    ? toPatch.getOrDefault(stepId, List.of())
                                    : data.edges().stream()
                                            .filter(this::isCompared)
                                            .toList(),
                            false));
            out.accept(wanted(stepId, found.map(StoredInstanceData::node)), found);
        }
    }

    private boolean isNeighbour(long stepId) {
        return !contents.containsKey(stepId) && !shortcuts.containsKey(stepId);
    }

    /** A user's own relationships are included because they may have to move with an object, or must keep it from being deleted. */
    private boolean isCompared(StoredEdge edge) {
        if (origins.of(edge) == RelationshipOrigins.Maker.USER
                || (edge.end().isInstance()
                        && patch.removed().contains(edge.end().stepId()))) {
            return true;
        }
        if (edge.properties().containsKey(Shortcuts.DERIVED)) {
            return shortcuts.containsKey(edge.start().stepId());
        }
        EndNode referrer = edge.properties().containsKey(Names.INVERSE) ? edge.end() : edge.start();
        return contents.containsKey(referrer.stepId());
    }

    /** What the patch does not change is taken from the stored node. */
    private WantedNode wanted(long stepId, Optional<StoredNode> stored) {
        Editor.Content content = Optional.ofNullable(contents.get(stepId))
                .or(() -> stored.map(this::attributesOf))
                .orElseThrow(UpdateAborted::disturbed);
        WantedNode wanted = new WantedNode(
                stepId,
                new Editor.Content(content.labels(), new HashMap<>(content.properties())),
                new ArrayList<>(edges.getOrDefault(stepId, List.of())));
        ShortcutChange<Long> fresh = shortcuts.get(stepId);
        if (fresh != null) {
            wanted.add(fresh);
        } else {
            stored.ifPresent(node -> wanted.content().properties().putAll(shortcutsOf(node)));
        }
        return wanted;
    }

    private Editor.Content attributesOf(StoredNode node) {
        Set<String> keys = marks.imported(node.ifcType()).keys();
        return new Editor.Content(
                node.labels(), propertiesOf(node, key -> keys.contains(key) && !key.equals(ShortcutHashes.KEY)));
    }

    private static Map<String, Object> shortcutsOf(StoredNode node) {
        return propertiesOf(node, ShortcutHashes.recordedIn(node.properties()).or(ShortcutHashes.KEY::equals));
    }

    private static Map<String, Object> propertiesOf(StoredNode node, Predicate<String> keys) {
        Map<String, Object> properties = new HashMap<>(node.properties());
        properties.keySet().removeIf(keys.negate());
        return properties;
    }
}

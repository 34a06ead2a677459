package org.ifcgraph.importer.internal.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.own.MarkMerge;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserData;
import org.ifcgraph.importer.internal.own.UserDataTransfer;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/**
 * One try at an update's transaction. It reads the nodes that differ, sets apart what users have added to them, and writes
 * the rest as the file has it.
 *
 * <p>A node stays the same object if it keeps its GlobalId, or has none and keeps its attributes or is changed by an edit. Any other is only reused,
 * and what users have on it is handed over as if it had gone.
 */
final class UpdateTransaction {

    private static final int REMOVED_AT_ONCE = 250;

    private final Editor editor;
    private final Differences differences;
    private final CatalogEntry old;
    private final CatalogEntry next;
    private final ImportOptions options;
    private final RelationshipOrigins provenance;
    private final UserMarks before;
    private final UserMarks after;
    private final PendingWrites edits;
    private final Set<String> leaving = new LinkedHashSet<>();
    private final List<StoredEdge> notTheModels = new ArrayList<>();
    private final List<UserMarks.Mark> moving = new ArrayList<>();
    private final List<ReplaceReport.Lost> lost = new ArrayList<>();

    private Optional<UndoneEdits> undone = Optional.empty();
    private long changed;

    UpdateTransaction(
            Editor editor,
            Differences differences,
            CatalogEntry old,
            RelationshipOrigins provenance,
            CatalogEntry next,
            ImportOptions options,
            MemoryBudget budget) {
        this.editor = editor;
        this.differences = differences;
        this.old = old;
        this.next = next;
        this.options = options;
        this.provenance = provenance;
        this.before = new UserMarks(old.schema());
        this.after = new UserMarks(next.schema());
        this.edits = new PendingWrites(editor, budget);
    }

    Replacement run() {
        undone = differences
                .newFile()
                .filter(any -> !options.discardOwn())
                .flatMap(newFile -> ImportChecksum.decode(old.checksum(), old.sourceHash(), old.options())
                        .map(imported -> new UndoneEdits(imported, newFile, before, after, provenance)));
        differences.forEach(editor, this::reconcile);
        List<Long> removed = differences.removed().stream().distinct().sorted().toList();
        for (int from = 0; from < removed.size(); from += REMOVED_AT_ONCE) {
            StoredInstanceData.all(
                            editor,
                            old.loadId(),
                            removed.subList(from, Math.min(removed.size(), from + REMOVED_AT_ONCE)))
                    .values()
                    .forEach(this::remove);
        }
        UserData belongings = new UserData(links(), moving);
        UserDataTransfer handover =
                new UserDataTransfer(editor, next, belongings, node -> !leaving.contains(node.id()));
        handover.lift(old.loadId());
        edits.apply(old.loadId());
        lost.addAll(handover.settle(options));
        undone.ifPresent(found -> lost.addAll(found.list()));
        lost.sort(Comparator.comparingLong(ReplaceReport.Lost::stepId));
        catalog();
        return new Replacement(
                ReplaceReport.Way.CHANGES,
                Optional.empty(),
                edits.added(),
                changed,
                edits.removed(),
                List.copyOf(lost),
                undone.isPresent());
    }

    private void reconcile(WantedNode wanted, Optional<StoredInstanceData> stored) {
        WantedNode compared =
                stored.filter(StoredInstanceData::edgesAgree).isPresent() ? wanted.withoutEdges() : wanted;
        undone.ifPresent(found -> found.compare(stored.orElse(null), compared));
        stored.ifPresentOrElse(found -> change(found, compared), () -> edits.create(wanted));
    }

    private Optional<UserMarks.Mark> mark(StoredNode node) {
        return options.discardOwn() ? Optional.empty() : before.ofInstance(node);
    }

    private void remove(StoredInstanceData found) {
        undone.ifPresent(all -> all.compare(found, null));
        leaving.add(found.node().id());
        mark(found.node()).ifPresent(moving::add);
        found.edges().forEach(this::deleteIfOurs);
        edits.delete(found.node());
    }

    private boolean deleteIfOurs(StoredEdge edge) {
        boolean ours = edge.end().isInstance() && provenance.of(edge) == RelationshipOrigins.Maker.IFCGRAPH;
        if (ours) {
            edits.delete(edge);
        } else {
            notTheModels.add(edge);
        }
        return ours;
    }

    private void change(StoredInstanceData found, WantedNode wanted) {
        StoredNode node = found.node();

        boolean sameReferences = edges(found, wanted);
        boolean same = sameReferences && hasSameValues(node, wanted.content());
        changed += same ? 0 : 1;
        Object globalId = wanted.content().properties().get(Names.GLOBAL_ID);
        Object storedId = node.properties().get(Names.GLOBAL_ID);
        Editor.Content content = wanted.content();
        Optional<UserMarks.Mark> mark = mark(node);
        if (globalId == null
                ? !same && !differences.keepsIdentity(node.stepId())
                : !Fingerprint.same(globalId, storedId)) {
            leaving.add(node.id());
            mark.ifPresent(moving::add);
            // The handover takes the mark off, and with it any value that happens to be the file's too.
            edits.change(mark.map(taken -> without(taken, node)).orElse(node), content);
            return;
        }
        if (mark.isPresent()) {
            MarkMerge placement = MarkMerge.of(mark.get(), content, after);
            placement.lost().ifPresent(lost::add);
            content = placement.addedTo(content);
        }

        edits.change(node, content);
    }

    private static StoredNode without(UserMarks.Mark mark, StoredNode node) {
        Map<String, Object> properties = new HashMap<>(node.properties());
        properties.keySet().removeAll(mark.properties().keySet());
        return new StoredNode(
                node.id(),
                node.labels().stream()
                        .filter(label -> !mark.labels().contains(label))
                        .toList(),
                properties);
    }

    /** Brings a node's relationships in line, and tells whether its references were so already. */
    private boolean edges(StoredInstanceData found, WantedNode wanted) {
        Map<Long, Integer> open = new HashMap<>();
        wanted.edges().forEach(edge -> open.merge(WantedNode.fingerprint(edge), 1, Integer::sum));
        Set<Long> annotated = new HashSet<>();
        boolean same = true;
        for (StoredEdge edge : found.edges()) {
            if (take(open, WantedNode.fingerprint(edge))) {
                continue;
            }
            if (deleteIfOurs(edge)) {
                same &= !isReference(edge.properties());
            } else if (provenance.of(edge) == RelationshipOrigins.Maker.USER_OR_BOTH) {
                long bare = Fingerprint.edge(edge.type(), edge.end().stepId(), RelationshipOrigins.oursOf(edge));
                annotated.add(bare);
                same &= !isReference(edge.properties()) || open.containsKey(bare);
            }
        }
        for (Shortcuts.Edge edge : wanted.edges()) {
            long fingerprint = WantedNode.fingerprint(edge);
            if (take(open, fingerprint)) {
                edits.create(wanted.stepId(), edge);
                same &= !isReference(edge.properties()) || annotated.contains(fingerprint);
            }
        }
        return same;
    }

    private static boolean take(Map<Long, Integer> counts, long key) {
        int count = counts.getOrDefault(key, 0);
        if (count > 0) {
            counts.put(key, count - 1);
        }
        return count > 0;
    }

    static boolean isReference(Map<String, Object> properties) {
        return !properties.containsKey(Names.INVERSE) && !properties.containsKey(Shortcuts.DERIVED);
    }

    private boolean hasSameValues(StoredNode node, Editor.Content wanted) {
        Set<String> oldKeys = before.imported(node.ifcType()).keys();
        Set<String> newKeys = after.imported(String.valueOf(wanted.properties().get(Names.IFC_TYPE)))
                .keys();
        Predicate<String> agrees = key -> key.equals(ShortcutHashes.KEY)
                || Fingerprint.same(
                        node.properties().get(key), wanted.properties().get(key));
        return node.properties().keySet().stream().filter(oldKeys::contains).allMatch(agrees)
                && wanted.properties().keySet().stream()
                        .filter(newKeys::contains)
                        .allMatch(agrees);
    }

    /** The users' relationships that must move. A shortcut to or from another model goes with its object. */
    private List<UserData.Link> links() {
        notTheModels.addAll(editor.fromOutside(old.loadId(), List.copyOf(leaving)));
        List<UserData.Link> links = new ArrayList<>();
        for (StoredEdge edge : notTheModels) {
            RelationshipOrigins.Maker maker = provenance.of(edge);
            boolean moves = leaving.contains(edge.start().id())
                    || leaving.contains(edge.end().id());
            if (maker == RelationshipOrigins.Maker.IFCGRAPH && moves) {
                edits.delete(edge);
            } else if (maker == RelationshipOrigins.Maker.USER_OR_BOTH || moves) {
                links.add(new UserData.Link(edge, maker == RelationshipOrigins.Maker.USER_OR_BOTH));
            }
        }
        return links;
    }

    private void catalog() {
        StoredNode node = editor.catalog(old.loadId()).orElseThrow(UpdateAborted::disturbed);
        Map<String, Object> entry = next.properties();
        Set<String> stale = new HashSet<>(old.keys());
        stale.remove(Catalog.UPDATING);
        Optional<UserMarks.Mark> discarded = UserMarks.ofCatalog(node, old).filter(any -> options.discardOwn());
        discarded.ifPresent(mark -> stale.addAll(mark.properties().keySet()));
        stale.retainAll(node.properties().keySet());
        stale.removeAll(entry.keySet());
        editor.remove(List.of(new Editor.Removal(
                node.id(), discarded.map(UserMarks.Mark::labels).orElse(List.of()), List.copyOf(stale))));
        editor.add(List.of(new Editor.Addition(node.id(), new Editor.Content(List.of(), entry))));
    }
}

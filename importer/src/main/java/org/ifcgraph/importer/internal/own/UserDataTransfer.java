package org.ifcgraph.importer.internal.own;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.jspecify.annotations.Nullable;

/**
 * Moves users' belongings to the new model's nodes with the same GlobalIds, within one transaction. All are taken off before
 * any is put back, so that a user's constraint never sees one twice.
 */
public final class UserDataTransfer {
    private static final int READ_AT_ONCE = 1000;

    private final Editor editor;
    private final CatalogEntry successor;
    private final UserData belongings;
    private final Predicate<EndNode> stays;
    private final Map<Object, List<EndNode>> byGlobalId = new HashMap<>();
    private final Set<String> besideTheModels = new HashSet<>();
    private @Nullable String catalog;

    /** @param stays whether an instance's node is its own successor */
    public UserDataTransfer(Editor editor, CatalogEntry successor, UserData belongings, Predicate<EndNode> stays) {
        this.editor = editor;
        this.successor = successor;
        this.belongings = belongings;
        this.stays = stays;
    }

    /** Takes them off the old load. */
    public void lift(long load) {
        Map<Pair, List<StoredEdge>> present =
                atAnnotated(load, link -> link.edge().start().id());
        for (UserData.Link link : belongings.links()) {
            StoredEdge edge = link.edge();
            Map<String, Object> ours = RelationshipOrigins.oursOf(edge);
            if (link.annotated()
                    && present.getOrDefault(Pair.of(edge), List.of()).stream()
                            .anyMatch(plain ->
                                    Fingerprint.properties(plain.properties()) == Fingerprint.properties(ours))) {
                besideTheModels.add(edge.id());
            }
        }
        editor.deleteEdges(
                belongings.links().stream().map(link -> link.edge().id()).toList());
        editor.remove(belongings.marks().stream()
                .map(mark -> new Editor.Removal(
                        mark.node().id(),
                        mark.labels(),
                        List.copyOf(mark.properties().keySet())))
                .toList());
    }

    /**
     * Puts the user data on the new model, which must be complete by now. Without {@code --force}, it refuses if one of the
     * user's own relationships has no place there.
     *
     * @return the labels and properties that have no place
     */
    public List<ReplaceReport.Lost> settle(ImportOptions options) {
        if (belongings.isEmpty()) {
            return List.of();
        }
        List<Object> globalIds = Stream.concat(
                        belongings.links().stream()
                                .flatMap(link -> Stream.of(
                                        link.edge().start(), link.edge().end())),
                        belongings.marks().stream().map(UserMarks.Mark::node))
                .filter(end -> end.isInstance() && !stays.test(end))
                .<Object>mapMulti(
                        (end, out) -> Optional.ofNullable(end.globalId()).ifPresent(out))
                .distinct()
                .toList();
        for (EndNode found : editor.withGlobalIds(successor.loadId(), globalIds)) {
            byGlobalId
                    .computeIfAbsent(requireNonNull(found.globalId()), any -> new ArrayList<>())
                    .add(found);
        }
        catalog = editor.catalog(successor.loadId()).orElseThrow().id();
        List<ReplaceReport.Lost> lost = new ArrayList<>(links(options.force()));
        lost.addAll(marks());
        lost.sort(Comparator.comparingLong(ReplaceReport.Lost::stepId));
        return options.discardOwn() ? List.of() : lost;
    }

    /** Where a file repeats a GlobalId, only the instance that also has the same STEP id will do. */
    private @Nullable String successor(EndNode old) {
        if (old.role() == EndNode.Role.CATALOG) {
            return catalog;
        }
        if (!old.isInstance() || stays.test(old)) {
            return old.id();
        }
        List<EndNode> alike = byGlobalId.getOrDefault(old.globalId(), List.of());
        List<EndNode> found = alike.size() == 1
                ? alike
                : alike.stream().filter(end -> end.stepId() == old.stepId()).toList();
        return found.size() == 1 ? found.get(0).id() : null;
    }

    private record Pair(String start, String type, String end) {
        static Pair of(StoredEdge edge) {
            return new Pair(edge.start().id(), edge.type(), edge.end().id());
        }
    }

    /** The relationships without a user's property that start where the annotated links do. */
    private Map<Pair, List<StoredEdge>> atAnnotated(long load, Function<UserData.Link, @Nullable String> start) {
        Set<String> starts = new LinkedHashSet<>();
        belongings.links().stream()
                .filter(UserData.Link::annotated)
                .forEach(link -> Optional.ofNullable(start.apply(link)).ifPresent(starts::add));
        return editor.outgoing(load, List.copyOf(starts)).stream()
                .filter(edge -> RelationshipOrigins.keysOf(edge.type())
                        .containsAll(edge.properties().keySet()))
                .collect(Collectors.groupingBy(Pair::of));
    }

    /**
     * Recreates the user's relationships. An annotated one looks like a reference, an inverse or a shortcut, so it is only
     * kept where the new model has that relationship too. Otherwise the model would say more than its file does.
     *
     * @return the user's properties on the relationships that the new model does not have
     */
    private List<ReplaceReport.Lost> links(boolean force) {
        Map<Pair, List<StoredEdge>> present =
                atAnnotated(successor.loadId(), link -> successor(link.edge().start()));
        List<UserData.Link> stranded = new ArrayList<>();
        List<ReplaceReport.Lost> lost = new ArrayList<>();
        List<String> replaced = new ArrayList<>();
        List<Editor.NewEdge> created = new ArrayList<>();
        // A user's copy of an imported relationship comes first, since it leaves its counterpart for others to use.
        for (UserData.Link link : belongings.links().stream()
                .sorted(Comparator.comparing(
                        each -> !besideTheModels.contains(each.edge().id())))
                .toList()) {
            StoredEdge old = link.edge();
            boolean isCopy = besideTheModels.contains(old.id());
            String start = successor(old.start());
            String end = successor(old.end());
            if (start == null || end == null) {
                if (link.annotated() && !isCopy) {
                    lost.add(annotationLost(old, "whose ends cannot both be found by GlobalId in the new file"));
                } else {
                    stranded.add(link);
                }
            } else if (!link.annotated()) {
                created.add(new Editor.NewEdge(start, old.type(), old.properties(), end));
            } else {
                List<StoredEdge> candidates = present.getOrDefault(new Pair(start, old.type(), end), List.of());
                Optional<StoredEdge> counterpart = counterpart(old, candidates);
                if (counterpart.isEmpty()) {
                    lost.add(annotationLost(old, "which the new file does not have"));
                    continue;
                }
                if (!isCopy) {
                    candidates.remove(counterpart.get());
                    replaced.add(counterpart.get().id());
                }
                Map<String, Object> properties = annotations(old);
                properties.putAll(counterpart.get().properties());
                created.add(new Editor.NewEdge(start, old.type(), properties, end));
            }
        }
        if (!force) {
            UserData.refuse(
                    stranded,
                    "Replacing",
                    successor.name(),
                    ", because the new file has no single instance with that GlobalId");
        }
        editor.deleteEdges(replaced);
        editor.createEdges(created);
        return lost;
    }

    /** The properties that a user has added to an imported relationship. */
    private static Map<String, Object> annotations(StoredEdge edge) {
        Map<String, Object> properties = new HashMap<>(edge.properties());
        properties.keySet().removeAll(RelationshipOrigins.keysOf(edge.type()));
        return properties;
    }

    private static Loss annotationLost(StoredEdge edge, String why) {
        return Loss.of(
                new UserMarks.Mark(edge.start(), List.of(), annotations(edge)),
                "it was on the relationship " + edge.type() + " to "
                        + edge.end().ifcType() + " #" + edge.end().stepId() + ", " + why);
    }

    private static Optional<StoredEdge> counterpart(StoredEdge old, List<StoredEdge> plain) {
        return plain.stream()
                .filter(own -> own.properties().containsKey(Names.INVERSE)
                        == old.properties().containsKey(Names.INVERSE))
                .min(Comparator.comparing(own -> !Objects.equals(
                        own.properties().get(Names.POSITION), old.properties().get(Names.POSITION))));
    }

    private List<ReplaceReport.Lost> marks() {
        List<ReplaceReport.Lost> lost = new ArrayList<>();
        Map<String, List<UserMarks.Mark>> arriving = new LinkedHashMap<>();
        for (UserMarks.Mark mark : belongings.marks().stream()
                .sorted(Comparator.comparingLong(mark -> mark.node().stepId()))
                .toList()) {
            String node = successor(mark.node());
            if (node != null) {
                arriving.computeIfAbsent(node, any -> new ArrayList<>()).add(mark);
            } else {
                lost.add(Loss.of(
                        mark,
                        mark.node().globalId() == null
                                ? "it has no GlobalId to be found by"
                                : "the new file has no single instance with that GlobalId"));
            }
        }
        UserMarks marking = new UserMarks(successor.schema());
        List<String> nodes = List.copyOf(arriving.keySet());
        List<Editor.Addition> additions = new ArrayList<>();
        for (int from = 0; from < nodes.size(); from += READ_AT_ONCE) {
            for (StoredNode node : editor.read(nodes.subList(from, Math.min(nodes.size(), from + READ_AT_ONCE)))) {
                Editor.Content there = new Editor.Content(node.labels(), node.properties());
                // Nodes that repeated a GlobalId may have one successor.
                for (UserMarks.Mark mark : requireNonNull(arriving.get(node.id()))) {
                    MarkMerge placement = MarkMerge.of(mark, there, marking);
                    additions.add(new Editor.Addition(node.id(), placement.kept()));
                    placement.lost().ifPresent(lost::add);
                    there = placement.addedTo(there);
                }
            }
        }
        editor.add(additions);
        return lost;
    }
}

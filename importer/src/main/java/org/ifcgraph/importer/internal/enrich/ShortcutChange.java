package org.ifcgraph.importer.internal.enrich;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * What gives one node the shortcuts that it should have, and touches nothing of a user's.
 *
 * @param <H> how a store addresses a relationship
 * @param properties those to set; null stands for one to remove
 * @param create with all their properties
 */
public record ShortcutChange<H>(
        long stepId,
        Map<String, @Nullable Object> properties,
        List<H> delete,
        List<Shortcuts.Edge> create,
        ShortcutCounts tally) {

    /** A relationship of one of the shortcuts' types that starts at the node and says that it is derived. */
    public record StoredEdge<H>(H handle, Shortcuts.Edge edge) {}

    /** For a node that nobody can have touched. */
    public static <H> ShortcutChange<H> fresh(Shortcuts wanted) {
        return between(Map.of(), List.of(), wanted);
    }

    /** Takes all of the stored properties, with a 3D Cartesian point as a {@link Shortcuts.Point}. */
    public static <H> ShortcutChange<H> between(Map<String, ?> stored, List<StoredEdge<H>> edges, Shortcuts wanted) {
        long[] recorded = ShortcutHashes.read(stored.get(ShortcutHashes.KEY));
        LongStream.Builder owned = LongStream.builder();
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        int oldProperties = 0;
        if (recorded.length > 0) {
            for (Map.Entry<String, ?> property : stored.entrySet()) {
                if (Arrays.binarySearch(recorded, ShortcutHashes.of(property.getKey(), property.getValue())) >= 0) {
                    properties.put(property.getKey(), null);
                    oldProperties++;
                }
            }
        }
        int yielded = 0;
        for (Map.Entry<String, Object> property : wanted.properties().entrySet()) {
            String key = property.getKey();
            if (stored.containsKey(key) && !properties.containsKey(key)) {
                yielded++;
                continue;
            }
            long hash = ShortcutHashes.of(key, property.getValue());
            owned.add(hash);
            if (stored.containsKey(key) && hash == ShortcutHashes.of(key, stored.get(key))) {
                properties.remove(key);
            } else {
                properties.put(key, property.getValue());
            }
        }

        Edges<H> present = new Edges<>(edges, recorded);
        int oldEdges = present.ours().size();
        int newEdges = 0;
        List<Shortcuts.Edge> create = new ArrayList<>();
        for (Shortcuts.Edge plain : wanted.edges()) {
            Shortcuts.Edge edge = derived(plain);
            long hash = ShortcutHashes.of(edge);
            boolean kept = present.keep(hash);
            if (kept || !present.takeEdited(edge)) {
                owned.add(hash);
                newEdges++;
                if (!kept) {
                    create.add(edge);
                }
            }
        }

        long[] hashes = owned.build().toArray();
        Arrays.sort(hashes);
        if (!Arrays.equals(hashes, recorded)) {
            properties.put(ShortcutHashes.KEY, hashes.length == 0 ? null : hashes);
        }
        ShortcutCounts tally = new ShortcutCounts(
                ShortcutCounts.Counts.of(oldProperties, oldEdges),
                ShortcutCounts.Counts.of(hashes.length - newEdges, newEdges),
                yielded);
        return new ShortcutChange<>(wanted.stepId(), properties, present.ours(), create, tally);
    }

    static Shortcuts.Edge derived(Shortcuts.Edge edge) {
        Map<String, Object> properties = new HashMap<>(edge.properties());
        properties.put(Shortcuts.DERIVED, true);
        return new Shortcuts.Edge(edge.type(), edge.toStepId(), properties);
    }

    /** A node's derived relationships: those that are on its record, and those that a user has edited or made. */
    private static final class Edges<H> {
        private record Target(String type, long stepId) {}

        private final Map<Long, Deque<H>> ours = new HashMap<>();
        private final List<Target> edited = new ArrayList<>();

        Edges(List<StoredEdge<H>> stored, long[] recorded) {
            for (StoredEdge<H> each : stored) {
                long hash = ShortcutHashes.of(each.edge());
                if (Arrays.binarySearch(recorded, hash) >= 0) {
                    ours.computeIfAbsent(hash, any -> new ArrayDeque<>(1)).add(each.handle());
                } else {
                    edited.add(new Target(each.edge().type(), each.edge().toStepId()));
                }
            }
        }

        /** Whether there is one with this hash, which is then no longer among {@link #ours()}. */
        boolean keep(long hash) {
            Deque<H> alike = ours.get(hash);
            return alike != null && alike.poll() != null;
        }

        /** An edited one stands in for ours, so that a query does not find two. */
        boolean takeEdited(Shortcuts.Edge wanted) {
            return edited.remove(new Target(wanted.type(), wanted.toStepId()));
        }

        List<H> ours() {
            return ours.values().stream().flatMap(Deque::stream).toList();
        }
    }
}

package org.ifcgraph.diff.internal.compare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.StoreyMove;
import org.ifcgraph.diff.internal.content.Matching;
import org.ifcgraph.objects.shared.rule.Frame;

/** Tells the objects that only went along with their storey from those that moved on it. */
final class StoreyMoves {
    private final Map<Long, Matching.Pair<Entry>> storeys = new LinkedHashMap<>();
    private final Map<Long, List<Detail>> moved = new HashMap<>();
    private final Map<Long, Long> counts = new HashMap<>();
    private final Set<Long> carried = new HashSet<>();

    /** @param placement how the placement of a pair changed */
    StoreyMoves(List<Matching.Pair<Entry>> pairs, Function<Matching.Pair<Entry>, List<Detail>> placement) {
        for (Matching.Pair<Entry> pair : pairs) {
            if (pair.after().ref.equals(pair.after().storey)) {
                storeys.put(pair.after().ref.stepId(), pair);
                moved.put(pair.after().ref.stepId(), placement.apply(pair));
            }
        }
    }

    /** Takes an object whose placement changed. */
    void add(Entry before, Entry after) {
        Matching.Pair<Entry> storey = after.storey == null ? null : storeys.get(after.storey.stepId());
        if (storey == null
                || storey.after().equals(after)
                || !storey.before().ref.equals(before.storey)
                || before.frame == null
                || after.frame == null
                || storey.before().frame == null
                || storey.after().frame == null) {
            return;
        }
        long id = storey.after().ref.stepId();
        Frame was = Frames.within(before.frame, storey.before().frame);
        Frame is = Frames.within(after.frame, storey.after().frame);
        if (!moved.getOrDefault(id, List.of()).isEmpty()
                && Frames.same(Frames.position(was), Frames.position(is))
                && Frames.same(Frames.axes(was), Frames.axes(is))) {
            carried.add(after.ref.stepId());
            counts.merge(id, 1L, Long::sum);
        }
    }

    /** Their STEP ids in the new revision. */
    Set<Long> carried() {
        return carried;
    }

    List<StoreyMove> moves() {
        return storeys.entrySet().stream()
                .filter(storey -> counts.containsKey(storey.getKey()))
                .map(storey -> new StoreyMove(
                        storey.getValue().after().ref,
                        moved.getOrDefault(storey.getKey(), List.of()),
                        counts.getOrDefault(storey.getKey(), 0L)))
                .toList();
    }
}

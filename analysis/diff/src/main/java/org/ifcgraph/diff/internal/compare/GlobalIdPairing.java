package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ifcgraph.diff.internal.content.Matching;

/** Pairs objects by GlobalId, with the rules for those that are repeated or missing. */
final class GlobalIdPairing {
    /** Where more pairs than this would have to be weighed, the order of the files decides. */
    private static final long WEIGHED = 250_000;

    private record Candidate(Entry before, Entry after, int unlike, double distance) {}

    private final Matching<Entry> result = new Matching<>(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    private GlobalIdPairing() {}

    static Matching<Entry> of(List<Entry> before, List<Entry> after) {
        GlobalIdPairing pairing = new GlobalIdPairing();
        byKey(before, after, Entry::globalId, pairing::sharing);
        return pairing.result;
    }

    /** Gives each group of entries that have one key. Either side of a group may be empty. */
    static <K> void byKey(
            List<Entry> before,
            List<Entry> after,
            Function<Entry, K> key,
            BiConsumer<List<Entry>, List<Entry>> action) {
        Map<K, Matching.Pair<List<Entry>>> groups = new LinkedHashMap<>();
        Function<Entry, Matching.Pair<List<Entry>>> group = entry -> groups.computeIfAbsent(
                key.apply(entry), any -> new Matching.Pair<>(new ArrayList<>(1), new ArrayList<>(1)));
        before.forEach(entry -> group.apply(entry).before().add(entry));
        after.forEach(entry -> group.apply(entry).after().add(entry));
        groups.values().forEach(each -> action.accept(each.before(), each.after()));
    }

    private void sharing(List<Entry> before, List<Entry> after) {
        boolean missing = (before.isEmpty() ? after : before).get(0).globalId().isEmpty();
        if (!missing && before.size() == 1 && after.size() == 1) {
            result.pairs().add(new Matching.Pair<>(before.get(0), after.get(0)));
            return;
        }
        Matching<Entry> left = Matching.byDigest(before, after, entry -> entry.digest);
        result.pairs().addAll(left.pairs());
        left = missing ? ContentPairing.of(left.before(), left.after(), Set.of()) : closest(left);
        result.pairs().addAll(left.pairs());
        result.before().addAll(left.before());
        result.after().addAll(left.after());
    }

    private static Matching<Entry> closest(Matching<Entry> left) {
        Matching<Entry> named = new Matching<>(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        byKey(
                left.before(),
                left.after(),
                entry -> List.of(entry.entity, entry.name(), entry.tag),
                (before, after) -> closest(before, after, named));
        Matching<Entry> all = new Matching<>(named.pairs(), new ArrayList<>(), new ArrayList<>());
        closest(named.before(), named.after(), all);
        return all;
    }

    private static void closest(List<Entry> before, List<Entry> after, Matching<Entry> out) {
        List<Candidate> candidates = new ArrayList<>();
        if ((long) before.size() * after.size() <= WEIGHED) {
            before.forEach(one -> after.forEach(other -> candidates.add(candidate(one, other))));
        } else {
            for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
                candidates.add(candidate(before.get(i), after.get(i)));
            }
        }
        candidates.sort(Comparator.comparingInt(Candidate::unlike).thenComparingDouble(Candidate::distance));
        Set<Entry> taken = new HashSet<>();
        for (Candidate each : candidates) {
            if (!taken.contains(each.before()) && !taken.contains(each.after())) {
                taken.add(each.before());
                taken.add(each.after());
                out.pairs().add(new Matching.Pair<>(each.before(), each.after()));
            }
        }
        before.stream().filter(entry -> !taken.contains(entry)).forEach(out.before()::add);
        after.stream().filter(entry -> !taken.contains(entry)).forEach(out.after()::add);
    }

    private static Candidate candidate(Entry before, Entry after) {
        double distance = before.frame == null || after.frame == null
                ? 0
                : Frames.distance(Frames.position(before.frame), Frames.position(after.frame));
        return new Candidate(before, after, before.suspects(after).size(), distance);
    }
}

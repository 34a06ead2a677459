package org.ifcgraph.diff.internal.content;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The pairs that have been found between two collections, and what is left of each. */
public record Matching<T>(List<Pair<T>> pairs, List<T> before, List<T> after) {
    public record Pair<T>(T before, T after) {}

    private record Digested<T>(T member, Digest digest) {}

    /**
     * Pairs what has the same hash, and then each of the rest with the nearest that could be the same within the
     * tolerance. Whether it is, the caller has to find out.
     */
    public static <T> Matching<T> byDigest(List<T> before, List<T> after, Function<T, Digest> digests) {
        Map<Long, Deque<Digested<T>>> byHash = new LinkedHashMap<>();
        for (T member : after) {
            Digest digest = digests.apply(member);
            byHash.computeIfAbsent(digest.hash(), any -> new ArrayDeque<>(1)).add(new Digested<>(member, digest));
        }
        Matching<T> result = new Matching<>(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Digested<T>> unpaired = new ArrayList<>();
        for (T member : before) {
            Digest digest = digests.apply(member);
            Deque<Digested<T>> same = byHash.get(digest.hash());
            if (same == null || same.isEmpty()) {
                unpaired.add(new Digested<>(member, digest));
            } else {
                result.pairs.add(new Pair<>(member, same.remove().member()));
            }
        }
        Map<Long, NavigableMap<Double, Deque<Digested<T>>>> bySkeleton = new LinkedHashMap<>();
        byHash.values().stream()
                .flatMap(Deque::stream)
                .forEach(each -> bySkeleton
                        .computeIfAbsent(each.digest().skeleton(), any -> new TreeMap<>())
                        .computeIfAbsent(each.digest().x(), any -> new ArrayDeque<>(1))
                        .add(each));
        for (Digested<T> each : unpaired) {
            Digested<T> near =
                    takeNearest(each.digest(), bySkeleton.get(each.digest().skeleton()));
            if (near == null) {
                result.before.add(each.member());
            } else {
                result.pairs.add(new Pair<>(each.member(), near.member()));
            }
        }
        bySkeleton.values().stream()
                .flatMap(alike -> alike.values().stream())
                .flatMap(Deque::stream)
                .forEach(each -> result.after.add(each.member()));
        return result;
    }

    private static <T> @Nullable Digested<T> takeNearest(
            Digest to, @Nullable NavigableMap<Double, Deque<Digested<T>>> candidates) {
        if (candidates == null) {
            return null;
        }
        double reach = 2 * to.slack();
        Deque<Digested<T>> nearest = null;
        for (NavigableMap<Double, Deque<Digested<T>>> outwards : List.of(
                candidates.tailMap(to.x(), true),
                candidates.headMap(to.x(), false).descendingMap())) {
            for (Deque<Digested<T>> alike : outwards.values()) {
                Digest digest = alike.element().digest();
                if (Math.abs(digest.x() - to.x()) > reach) {
                    break;
                }
                if (digest.distance(to) <= reach) {
                    reach = digest.distance(to);
                    nearest = alike;
                }
            }
        }
        Digested<T> taken = nearest == null ? null : nearest.remove();
        if (taken != null && nearest != null && nearest.isEmpty()) {
            candidates.remove(taken.digest().x());
        }
        return taken;
    }
}

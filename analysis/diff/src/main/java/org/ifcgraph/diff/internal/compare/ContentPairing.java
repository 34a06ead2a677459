package org.ifcgraph.diff.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.diff.internal.content.Matching;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Pairs objects where each is the other's only match: by entity, name, tag, type and position, with the shape if need be; then by a tag that is
 * unique on both sides; then by entity and name within a small move.
 */
final class ContentPairing {
    /** The width of the cells in which positions are looked up, in metres. */
    private static final double CELL = 0.01;

    /** A small move, in metres. */
    private static final double NEAR = 0.5;

    private record Key(String entity, String name, String tag, String type, boolean placed) {}

    private record Cell(long x, long y, long z) {}

    private ContentPairing() {}

    /** @param kept the GlobalIds that both revisions have. A type that is not among them goes by its name */
    static Matching<Entry> of(List<Entry> before, List<Entry> after, Set<String> kept) {
        List<Matching.Pair<Entry>> pairs = new ArrayList<>();
        Function<Entry, Key> key =
                entry -> new Key(entry.entity, entry.name(), entry.tag, type(entry.type, kept), entry.frame != null);
        GlobalIdPairing.byKey(
                before, after, key, (old, recent) -> pairs.addAll(mutual(old, recent, ContentPairing::onlyMatches)));
        Matching<Entry> left = without(pairs, before, after);
        // Some exporters place everything at the origin, and only the shapes tell where it is.
        GlobalIdPairing.byKey(
                left.before(),
                left.after(),
                entry -> List.of(key.apply(entry), entry.shape()),
                (old, recent) -> pairs.addAll(mutual(old, recent, ContentPairing::onlyMatches)));
        left = without(pairs, left.before(), left.after());
        // An opening often has the tag of its door, so a tag is tried within each entity first.
        left = byTag(left, before, after, entry -> List.of(entry.entity, entry.tag));
        left = byTag(left, before, after, entry -> List.of(entry.tag, entry.frame == null ? "" : "placed"));
        GlobalIdPairing.byKey(
                placed(left.before()),
                placed(left.after()),
                entry -> List.of(entry.entity, entry.name()),
                (old, recent) -> pairs.addAll(mutual(old, recent, ContentPairing::onlyNeighbours)));
        return without(pairs, left.before(), left.after());
    }

    /** Also pairs what kept its tag and its shape under a new name, if none of all the objects of its entity is near but it. */
    static Matching<Entry> withRenamed(Matching<Entry> left, List<Entry> before, List<Entry> after) {
        Set<Entry> free = new HashSet<>(left.before());
        free.addAll(left.after());
        Set<String> entities = left.before().stream().map(entry -> entry.entity).collect(Collectors.toSet());
        entities.retainAll(left.after().stream().map(entry -> entry.entity).collect(Collectors.toSet()));
        List<Matching.Pair<Entry>> pairs = new ArrayList<>(left.pairs());
        GlobalIdPairing.byKey(placed(before), placed(after), entry -> entry.entity, (old, recent) -> {
            if (!old.isEmpty() && entities.contains(old.get(0).entity)) {
                mutual(old, recent, ContentPairing::onlyNeighbours).stream()
                        .filter(pair -> free.contains(pair.before()) && free.contains(pair.after()))
                        .filter(pair -> pair.before().tag.equals(pair.after().tag)
                                && pair.before().shape() == pair.after().shape())
                        .forEach(pairs::add);
            }
        });
        return without(pairs, left.before(), left.after());
    }

    private static List<Entry> placed(List<Entry> entries) {
        return entries.stream().filter(entry -> entry.frame != null).toList();
    }

    /** The pairs in which each is what the other finds. */
    private static List<Matching.Pair<Entry>> mutual(
            List<Entry> old, List<Entry> recent, BiFunction<List<Entry>, List<Entry>, Map<Entry, Entry>> finder) {
        Map<Entry, Entry> back = finder.apply(recent, old);
        return finder.apply(old, recent).entrySet().stream()
                .filter(found -> found.getKey().equals(back.get(found.getValue())))
                .map(found -> new Matching.Pair<>(found.getKey(), found.getValue()))
                .toList();
    }

    private static Matching<Entry> without(List<Matching.Pair<Entry>> pairs, List<Entry> before, List<Entry> after) {
        Set<Entry> taken = new HashSet<>();
        pairs.forEach(pair -> taken.addAll(List.of(pair.before(), pair.after())));
        return new Matching<>(
                pairs,
                before.stream().filter(entry -> !taken.contains(entry)).toList(),
                after.stream().filter(entry -> !taken.contains(entry)).toList());
    }

    /** A tag that an object which is already paired has too is not unique. */
    private static Matching<Entry> byTag(
            Matching<Entry> left, List<Entry> before, List<Entry> after, Function<Entry, List<String>> key) {
        Set<Entry> free = new HashSet<>(left.before());
        free.addAll(left.after());
        GlobalIdPairing.byKey(before, after, key, (old, recent) -> {
            if (old.size() == 1
                    && recent.size() == 1
                    && !old.get(0).tag.isBlank()
                    && free.contains(old.get(0))
                    && free.contains(recent.get(0))
                    && (old.get(0).entity.equals(recent.get(0).entity)
                            || (old.get(0).frame != null && distance(old.get(0), recent.get(0)) <= NEAR))) {
                left.pairs().add(new Matching.Pair<>(old.get(0), recent.get(0)));
            }
        });
        return without(left.pairs(), left.before(), left.after());
    }

    private static Map<Entry, Entry> onlyNeighbours(List<Entry> from, List<Entry> among) {
        Map<Cell, List<Entry>> cells = new HashMap<>();
        among.forEach(entry -> cells.computeIfAbsent(coarse(entry, 13), any -> new ArrayList<>(1))
                .add(entry));
        Map<Entry, Entry> matches = new LinkedHashMap<>();
        for (Entry entry : among.isEmpty() ? List.<Entry>of() : from) {
            List<Entry> found = firstTwo(
                    IntStream.range(0, 27)
                            .mapToObj(side -> cells.getOrDefault(coarse(entry, side), List.of()))
                            .toList(),
                    other -> distance(entry, other) <= NEAR);
            if (found.size() == 1) {
                matches.put(entry, found.get(0));
            }
        }
        return matches;
    }

    /** One of the 27 cells of a small move's width around an object. The 13th is its own. */
    private static Cell coarse(Entry entry, int side) {
        Frame.Vector at = requireNonNull(entry.frame).at();
        return new Cell(
                Math.round(at.x() / NEAR) + side % 3 - 1,
                Math.round(at.y() / NEAR) + side / 3 % 3 - 1,
                Math.round(at.z() / NEAR) + side / 9 - 1);
    }

    private static double distance(Entry one, Entry other) {
        return Frames.distance(
                Frames.position(requireNonNull(one.frame)), Frames.position(requireNonNull(other.frame)));
    }

    private static String type(@Nullable Ref type, Set<String> kept) {
        return type == null
                ? ""
                : type.globalId()
                        .filter(kept::contains)
                        .orElseGet(() -> "'" + Term.normal(type.name().orElse("")));
    }

    private static Map<Entry, Entry> onlyMatches(List<Entry> from, List<Entry> among) {
        Map<Cell, List<Entry>> cells = new HashMap<>();
        among.forEach(entry -> cells.computeIfAbsent(cell(entry, 0, 0, 0), any -> new ArrayList<>(1))
                .add(entry));
        Map<Entry, Entry> matches = new LinkedHashMap<>();
        for (Entry entry : among.isEmpty() ? List.<Entry>of() : from) {
            List<List<Entry>> near = around(entry).stream()
                    .map(cell -> cells.getOrDefault(cell, List.of()))
                    .toList();
            List<Entry> found = firstTwo(near, other -> same(entry, other, Frames::position));
            if (found.size() > 1) {
                // Two walls often start at one corner.
                found = firstTwo(
                        near, other -> same(entry, other, Frames::position) && same(entry, other, Frames::axes));
            }
            if (found.size() == 1) {
                matches.put(entry, found.get(0));
            }
        }
        return matches;
    }

    private static List<Entry> firstTwo(List<List<Entry>> near, Predicate<Entry> wanted) {
        return near.stream().flatMap(List::stream).filter(wanted).limit(2).toList();
    }

    private static boolean same(Entry one, Entry other, Function<Frame, Term.Reals> part) {
        return one.frame == null || other.frame == null || Frames.same(part.apply(one.frame), part.apply(other.frame));
    }

    /** The cells that a position within the tolerance can be in. */
    private static Set<Cell> around(Entry entry) {
        Set<Cell> cells = new HashSet<>();
        for (int corner = 0; corner < 8; corner++) {
            cells.add(cell(entry, (corner & 1) - 0.5, (corner >> 1 & 1) - 0.5, (corner >> 2) - 0.5));
        }
        return cells;
    }

    private static Cell cell(Entry entry, double x, double y, double z) {
        Frame.Vector at = entry.frame == null ? new Frame.Vector(0, 0, 0) : entry.frame.at();
        return new Cell(
                Math.round(at.x() / CELL + x / 4),
                Math.round(at.y() / CELL + y / 4),
                Math.round(at.z() / CELL + z / 4));
    }
}

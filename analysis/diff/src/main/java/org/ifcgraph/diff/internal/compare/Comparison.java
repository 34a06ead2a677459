package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.StoreyMove;
import org.ifcgraph.diff.internal.content.Matching;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.shared.Futures;
import org.jspecify.annotations.Nullable;

/**
 * Compares two revisions in two readings. The first keeps a few hashes of every object. The second reads again only the
 * aspects whose hashes differ, and decides within the tolerance.
 */
public final class Comparison {
    /**
     * What was found.
     *
     * @param carried the STEP ids, in the new revision, of the objects that went along with a storey
     */
    public record Result(
            List<Change> changes, long unchanged, List<String> warnings, List<StoreyMove> moves, Set<Long> carried) {}

    private static final Comparator<Change> ORDER = Comparator.comparing(Change::kind)
            .thenComparing(change -> change.object().ifcType())
            .thenComparing(change -> change.object().name().orElse(""))
            .thenComparing(change -> change.object().globalId().orElse(""))
            .thenComparingLong(change -> change.object().stepId());

    private final Revision before;
    private final Revision after;
    private final Caveats caveats = new Caveats();
    private final List<Change> changes = new ArrayList<>();

    private final Scope scope;
    private final boolean geometry;

    private Comparison(Instances old, Instances recent, Scope scope) {
        this.scope = scope;
        this.geometry = old.model().omittedEntities().isEmpty()
                && recent.model().omittedEntities().isEmpty();
        this.before = new Revision(old, recent.model().schema(), geometry);
        this.after = new Revision(recent, old.model().schema(), geometry);
    }

    public static Result of(ModelSource old, ModelSource recent, boolean byContent, Scope scope) {
        try (Instances one = Openable.open(old);
                Instances other = Openable.open(recent)) {
            // A transaction belongs to its caller's thread.
            boolean shareable = Openable.isShareable(old);
            Result result = new Comparison(one, other, scope).run(shareable, byContent);
            List<String> warnings = new ArrayList<>(result.warnings());
            List<Change> sized = Sizes.addedTo(result.changes(), old, recent, scope, warnings::add);
            one.requireUnchanged();
            other.requireUnchanged();
            return new Result(sized, result.unchanged(), warnings, result.moves(), result.carried());
        }
    }

    private Result run(boolean twoThreads, boolean byContent) {
        Model old = before.instances().model();
        Model recent = after.instances().model();
        Set<Aspect> compared = EnumSet.allOf(Aspect.class);
        if (!geometry || !scope.has(Aspect.SHAPE)) {
            compared.remove(Aspect.SHAPE);
        }
        Matching.Pair<List<Entry>> entries = twoThreads
                ? readAtOnce(compared)
                : new Matching.Pair<>(before.entries(compared, () -> false), after.entries(compared, () -> false));
        caveats.editions(old, recent);
        caveats.side("old", old, entries.before());
        caveats.side("new", recent, entries.after());

        Matching<Entry> matching = pair(entries, byContent);
        Map<Long, Long> partners = new HashMap<>();
        matching.pairs()
                .forEach(pair -> partners.put(
                        pair.before().ref.stepId(), pair.after().ref.stepId()));
        Details details = new Details(before, after, partners);
        StoreyMoves moves = new StoreyMoves(
                matching.pairs(),
                pair -> pair.before().suspects(pair.after()).contains(Aspect.PLACEMENT)
                        ? details.of(
                                next(again(before, List.of(pair), Matching.Pair::before), pair.before(), before),
                                next(again(after, List.of(pair), Matching.Pair::after), pair.after(), after),
                                EnumSet.of(Aspect.PLACEMENT))
                        : List.of());
        List<Matching.Pair<Entry>> pairs = matching.pairs().stream()
                .filter(pair -> scope.has(pair.before()) || scope.has(pair.after()))
                .toList();
        detail(pairs, details, moves);
        int unchanged = pairs.size() - changes.size();
        matching.before().stream().filter(scope::has).forEach(entry -> changes.add(change(entry, null, List.of())));
        matching.after().stream().filter(scope::has).forEach(entry -> changes.add(change(null, entry, List.of())));
        changes.sort(ORDER);
        return new Result(changes, unchanged, caveats.warnings(), moves.moves(), moves.carried());
    }

    private Matching.Pair<List<Entry>> readAtOnce(Set<Aspect> compared) {
        AtomicBoolean failed = new AtomicBoolean();
        Function<Revision, List<Entry>> read = side -> {
            boolean done = false;
            try {
                List<Entry> entries = side.entries(compared, failed::get);
                done = true;
                return entries;
            } finally {
                failed.compareAndSet(false, !done);
            }
        };
        CompletableFuture<List<Entry>> old = CompletableFuture.supplyAsync(
                () -> read.apply(before), work -> new Thread(work, "ifcgraph-diff").start());
        try {
            List<Entry> recent = read.apply(after);
            return new Matching.Pair<>(Futures.await(old), recent);
        } finally {
            // The models are closed next, and nothing may be reading them then.
            old.exceptionally(failure -> List.of()).join();
        }
    }

    private Matching<Entry> pair(Matching.Pair<List<Entry>> entries, boolean byContent) {
        Matching<Entry> byId = GlobalIdPairing.of(entries.before(), entries.after());
        Set<String> kept = byId.pairs().stream()
                .map(pair -> pair.before().globalId())
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        Matching<Entry> rest = ContentPairing.of(byId.before(), byId.after(), kept);
        if (!byContent) {
            caveats.pairable(rest.pairs().size());
            return byId;
        }
        rest = ContentPairing.withRenamed(rest, entries.before(), entries.after());
        byId.pairs().addAll(rest.pairs());
        return new Matching<>(byId.pairs(), rest.before(), rest.after());
    }

    private void detail(List<Matching.Pair<Entry>> pairs, Details details, StoreyMoves moves) {
        List<Matching.Pair<Entry>> suspect = pairs.stream()
                .filter(pair -> !pair.before().suspects(pair.after()).isEmpty()
                        || !pair.before().ref.ifcType().equals(pair.after().ref.ifcType())
                        || !pair.before().globalId().equals(pair.after().globalId()))
                .sorted(Comparator.comparingLong(pair -> pair.before().ref.stepId()))
                .toList();
        Iterator<Instance> old = again(before, suspect, Matching.Pair::before);
        Iterator<Instance> recent = again(after, suspect, Matching.Pair::after);
        for (Matching.Pair<Entry> pair : suspect) {
            Entry one = pair.before();
            Entry other = pair.after();
            List<Detail> found = details.of(next(old, one, before), next(recent, other, after), one.suspects(other));
            if (!one.globalId().equals(other.globalId())) {
                found.add(
                        0,
                        Details.detail(
                                Aspect.ATTRIBUTE,
                                Names.GLOBAL_ID,
                                one.ref.globalId().orElse(null),
                                other.ref.globalId().orElse(null),
                                ""));
            }
            found.removeIf(detail -> !scope.has(detail));
            if (found.stream().anyMatch(detail -> detail.aspect() == Aspect.PLACEMENT)) {
                moves.add(one, other);
            }
            if (!found.isEmpty()) {
                changes.add(change(one, other, found));
            }
        }
    }

    private static Iterator<Instance> again(
            Revision side, List<Matching.Pair<Entry>> pairs, Function<Matching.Pair<Entry>, Entry> entry) {
        return side.instances()
                .withStepIds(pairs.stream()
                        .mapToLong(pair -> entry.apply(pair).ref.stepId())
                        .toArray())
                .iterator();
    }

    private static Instance next(Iterator<Instance> instances, Entry expected, Revision side) {
        Instance instance = instances.hasNext() ? instances.next() : null;
        if (instance == null || instance.stepId() != expected.ref.stepId()) {
            throw Catalog.changed(side.instances().model().name());
        }
        return instance;
    }

    private static Change change(@Nullable Entry old, @Nullable Entry recent, List<Detail> details) {
        return new Change(
                Optional.ofNullable(old).map(entry -> entry.ref),
                Optional.ofNullable(recent).map(entry -> entry.ref),
                Stream.of(recent, old)
                        .flatMap(entry -> Stream.ofNullable(entry == null ? null : entry.storey))
                        .findFirst(),
                details);
    }
}

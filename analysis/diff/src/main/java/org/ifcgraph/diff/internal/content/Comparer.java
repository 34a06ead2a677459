package org.ifcgraph.diff.internal.content;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** Decides whether two terms are the same within the tolerance. It needs no stack, and takes a cycle to agree with itself. */
public final class Comparer {
    private static final int REMEMBERED = 200_000;

    /** Once a difference is found, the search for more ends at so many of them, or after so many steps. */
    private static final int LISTED = 50;

    private static final int FURTHER_STEPS = 2000;

    /**
     * A place at which two terms differ, and what each has there.
     *
     * @param substantial whether it is more than another name
     */
    public record Difference(String where, String before, String after, boolean substantial) {}

    private record Parts(Content oldContent, long oldId, Content newContent, long newId) {}

    /** @param map the innermost mapped representation that the two are in */
    private record Task(
            String where, Term before, Term after, @Nullable Parts map) {}

    private final BiPredicate<Ref, Ref> paired;
    private final Set<Parts> same = new HashSet<>();
    private final Map<Parts, List<Difference>> differing = new HashMap<>();

    /** @param paired whether two objects with different GlobalIds are one object all the same */
    public Comparer(BiPredicate<Ref, Ref> paired) {
        this.paired = paired;
    }

    public boolean same(Term before, Term after) {
        return !Digests.of(before).provesDifferent(Digests.of(after))
                && search(before, after, false).isEmpty();
    }

    /** The first places at which they differ, with names last. */
    public List<Difference> differences(Term before, Term after) {
        return search(before, after, true).stream()
                .sorted(Comparator.comparing(each -> !each.substantial()))
                .toList();
    }

    private Set<Difference> search(Term before, Term after, boolean listing) {
        Set<Difference> all = new LinkedHashSet<>();
        Map<Parts, List<Difference>> inMaps = new HashMap<>();
        Set<Parts> assumed = new HashSet<>();
        Deque<Task> tasks = new ArrayDeque<>();
        tasks.add(new Task("", before, after, null));
        for (int further = listing ? FURTHER_STEPS : 0;
                !tasks.isEmpty() && all.size() < LISTED && (all.isEmpty() || further-- > 0); ) {
            Task task = tasks.remove();
            Parts map = task.map();
            List<Difference> found = null;
            if (task.before() instanceof Term.Part one && task.after() instanceof Term.Part other) {
                Parts parts = new Parts(
                        one.content(),
                        one.instance().stepId(),
                        other.content(),
                        other.instance().stepId());
                if (Digests.of(one).provesSame(Digests.of(other)) || same.contains(parts) || !assumed.add(parts)) {
                    continue;
                }
                found = differing.get(parts);
                map = one.instance().isA("IfcRepresentationMap") ? parts : map;
            }
            if (found == null) {
                found = step(
                        new Task(
                                task.where(),
                                task.before().opened(),
                                task.after().opened(),
                                map),
                        tasks);
            }
            all.addAll(found);
            if (listing && map != null && !found.isEmpty()) {
                inMaps.computeIfAbsent(map, any -> new ArrayList<>()).addAll(found);
            }
        }
        differing.putAll(inMaps);
        if (all.isEmpty()) {
            if (same.size() > REMEMBERED) {
                same.clear();
            }
            same.addAll(assumed);
        }
        return all;
    }

    /** Compares one level, and leaves the next to {@code tasks}. */
    private List<Difference> step(Task task, Deque<Task> tasks) {
        Term before = task.before();
        Term after = task.after();
        if (before instanceof Term.Node one && after instanceof Term.Node other) {
            if (one.entity().equals(other.entity())) {
                return fields(one, other, task, tasks);
            }
            return List.of(new Difference(task.where(), one.entity(), other.entity(), true));
        }
        if (before instanceof Term.Items one && after instanceof Term.Items other) {
            return members(one, other, task, tasks);
        }
        if (before instanceof Term.Reals one
                && after instanceof Term.Reals other
                && one.width() == other.width()
                && one.measure().unit().equals(other.measure().unit())) {
            return numbers(one, other, task.where());
        }
        if (before instanceof Term.Faces one && after instanceof Term.Faces other) {
            return Meshes.difference(one, other).stream().toList();
        }
        return sameLeaf(before, after) ? List.of() : difference(task.where(), before, after);
    }

    private boolean sameLeaf(Term before, Term after) {
        if (before instanceof Term.Real one && after instanceof Term.Real other) {
            return one.measure().unit().equals(other.measure().unit())
                    && one.measure().same(one.value(), other.value());
        }
        if (before instanceof Term.Parameter one && after instanceof Term.Parameter other) {
            return Measure.DIRECTION.same(one.written(), other.written())
                    || Measure.DIRECTION.same(one.converted(), other.converted());
        }
        if (before instanceof Term.Link one && after instanceof Term.Link other) {
            return one.identity().equals(other.identity()) || paired.test(one.target(), other.target());
        }
        return before instanceof Term.Token && before.equals(after);
    }

    private static List<Difference> fields(Term.Node before, Term.Node after, Task task, Deque<Task> tasks) {
        String prefix = before.entity().isEmpty() ? "" : before.entity() + ".";
        List<Difference> found = new ArrayList<>();
        for (Term.Field field : before.fields()) {
            Term other = after.get(field.name());
            if (other == null) {
                found.addAll(difference(prefix + field.name(), field.value(), null));
            } else {
                tasks.add(new Task(prefix + field.name(), field.value(), other, task.map()));
            }
        }
        for (Term.Field field : after.fields()) {
            if (before.get(field.name()) == null) {
                found.addAll(difference(prefix + field.name(), null, field.value()));
            }
        }
        return found;
    }

    private static List<Difference> members(Term.Items one, Term.Items other, Task task, Deque<Task> tasks) {
        List<Term> before = one.members();
        List<Term> after = other.members();
        if (before.size() != after.size()) {
            return sizes(task.where(), before.size(), after.size());
        }
        if ((one.ordered() && other.ordered()) || before.size() < 2) {
            for (int i = 0; i < before.size(); i++) {
                tasks.add(new Task(task.where(), before.get(i), after.get(i), task.map()));
            }
            return List.of();
        }
        Matching<Term> matching = Matching.byDigest(before, after, Digests::of);
        if (matching.before().isEmpty()) {
            matching.pairs()
                    .forEach(pair -> tasks.add(new Task(task.where(), pair.before(), pair.after(), task.map())));
        }
        // If any are left, the sets differ, and a few pairs of those will do to show how.
        for (Term left :
                matching.before().subList(0, Math.min(3, matching.before().size()))) {
            tasks.add(
                    new Task(task.where(), left, matching.after().remove(nearest(left, matching.after())), task.map()));
        }
        return List.of();
    }

    private static int nearest(Term to, List<Term> candidates) {
        Digest wanted = Digests.of(to);
        return Collections.min(
                IntStream.range(0, candidates.size()).boxed().toList(),
                Comparator.comparing(
                        at -> Digests.of(candidates.get(at)),
                        Comparator.<Digest, Boolean>comparing(digest -> digest.skeleton() != wanted.skeleton())
                                .thenComparingDouble(wanted::distance)));
    }

    private static List<Difference> numbers(Term.Reals before, Term.Reals after, String where) {
        int length = before.values().length;
        int width = (int) Math.max(1, before.width());
        if (length != after.values().length) {
            return sizes(where, length / width, after.values().length / width);
        }
        for (int i = 0; i < length; i++) {
            if (!before.measure().same(before.values()[i], after.values()[i])) {
                int from = i - i % width;
                return before.width() == 0 && length <= 4
                        ? difference(where, before, after)
                        : difference(
                                where + "[" + (i / width + 1) + "]", row(before, from, width), row(after, from, width));
            }
        }
        return List.of();
    }

    private static Term row(Term.Reals reals, int from, int width) {
        return new Term.Reals(Arrays.copyOfRange(reals.values(), from, from + width), 0, reals.measure());
    }

    private static List<Difference> sizes(String where, int before, int after) {
        return List.of(new Difference(where, members(before), members(after), true));
    }

    private static String members(int count) {
        return count + (count == 1 ? " member" : " members");
    }

    private static List<Difference> difference(String where, @Nullable Term before, @Nullable Term after) {
        return List.of(new Difference(where, text(before, after), text(after, before), !where.endsWith("Name")));
    }

    private static String text(@Nullable Term term, @Nullable Term other) {
        if (term == null) {
            return "unset";
        }
        return other != null
                        && Display.lookAlike(Display.value(term), Display.value(other))
                        && Display.unit(term).equals(Display.unit(other))
                ? Display.typed(Display.value(term))
                : Display.text(term);
    }
}

package org.ifcgraph.diff.internal.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.internal.content.Comparer;
import org.ifcgraph.diff.internal.content.Digests;
import org.ifcgraph.diff.internal.content.Display;
import org.ifcgraph.diff.internal.content.Matching;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Works out what differs between two objects that were paired. */
final class Details {
    /** Values under one name that their digests do not pair are compared each with each, up to this many pairs. */
    private static final long TRIED = 10_000;

    /** So many places at which two values differ are named. */
    private static final int SHOWN = 5;

    private final Revision before;
    private final Revision after;
    private final Comparer comparer;

    private final Map<Long, Long> partners;

    /** @param partners the STEP id in the new revision of each object that was paired */
    Details(Revision before, Revision after, Map<Long, Long> partners) {
        this.partners = partners;
        this.before = before;
        this.after = after;
        this.comparer = new Comparer((one, other) -> Objects.equals(partners.get(one.stepId()), other.stepId()));
    }

    List<Detail> of(Instance one, Instance other, Set<Aspect> suspects) {
        List<Detail> details = new ArrayList<>();
        if (!before.editions().sameEntity(one.ifcType(), other.ifcType())) {
            details.add(detail(Aspect.ENTITY, "entity", one.ifcType(), other.ifcType(), ""));
        }
        Facts old = before.facts(one, suspects);
        Facts recent = after.facts(other, suspects);
        for (Aspect aspect : suspects) {
            Set<String> names = new TreeSet<>(old.names(aspect));
            names.addAll(recent.names(aspect));
            for (String name : names) {
                if (aspect == Aspect.ORDER) {
                    order(name, old.values(aspect, name), recent.values(aspect, name), details);
                } else if (aspect != Aspect.ENTITY && (aspect != Aspect.ATTRIBUTE || isShared(one, other, name))) {
                    compare(aspect, name, old.values(aspect, name), recent.values(aspect, name), details);
                }
            }
        }
        if (one.isA("IfcTypeObject") && other.isA("IfcTypeObject")) {
            Set<String> keys = details.stream()
                    .filter(detail -> detail.aspect() == Aspect.PROPERTY)
                    .map(Detail::name)
                    .collect(Collectors.toSet());
            if (!keys.isEmpty()) {
                Set<String> moved = moved(keys, one, other, old, recent);
                details.removeIf(detail -> detail.aspect() == Aspect.PROPERTY && moved.contains(detail.name()));
            }
        }
        return details;
    }

    /** Only the parts that both lists have count. One that comes or goes shows that itself. */
    private void order(String name, List<Term> old, List<Term> recent, List<Detail> out) {
        for (List<Term.Link> was : old.stream().map(Details::links).toList()) {
            List<Long> wanted = was.stream()
                    .map(part -> partners.getOrDefault(part.target().stepId(), -1L))
                    .toList();
            for (List<Term.Link> is : recent.stream().map(Details::links).toList()) {
                List<Long> found =
                        is.stream().map(part -> part.target().stepId()).toList();
                if (!wanted.stream()
                        .filter(Set.copyOf(found)::contains)
                        .toList()
                        .equals(found.stream()
                                .filter(Set.copyOf(wanted)::contains)
                                .toList())) {
                    out.add(detail(
                            Aspect.ORDER,
                            name,
                            was.stream().map(Display::text).toList(),
                            is.stream().map(Display::text).toList(),
                            ""));
                }
            }
        }
    }

    private static List<Term.Link> links(Term list) {
        return ((Term.Items) list).members().stream().map(Term.Link.class::cast).toList();
    }

    /** Between editions the two may be of different entities with no change, and then have different attributes. */
    private boolean isShared(Instance one, Instance other, String attribute) {
        return !before.editions().differ()
                || (before.editions().share(one.ifcType(), attribute)
                        && after.editions().share(other.ifcType(), attribute));
    }

    /** The properties of a type that differ only because they went to it from its objects, or the other way. */
    private Set<String> moved(Set<String> keys, Instance oldType, Instance newType, Facts old, Facts recent) {
        Uses was = new Uses(keys, (key, own) -> same(own, recent.values(Aspect.PROPERTY, key)));
        before.occurrences(oldType, was::add);
        // Once a type has handed a property down, a new value is a change of the objects alone.
        Uses is = new Uses(
                keys,
                (key, own) ->
                        recent.values(Aspect.PROPERTY, key).isEmpty() || same(old.values(Aspect.PROPERTY, key), own));
        after.occurrences(newType, is::add);
        return keys.stream()
                .filter(key -> was.passed(key, is) || is.passed(key, was))
                .collect(Collectors.toSet());
    }

    /** How the objects of one revision's type come by some properties. */
    private static final class Uses {
        private final Set<String> keys;
        private final BiPredicate<String, List<Term>> isTheOtherTypes;
        private final Set<String> notOwn = new HashSet<>();
        private final Set<String> inherited = new HashSet<>();
        private final Set<String> held = new HashSet<>();

        Uses(Set<String> keys, BiPredicate<String, List<Term>> isTheOtherTypes) {
            this.keys = keys;
            this.isTheOtherTypes = isTheOtherTypes;
        }

        void add(Revision.Occurrence object) {
            inherited.addAll(object.inherited().names(Aspect.PROPERTY));
            for (String key : keys) {
                List<Term> own = object.own().values(Aspect.PROPERTY, key);
                if (own.isEmpty()) {
                    notOwn.add(key);
                } else if (!held.contains(key) && isTheOtherTypes.test(key, own)) {
                    held.add(key);
                }
            }
        }

        /** All have their own value here, and one of those is what objects inherit in the other revision. */
        boolean passed(String key, Uses other) {
            return held.contains(key) && !notOwn.contains(key) && other.inherited.contains(key);
        }
    }

    private boolean same(List<Term> old, List<Term> recent) {
        Matching<Term> left = unmatched(old, recent);
        return left.before().isEmpty() && left.after().isEmpty();
    }

    private Matching<Term> unmatched(List<Term> old, List<Term> recent) {
        if (old.size() == 1 && recent.size() == 1) {
            return comparer.same(old.get(0), recent.get(0))
                    ? new Matching<>(List.of(), List.of(), List.of())
                    : new Matching<>(List.of(), old, recent);
        }
        Matching<Term> left = Matching.byDigest(old, recent, Digests::of);
        for (Matching.Pair<Term> pair : left.pairs()) {
            if (!comparer.same(pair.before(), pair.after())) {
                left.before().add(pair.before());
                left.after().add(pair.after());
            }
        }
        if ((long) left.before().size() * left.after().size() <= TRIED) {
            left.before().removeIf(value -> takeSame(value, left.after()));
        }
        return left;
    }

    private boolean takeSame(Term value, List<Term> among) {
        for (Iterator<Term> others = among.iterator(); others.hasNext(); ) {
            if (comparer.same(value, others.next())) {
                others.remove();
                return true;
            }
        }
        return false;
    }

    private void compare(Aspect aspect, String name, List<Term> old, List<Term> recent, List<Detail> out) {
        Matching<Term> left = unmatched(old, recent);
        if (left.before().size() == 1 && left.after().size() == 1) {
            out.add(changed(aspect, name, left.before().get(0), left.after().get(0)));
            return;
        }
        left.before().forEach(gone -> out.add(detail(aspect, name, value(aspect, gone), null, Display.unit(gone))));
        left.after().forEach(come -> out.add(detail(aspect, name, null, value(aspect, come), Display.unit(come))));
    }

    private Detail changed(Aspect aspect, String name, Term old, Term recent) {
        if (aspect == Aspect.PLACEMENT && old instanceof Term.Reals from && recent instanceof Term.Reals to) {
            String whose = name.startsWith("grid") ? "grid " : "";
            return name.endsWith(FactReader.POSITION)
                    ? detail(
                            aspect,
                            whose + "moved " + Frames.amount(Frames.distance(from, to)) + " m",
                            Display.value(from),
                            Display.value(to),
                            "m")
                    : detail(
                            aspect,
                            whose + "turned " + Frames.amount(Math.rint(Frames.degrees(from, to) * 1e4) / 1e4) + "°",
                            Frames.text(from),
                            Frames.text(to),
                            "");
        }
        if (!Display.unit(old).equals(Display.unit(recent))) {
            boolean alike = Display.text(old).equals(Display.text(recent));
            return detail(aspect, name, withUnit(old, alike), withUnit(recent, alike), "");
        }
        if (old instanceof Term.Part || isNested(old) || Display.value(old).equals(Display.value(recent))) {
            List<Comparer.Difference> found = comparer.differences(old, recent);
            return detail(
                    aspect,
                    name,
                    listed(found, Comparer.Difference::before),
                    listed(found, Comparer.Difference::after),
                    "");
        }
        return detail(aspect, name, Display.value(old), Display.value(recent), Display.unit(old));
    }

    /** @param typed whether text has to be told from a measure that reads the same */
    private static String withUnit(Term term, boolean typed) {
        return typed && Display.unit(term).isEmpty() ? Display.typed(Display.value(term)) : Display.text(term);
    }

    private static String listed(List<Comparer.Difference> found, Function<Comparer.Difference, String> side) {
        return found.stream()
                .limit(SHOWN)
                .map(each -> (each.where().isEmpty() ? "" : each.where() + ": ") + side.apply(each))
                .collect(Collectors.joining("; ", "", found.size() > SHOWN ? "; and more" : ""));
    }

    private static boolean isNested(Term term) {
        return term instanceof Term.Items items && items.members().stream().anyMatch(Term.Part.class::isInstance);
    }

    private static Object value(Aspect aspect, Term term) {
        if (aspect == Aspect.SHAPE && term instanceof Term.Part part) {
            Instance representation =
                    requireNonNullElse(part.instance().target("MappedRepresentation"), part.instance());
            return requireNonNullElse(representation.text("RepresentationType"), representation.ifcType());
        }
        return aspect == Aspect.PLACEMENT && term instanceof Term.Reals axes && axes.width() > 0
                ? Frames.text(axes)
                : Display.value(term);
    }

    static Detail detail(Aspect aspect, String name, @Nullable Object old, @Nullable Object recent, String unit) {
        return new Detail(
                aspect,
                name,
                Optional.ofNullable(old),
                Optional.ofNullable(recent),
                Optional.of(unit).filter(symbol -> !symbol.isEmpty()));
    }
}

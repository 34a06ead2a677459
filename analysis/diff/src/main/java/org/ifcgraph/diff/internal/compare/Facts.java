package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Comparer;
import org.ifcgraph.diff.internal.content.Digest;
import org.ifcgraph.diff.internal.content.Digests;
import org.ifcgraph.diff.internal.content.Term;

/** What one object has, as named terms. Their order does not count, nor does a value that is repeated under one name. */
final class Facts {
    /** Beyond so many values under one name, only their hashes tell repeats. */
    private static final int FEW = 16;

    private final Map<Aspect, Map<String, List<Term>>> byAspect = new EnumMap<>(Aspect.class);
    private final Comparer comparer;

    Facts(Comparer comparer) {
        this.comparer = comparer;
    }

    void add(Aspect aspect, String name, Term value) {
        byAspect.computeIfAbsent(aspect, any -> new LinkedHashMap<>())
                .computeIfAbsent(Term.normal(name), any -> new ArrayList<>(1))
                .add(value);
    }

    Set<String> names(Aspect aspect) {
        return byAspect.getOrDefault(aspect, Map.of()).keySet();
    }

    List<Term> values(Aspect aspect, String name) {
        return distinct(byAspect.getOrDefault(aspect, Map.of()).getOrDefault(name, List.of()));
    }

    private List<Term> distinct(List<Term> values) {
        if (values.size() < 2) {
            return values;
        }
        Set<Long> hashes = new HashSet<>();
        List<Term> kept = new ArrayList<>();
        for (Term value : values) {
            Digest digest = Digests.of(value);
            if ((hashes.add(digest.hash()) || digest.cyclic())
                    && (kept.size() > FEW || kept.stream().noneMatch(other -> comparer.same(other, value)))) {
                kept.add(value);
            }
        }
        return kept;
    }

    Digest digest(Aspect aspect) {
        Digest.Sum sum = new Digest.Sum(0);
        byAspect.getOrDefault(aspect, Map.of()).forEach((name, values) -> {
            long place = Digest.hash(name);
            for (Term value : distinct(values)) {
                sum.add(place, Digests.of(value));
            }
        });
        return sum.digest();
    }
}

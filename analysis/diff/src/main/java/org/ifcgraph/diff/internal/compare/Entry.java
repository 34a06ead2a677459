package org.ifcgraph.diff.internal.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.internal.content.Digest;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.objects.shared.rule.Refs;
import org.jspecify.annotations.Nullable;

/** All that is kept of an object after the first reading: what it takes to pair it, and a hash of each aspect. */
final class Entry {
    private static final Aspect[] ASPECTS = Aspect.values();

    private static final int SHAPE = List.of(ASPECTS).indexOf(Aspect.SHAPE);

    /** The hash of an aspect that has to be compared in any case. */
    private static final long UNSURE = 0;

    final Ref ref;
    final String entity;
    final String tag;
    final @Nullable Ref type;
    final @Nullable Ref storey;
    final @Nullable Frame frame;
    final Digest digest;
    private final long[] hashes = new long[ASPECTS.length];

    /** @param entity its entity by the name that both editions share */
    Entry(Instance object, String entity, Facts facts, Optional<Frame> frame) {
        this.ref = Refs.of(object);
        this.entity = entity;
        this.tag = Term.normal(requireNonNullElse(object.text("Tag"), ""));
        this.type = linked(facts, Aspect.TYPE);
        this.storey = object.isA("IfcBuildingStorey") ? ref : linked(facts, Aspect.STOREY);
        this.frame = frame.orElse(null);
        Digest.Sum all = new Digest.Sum(0);
        for (int i = 0; i < ASPECTS.length; i++) {
            Digest own = facts.digest(ASPECTS[i]);
            hashes[i] = own.cyclic() ? UNSURE : own.hash();
            all.add(i, own);
        }
        this.digest = all.digest();
    }

    private static @Nullable Ref linked(Facts facts, Aspect aspect) {
        for (Term value : facts.values(aspect, aspect.label())) {
            if (value instanceof Term.Link link) {
                return link.target();
            }
        }
        return null;
    }

    /** Empty if it is missing. */
    String globalId() {
        return ref.globalId().filter(id -> !id.isBlank()).orElse("");
    }

    String name() {
        return Term.normal(ref.name().orElse(""));
    }

    /** Objects whose shapes are written alike have the same. */
    long shape() {
        return hashes[SHAPE];
    }

    /** The aspects in which the two may differ. */
    Set<Aspect> suspects(Entry other) {
        Set<Aspect> suspects = EnumSet.noneOf(Aspect.class);
        for (int i = 0; i < ASPECTS.length; i++) {
            if (hashes[i] != other.hashes[i] || hashes[i] == UNSURE) {
                suspects.add(ASPECTS[i]);
            }
        }
        return suspects;
    }
}

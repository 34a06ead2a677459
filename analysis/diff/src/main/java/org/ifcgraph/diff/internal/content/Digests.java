package org.ifcgraph.diff.internal.content;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Digests terms, with a stack of its own, and remembers the instances so that what is shared is read once. */
public final class Digests {
    private static final int ROOM = 100_000;

    /** Content with fewer values is cheaper to read again than to remember for a whole model. */
    private static final int WORTH_KEEPING = 200;

    private record Visit(long stepId, Term content, Iterator<Term.Part> parts) {}

    private final Map<Long, Digest> known = new HashMap<>();
    private int limit = ROOM;

    Digests() {}

    public static Digest of(Term term) {
        return term instanceof Term.Part part ? part.content().digests().walk(part) : fold(term);
    }

    /** Call this between objects. */
    void trim() {
        if (known.size() > limit) {
            known.values().removeIf(digest -> digest.size() < WORTH_KEEPING);
            limit = known.size() + Math.max(ROOM, known.size() / 2);
        }
    }

    private Digest walk(Term.Part root) {
        Digest digest = known.get(root.instance().stepId());
        if (digest != null) {
            return digest;
        }
        Deque<Visit> path = new ArrayDeque<>();
        path.push(enter(root));
        while (true) {
            Visit visit = path.element();
            if (visit.parts().hasNext()) {
                Term.Part next = visit.parts().next();
                if (!known.containsKey(next.instance().stepId())) {
                    path.push(enter(next));
                }
                continue;
            }
            digest = fold(path.pop().content());
            known.put(visit.stepId(), digest);
            if (path.isEmpty()) {
                return digest;
            }
        }
    }

    private Visit enter(Term.Part part) {
        known.put(part.instance().stepId(), Digest.CYCLE);
        Term content = part.opened();
        List<Term.Part> parts = new ArrayList<>();
        collect(content, parts);
        return new Visit(part.instance().stepId(), content, parts.iterator());
    }

    private static void collect(Term term, List<Term.Part> parts) {
        if (term instanceof Term.Part part) {
            parts.add(part);
        } else if (term instanceof Term.Items items) {
            items.members().forEach(member -> collect(member, parts));
        } else if (term instanceof Term.Node node) {
            node.fields().forEach(field -> collect(field.value(), parts));
        }
    }

    private static Digest fold(Term term) {
        if (term instanceof Term.Part part) {
            // What leads into a cycle counts alike wherever the walk came in.
            Digest digest = of(part);
            return digest.cyclic() ? Digest.CYCLE : digest;
        }
        if (term instanceof Term.Token token) {
            long hash = token.value() instanceof String text
                    ? Digest.hash(text)
                    : ~Digest.hash(token.value().toString());
            return new Digest(hash, hash, 0, 0, 0, 1, false);
        }
        if (term instanceof Term.Link link) {
            return new Digest(Digest.mix(2, Digest.hash(link.identity())), 2, 0, 0, 0, 1, false);
        }
        if (term instanceof Term.Faces faces) {
            return Meshes.digest(faces);
        }
        if (term instanceof Term.Parameter parameter) {
            return new Digest(Digest.mix(4, Measure.DIRECTION.cell(parameter.converted())), 4, 0, 0, 0, 1, false);
        }
        Digest.Sum sum;
        if (term instanceof Term.Real real) {
            sum = new Digest.Sum(Digest.mix(-1, Digest.hash(real.measure().unit())));
            sum.add(0, real.value(), real.measure());
        } else if (term instanceof Term.Reals reals) {
            sum = new Digest.Sum(
                    Digest.mix(reals.width(), Digest.hash(reals.measure().unit())));
            for (int i = 0; i < reals.values().length; i++) {
                sum.add(i, reals.values()[i], reals.measure());
            }
        } else if (term instanceof Term.Items items) {
            sum = new Digest.Sum(3);
            long place = 0;
            for (Term member : items.members()) {
                sum.add(items.ordered() ? ++place : 0, fold(member));
            }
        } else {
            Term.Node node = (Term.Node) term;
            sum = new Digest.Sum(Digest.hash(node.entity()));
            for (Term.Field field : node.fields()) {
                sum.add(Digest.hash(field.name()), fold(field.value()));
            }
        }
        return sum.digest();
    }
}

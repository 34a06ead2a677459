package org.ifcgraph.diff;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.internal.compare.Comparison;
import org.ifcgraph.diff.internal.compare.Scope;

/**
 * Compares two revisions of a model, each stored or a file. It only reads. Immutable.
 *
 * <pre>{@code
 * Differences differences = IfcDiff.of(ModelSource.of(graph, "house"), IfcFile.read(path)).compare();
 * differences.changes().forEach(change -> System.out.println(change.kind() + " " + change.object().label()));
 * }</pre>
 */
public final class IfcDiff {
    /** How objects are paired. */
    public enum Match {
        /** By GlobalId. */
        GLOBALID,

        /** By GlobalId, and what is left by name and position, by a unique tag or by a small move, where that is unambiguous. */
        CONTENT
    }

    private final ModelSource before;
    private final ModelSource after;
    private final Match match;

    private final List<String> types;
    private final List<String> ignored;
    private final boolean plans;

    private IfcDiff(
            ModelSource before,
            ModelSource after,
            Match match,
            List<String> types,
            List<String> ignored,
            boolean plans) {
        this.plans = plans;
        this.types = List.copyOf(types);
        this.ignored = List.copyOf(ignored);
        this.before = requireNonNull(before, "before");
        this.after = requireNonNull(after, "after");
        this.match = requireNonNull(match, "match");
    }

    /** A comparison that pairs objects by GlobalId. */
    public static IfcDiff of(ModelSource before, ModelSource after) {
        return new IfcDiff(before, after, Match.GLOBALID, List.of(), List.of(), false);
    }

    /** The same comparison with another way to pair objects. */
    public IfcDiff withMatch(Match match) {
        return new IfcDiff(before, after, match, types, ignored, plans);
    }

    /** The same, of only these entities and their subtypes, or of all if there are none. A name may have the wildcards * and ?. */
    public IfcDiff withTypes(List<String> types) {
        return new IfcDiff(before, after, match, types, ignored, plans);
    }

    /**
     * The same without some details. Each is an {@linkplain Aspect#label() aspect}, a {@code Set.Property}, or an aspect and a
     * detail's name, as in {@code attribute.Tag}. It may have the wildcards * and ?, and its case does not count.
     */
    public IfcDiff withIgnored(List<String> ignored) {
        return new IfcDiff(before, after, match, types, ignored, plans);
    }

    /** The same, and whether it also works out the shapes for the plans of {@link Differences#writeHtml}. By default it does not. */
    public IfcDiff withPlans(boolean plans) {
        return new IfcDiff(before, after, match, types, ignored, plans);
    }

    /**
     * Reads both revisions. It uses a second thread, unless the old one is read inside a transaction.
     *
     * @throws org.ifcgraph.IfcGraphException if a type or an aspect is none, the database fails, or a model is replaced or dropped meanwhile
     */
    public Differences compare() {
        Scope scope =
                new Scope(types, ignored, before.model().schema(), after.model().schema());
        return new Differences(before, after, Comparison.of(before, after, match == Match.CONTENT, scope), plans);
    }
}

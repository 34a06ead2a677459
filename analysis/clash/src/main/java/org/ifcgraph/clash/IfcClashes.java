package org.ifcgraph.clash;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.clash.internal.ClashSearch;
import org.ifcgraph.clash.internal.Scope;
import org.ifcgraph.clash.internal.Thresholds;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.objects.Selected;

/**
 * A clash test: the models, what to compare in them, and the limits. Immutable. With several models it compares elements of different
 * models, after their map conversions. With one model it compares the elements of that model.
 *
 * <pre>{@code
 * Clashes result = IfcClashes.of(List.of(IfcFile.read(heating), IfcFile.read(architecture))).withClearance(0.05).find();
 * result.clashes().forEach(clash -> System.out.println(clash.a() + " " + clash.kind() + " " + clash.b()));
 * }</pre>
 */
public final class IfcClashes {
    private static final double DEFAULT_TOLERANCE = 0.005;

    private final List<ModelSource> models;
    private final Scope scope;
    private final Thresholds limits;
    private final DoubleConsumer progress;

    private IfcClashes(List<ModelSource> models, Scope scope, Thresholds limits, DoubleConsumer progress) {
        this.models = models;
        this.scope = scope;
        this.limits = limits;
        this.progress = progress;
    }

    /**
     * A test of all physical elements, with a tolerance of 5 mm and no clearance.
     *
     * @throws IfcGraphException if there is no model, or two have the same name
     */
    public static IfcClashes of(List<? extends ModelSource> models) {
        if (models.isEmpty()
                || models.stream().map(each -> each.model().name()).distinct().count() < models.size()) {
            throw new IfcGraphException(
                    "A clash test needs at least one model, and its models must have different names.");
        }
        return new IfcClashes(
                List.copyOf(models),
                new Scope(Optional.empty(), Optional.empty(), models.size() == 1, Set.of()),
                new Thresholds(DEFAULT_TOLERANCE, 0),
                fraction -> {});
    }

    /** Takes side a only from these elements and their parts. */
    public IfcClashes selecting(Selected sideA) {
        return with(new Scope(Optional.of(sideA), scope.sideB(), scope.within(), scope.ignored()));
    }

    /** Takes side b only from these elements and their parts. */
    public IfcClashes against(Selected sideB) {
        return with(new Scope(scope.sideA(), Optional.of(sideB), scope.within(), scope.ignored()));
    }

    /** Also compares the elements of each model with each other. */
    public IfcClashes within() {
        return with(new Scope(scope.sideA(), scope.sideB(), true, scope.ignored()));
    }

    /**
     * Leaves out the pairs that a statement returned. A pair of wholes also stands for their parts.
     *
     * @param pairs rows that each hold two instance nodes
     * @throws IfcGraphException if a row does not
     */
    public IfcClashes ignoring(List<Row> pairs) {
        Set<Set<Item>> ignored = new HashSet<>(scope.ignored());
        for (Row row : pairs) {
            if (row.values().stream().filter(Row.Node.class::isInstance).count() != 2) {
                throw new IfcGraphException(
                        "The statement for the pairs to ignore must return two nodes in each row, as in 'MATCH (a:IfcPipeSegment), (b:IfcWall) RETURN a, b'.");
            }
            ignored.add(Item.in(List.of(row)));
        }
        return with(new Scope(scope.sideA(), scope.sideB(), scope.within(), ignored));
    }

    private IfcClashes with(Scope other) {
        return new IfcClashes(models, other, limits, progress);
    }

    /** Accepts overlaps up to this depth in metres. */
    public IfcClashes withTolerance(double metres) {
        return new IfcClashes(models, scope, new Thresholds(length(metres, "tolerance"), limits.clearance()), progress);
    }

    /** Also reports bodies that are closer than this, in metres. */
    public IfcClashes withClearance(double metres) {
        return new IfcClashes(models, scope, new Thresholds(limits.tolerance(), length(metres, "clearance")), progress);
    }

    /** Tells a listener what fraction of the work is done. It may be called on any thread. */
    public IfcClashes withProgress(DoubleConsumer listener) {
        return new IfcClashes(models, scope, limits, listener);
    }

    private static double length(double metres, String what) {
        if (!Double.isFinite(metres) || metres < 0) {
            throw new IfcGraphException(
                    "The " + what + " must be a length in metres, and not negative, unlike " + metres + ".");
        }
        return metres;
    }

    /**
     * Runs the test on all cores.
     *
     * @throws IfcGraphException if a model was imported without its geometry
     */
    public Clashes find() {
        ClashSearch.Outcome outcome = ClashSearch.run(models, scope, limits, progress);
        return new Clashes(outcome, outcome.clashes(), outcome.warnings());
    }
}

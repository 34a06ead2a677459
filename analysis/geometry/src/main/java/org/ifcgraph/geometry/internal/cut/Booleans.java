package org.ifcgraph.geometry.internal.cut;

import java.util.Collections;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Moments;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Boolean operations that check their result: it must be closed, and its volume must lie between what the operands allow.
 * In order, it tries
 *
 * <ol>
 *   <li>all steps at the model's precision, without splitting off slivers, with one check at the end;
 *   <li>one step at a time, splitting finely, at each of {@link Tolerances#FLUSH};
 *   <li>that step with its operand moved by a twentieth of a millimetre, so that no faces are flush.
 * </ol>
 */
public final class Booleans {
    /** The flush tolerance is this multiple of the model's precision, so that a gap of exactly that precision is closed. */
    private static final double ABOVE_PRECISION = 1.13;

    /** A shift that is too small to change a figure, and large enough to separate faces that were flush. */
    private static final Transform NUDGE = Transform.IDENTITY.movedTo(new Vec(3.1e-5, 2.3e-5, 2.9e-5));

    /**
     * One operation on what the steps before it left.
     *
     * @param source what the operand came from, to name it if the step fails
     */
    public record Step(Operator operator, Polyhedron operand, Object source) {}

    private Booleans() {}

    /**
     * Applies the steps to a solid.
     *
     * @param precision the model's stated precision in metres. A cut leaves no skin that is thinner than this
     */
    public static Polyhedron apply(Polyhedron first, List<Step> steps, double precision, WorkBudget budget) {
        double flush = Math.max(Tolerances.FLUSH.get(0), ABOVE_PRECISION * precision);
        Polyhedron result = attempt(first, steps, new BooleanOperation.Tolerance(flush, flush), budget);
        if (result != null) {
            return result;
        }
        result = first;
        for (Step step : steps) {
            result = carefully(result, step, budget);
        }
        return result;
    }

    private static Polyhedron carefully(Polyhedron first, Step step, WorkBudget budget) {
        for (double flush : Tolerances.FLUSH) {
            Polyhedron result = attempt(first, List.of(step), BooleanOperation.Tolerance.fine(flush), budget);
            if (result != null) {
                return result;
            }
        }
        Step nudged = new Step(step.operator(), step.operand().moved(NUDGE), step.source());
        Polyhedron result = attempt(
                first, List.of(nudged), BooleanOperation.Tolerance.fine(Collections.min(Tolerances.FLUSH)), budget);
        if (result == null) {
            throw new GeometryException(
                    step.source(),
                    step.operand().isClosed()
                            ? "cutting or joining with it leaves no closed solid"
                            : "it is not closed, so it cannot cut or join a solid");
        }
        return result;
    }

    private static @Nullable Polyhedron attempt(
            Polyhedron first, List<Step> steps, BooleanOperation.Tolerance tolerance, WorkBudget budget) {
        List<Facet> facets = Facet.of(first);
        boolean solid = first.isClosed();
        double least = first.moments().volume();
        double most = least;
        for (Step step : steps) {
            Polyhedron operand = step.operand();
            if (step.operator() == Operator.UNION && !(solid && operand.isClosed())) {
                facets.addAll(Facet.of(operand));
                solid = false;
                continue;
            }
            facets = BooleanOperation.of(facets, solid, step.operator(), Facet.of(operand), tolerance, budget);
            double volume = operand.isClosed() ? operand.moments().volume() : Double.POSITIVE_INFINITY;
            least = step.operator() == Operator.UNION ? Math.max(least, volume) : 0;
            most = step.operator() == Operator.UNION ? most + volume : most;
        }
        MeshBuilder builder = new MeshBuilder(budget);
        for (Facet facet : facets) {
            builder.convex(builder.vertices(facet.xyz));
        }
        Polyhedron result = builder.build();
        if (!solid) {
            return result;
        }
        Moments moments = result.moments();
        double slack = Tolerances.VOLUME_IN_DOUBT * Math.abs(moments.volume())
                + first.moments().doubt()
                + tolerance.flush() * moments.area();
        return moments.doubt() <= slack && moments.volume() >= least - slack && moments.volume() <= most + slack
                ? result.asSolid()
                : null;
    }
}

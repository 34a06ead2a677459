package org.ifcgraph.geometry.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.curve.Knots;
import org.ifcgraph.geometry.internal.curve.Spline;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A B-spline surface, rational or not. */
public final class SplineSurface implements Surface {
    /** A step that brings the point nearer by less than this, in metres, only follows rounding noise. */
    private static final double PROGRESS = 1e-10;

    /** The step for a numerical derivative, as a share of the parameter's range. */
    private static final double STEP = 1e-6;

    private static final int SEEDS = 16;

    private final Knots uKnots;
    private final Knots vKnots;
    private final List<Vec> points;
    private final int columns;
    private final double[] weights;
    private final Range u;
    private final Range v;
    private final List<Vec> seeds = new ArrayList<>();

    /** @param points row after row, each along the second parameter */
    public SplineSurface(Knots uKnots, Knots vKnots, List<Vec> points, int columns, double[] weights) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.points = points;
        this.columns = columns;
        this.weights = Spline.checked(weights, points.size());
        boolean uClosed = true;
        boolean vClosed = true;
        for (double share : new double[] {0.1, 0.5, 0.8}) {
            double a = uKnots.first() + share * (uKnots.last() - uKnots.first());
            double b = vKnots.first() + share * (vKnots.last() - vKnots.first());
            uClosed &= point(uKnots.first(), b).distance(point(uKnots.last(), b)) < Tolerances.JOINT;
            vClosed &= point(a, vKnots.first()).distance(point(a, vKnots.last())) < Tolerances.JOINT;
        }
        u = new Range(uKnots.first(), uKnots.last(), uClosed);
        v = new Range(vKnots.first(), vKnots.last(), vClosed);
    }

    @Override
    public Range u() {
        return u;
    }

    @Override
    public Range v() {
        return v;
    }

    @Override
    public Vec at(double a, double b) {
        return point(u.within(a), v.within(b));
    }

    private Vec point(double a, double b) {
        double[] rows = new double[uKnots.degree() + 1];
        double[] across = new double[vKnots.degree() + 1];
        int firstRow = uKnots.weigh(a, rows);
        int firstColumn = vKnots.weigh(b, across);
        double x = 0;
        double y = 0;
        double z = 0;
        double total = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < across.length; j++) {
                int index = (firstRow + i) * columns + firstColumn + j;
                double weight = rows[i] * across[j] * weights[index];
                Vec point = points.get(index);
                x += weight * point.x();
                y += weight * point.y();
                z += weight * point.z();
                total += weight;
            }
        }
        return new Vec(x / total, y / total, z / total);
    }

    @Override
    public Uv project(Vec point, @Nullable Uv hint) {
        Uv fromHint = hint == null ? null : descend(point, hint);
        if (fromHint != null && miss(point, fromHint) < 10 * Tolerances.JOINT) {
            return fromHint;
        }
        for (int i = seeds.size(); i < SEEDS * SEEDS; i++) {
            seeds.add(at(seed(i).u(), seed(i).v()));
        }
        int best = 0;
        for (int i = 1; i < seeds.size(); i++) {
            best = seeds.get(i).distance(point) < seeds.get(best).distance(point) ? i : best;
        }
        Uv fromSeed = descend(point, seed(best));
        return fromHint != null && miss(point, fromHint) <= miss(point, fromSeed) + Tolerances.JOINT
                ? fromHint
                : fromSeed;
    }

    private Uv seed(int index) {
        int row = index / SEEDS;
        return new Uv(
                u.first() + (u.last() - u.first()) * (row + 0.5) / SEEDS,
                v.first() + (v.last() - v.first()) * (index % SEEDS + 0.5) / SEEDS);
    }

    private double miss(Vec point, Uv place) {
        return at(place.u(), place.v()).distance(point);
    }

    /** By Gauss and Newton's method, with steps that are halved until they help. */
    private Uv descend(Vec point, Uv start) {
        Uv place = new Uv(u.within(start.u()), v.within(start.v()));
        for (int round = 0; round < 30; round++) {
            Vec here = point(place.u(), place.v());
            Vec gap = point.minus(here);
            double du = (u.last() - u.first()) * (2 * place.u() > u.first() + u.last() ? -STEP : STEP);
            double dv = (v.last() - v.first()) * (2 * place.v() > v.first() + v.last() ? -STEP : STEP);
            Vec a = point(place.u() + du, place.v()).minus(here);
            Vec b = point(place.u(), place.v() + dv).minus(here);
            double damping = Tolerances.RELATIVE * (a.dot(a) + b.dot(b));
            double aa = a.dot(a) + damping;
            double bb = b.dot(b) + damping;
            double determinant = aa * bb - a.dot(b) * a.dot(b);
            double stepU = du * (bb * a.dot(gap) - a.dot(b) * b.dot(gap)) / determinant;
            double stepV = dv * (aa * b.dot(gap) - a.dot(b) * a.dot(gap)) / determinant;
            Uv better = null;
            for (double share = 1; share > 0.01 && better == null && determinant > 0; share /= 2) {
                Uv next = new Uv(u.within(place.u() + share * stepU), v.within(place.v() + share * stepV));
                better = miss(point, next) < gap.length() - PROGRESS ? next : null;
            }
            if (better == null) {
                break;
            }
            place = better;
        }
        return place;
    }
}

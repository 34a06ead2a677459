package org.ifcgraph.geometry.internal.surface;

import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A surface as a function of two parameters. */
public interface Surface {

    /** A place on a surface. */
    record Uv(double u, double v) {}

    /** The range of one parameter, whose ends are infinite if it has none. A closed one comes round to its start. */
    record Range(double first, double last, boolean closed) {
        static Range of(Curve curve) {
            return new Range(curve.first(), curve.last(), curve.period() > 0);
        }

        double period() {
            return closed ? last - first : 0;
        }

        double within(double t) {
            return closed ? t - period() * Math.floor((t - first) / period()) : Math.max(first, Math.min(last, t));
        }

        /** The same place as {@code to}, reached from another parameter in one direction, and once round at most. */
        public double onward(double from, double to, boolean rising) {
            double near = near(to, from);
            double step = rising ? near - from : from - near;
            return closed && step < Tolerances.WRITTEN_RATIO * period() ? near + (rising ? period() : -period()) : near;
        }

        /** The same place, as near to another parameter as whole periods bring it. */
        double near(double t, double other) {
            return closed ? t + period() * Math.rint((other - t) / period()) : t;
        }
    }

    Range u();

    Range v();

    Vec at(double u, double v);

    /**
     * The place on it that is nearest to a point.
     *
     * @param hint a place near to it, if one is known
     */
    Uv project(Vec point, @Nullable Uv hint);
}

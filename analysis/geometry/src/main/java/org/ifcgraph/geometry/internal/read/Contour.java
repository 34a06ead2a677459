package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.Polyline;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Vec;

/** One ring of a parametric profile. */
sealed interface Contour {
    boolean isCurved();

    double[] ring(ChordTolerance fineness);

    record Corner(double x, double y, double radius) {
        Vec point() {
            return new Vec(x, y, 0);
        }
    }

    /**
     * A circle or an ellipse.
     *
     * @param outer the radius that its number of chords goes by, so that a tube's two rings have as many
     */
    record Oval(double a, double b, double outer) implements Contour {
        @Override
        public boolean isCurved() {
            return true;
        }

        @Override
        public double[] ring(ChordTolerance fineness) {
            return Sweeps.ellipse(a, b, fineness.chords(outer, 2 * Math.PI));
        }
    }

    /** Straight sides, with corners that may be rounded. */
    record Sides(List<Corner> corners) implements Contour {
        @Override
        public boolean isCurved() {
            for (Corner corner : corners) {
                if (corner.radius() > 0) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public double[] ring(ChordTolerance fineness) {
            List<Vec> points = new ArrayList<>();
            for (int i = 0; i < corners.size(); i++) {
                Corner corner = corners.get(i);
                if (corner.radius() <= 0) {
                    points.add(corner.point());
                    continue;
                }
                Curve arc = Polyline.fillet(
                        room(corner, i + corners.size() - 1), corner.point(), room(corner, i + 1), corner.radius());
                for (Vec point : arc.points(fineness)) {
                    if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > Tolerances.JOINT) {
                        points.add(point);
                    }
                }
            }
            return Profiles.ring(points);
        }

        /** Two rounded corners share the side between them by their radii. */
        private Vec room(Corner corner, int neighbour) {
            Corner other = corners.get(neighbour % corners.size());
            return corner.point()
                    .towards(other.point(), corner.radius() / (corner.radius() + Math.max(0, other.radius())));
        }
    }
}

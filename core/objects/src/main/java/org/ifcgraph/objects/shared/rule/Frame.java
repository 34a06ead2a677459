package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import org.ifcgraph.objects.Origin;
import org.jspecify.annotations.Nullable;

/** A coordinate system: its origin, and its three axes as unit vectors. */
public record Frame(Vector at, Vector x, Vector y, Vector z) {
    static final Frame WORLD = new Frame(new Vector(0, 0, 0), Vector.X, Vector.Y, Vector.Z);

    public record Vector(double x, double y, double z) {
        static final Vector X = new Vector(1, 0, 0);
        static final Vector Y = new Vector(0, 1, 0);
        static final Vector Z = new Vector(0, 0, 1);

        public Vector plus(Vector other) {
            return new Vector(x + other.x, y + other.y, z + other.z);
        }

        public Vector times(double factor) {
            return new Vector(x * factor, y * factor, z * factor);
        }

        public double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        public double length() {
            return Math.sqrt(dot(this));
        }

        Vector cross(Vector other) {
            return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        /** This vector scaled to length 1, or null if it has no direction. */
        @Nullable
        Vector unit() {
            double length = length();
            return length > 1e-12 && Double.isFinite(length) ? new Vector(x / length, y / length, z / length) : null;
        }
    }

    /**
     * Builds the axes as the standard's function IfcBuildAxes does. A direction that is missing, zero or parallel to
     * the axis is replaced by its default.
     */
    public static Frame of(Vector at, @Nullable Vector axis, @Nullable Vector reference) {
        Vector z = requireNonNullElse(axis == null ? null : axis.unit(), Vector.Z);
        Vector x = reference == null ? null : across(reference, z);
        x = x != null ? x : across(Vector.X, z);
        x = x != null ? x : Vector.Y;
        return new Frame(at, x, z.cross(x), z);
    }

    private static @Nullable Vector across(Vector direction, Vector z) {
        return direction.plus(z.times(-direction.dot(z))).unit();
    }

    /** Converts a frame that is relative to this one into the coordinates of this frame's parent. */
    Frame place(Frame inner) {
        return new Frame(at.plus(turn(inner.at)), turn(inner.x), turn(inner.y), turn(inner.z));
    }

    private Vector turn(Vector inner) {
        return x.times(inner.x()).plus(y.times(inner.y())).plus(z.times(inner.z()));
    }

    /** The origin, rounded to a nanometre to hide the rounding errors of rotations. */
    public Origin origin() {
        return new Origin(rounded(at.x()), rounded(at.y()), rounded(at.z()));
    }

    private static double rounded(double metres) {
        return Math.abs(metres) < 1e6 ? Math.rint(metres * 1e9) / 1e9 + 0.0 : metres;
    }
}

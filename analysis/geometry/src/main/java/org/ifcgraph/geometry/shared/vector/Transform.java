package org.ifcgraph.geometry.shared.vector;

import org.ifcgraph.objects.shared.rule.Frame;

/** An affine map: where the three axes and the origin go. */
public record Transform(Vec x, Vec y, Vec z, Vec at) {
    /** Rounding noise in a product of rotations, relative to its scale. */
    private static final double NOISE = 1e-9;

    public static final Transform IDENTITY = new Transform(Vec.X, Vec.Y, Vec.Z, Vec.ZERO);

    /** A right-handed frame about a unit vector. */
    public static Transform about(Vec at, Vec z) {
        Vec x = z.perpendicular();
        return new Transform(x, z.cross(x), z, at);
    }

    public Vec point(Vec p) {
        return point(p.x(), p.y(), p.z());
    }

    public Vec point(double u, double v, double w) {
        return new Vec(
                x.x() * u + y.x() * v + z.x() * w + at.x(),
                x.y() * u + y.y() * v + z.y() * w + at.y(),
                x.z() * u + y.z() * v + z.z() * w + at.z());
    }

    public Vec direction(Vec d) {
        return new Vec(
                x.x() * d.x() + y.x() * d.y() + z.x() * d.z(),
                x.y() * d.x() + y.y() * d.y() + z.y() * d.z(),
                x.z() * d.x() + y.z() * d.y() + z.z() * d.z());
    }

    public double[] points(double[] xyz) {
        double[] moved = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            moved[i] = x.x() * xyz[i] + y.x() * xyz[i + 1] + z.x() * xyz[i + 2] + at.x();
            moved[i + 1] = x.y() * xyz[i] + y.y() * xyz[i + 1] + z.y() * xyz[i + 2] + at.y();
            moved[i + 2] = x.z() * xyz[i] + y.z() * xyz[i + 1] + z.z() * xyz[i + 2] + at.z();
        }
        return moved;
    }

    /** Applies this to a placement's origin and axes. */
    public Frame frame(Frame frame) {
        return new Frame(
                point(Vec.of(frame.at())).toVector(),
                direction(Vec.of(frame.x())).toVector(),
                direction(Vec.of(frame.y())).toVector(),
                direction(Vec.of(frame.z())).toVector());
    }

    /** First the inner one, then this. */
    public Transform after(Transform inner) {
        return new Transform(direction(inner.x), direction(inner.y), direction(inner.z), point(inner.at));
    }

    public Transform movedTo(Vec origin) {
        return new Transform(x, y, z, origin);
    }

    public double determinant() {
        return x.dot(y.cross(z));
    }

    /** What takes the coordinates of another transform to this one's. Two far origins cancel before they can cost digits. */
    public Transform from(Transform other) {
        return movedTo(Vec.ZERO).inverse().after(other.movedTo(other.at.minus(at)));
    }

    public Transform inverse() {
        double scale = 1 / determinant();
        Vec a = y.cross(z).times(scale);
        Vec b = z.cross(x).times(scale);
        Vec c = x.cross(y).times(scale);
        return new Transform(
                new Vec(a.x(), b.x(), c.x()),
                new Vec(a.y(), b.y(), c.y()),
                new Vec(a.z(), b.z(), c.z()),
                new Vec(-a.dot(at), -b.dot(at), -c.dot(at)));
    }

    /** The most that it lengthens an axis. */
    public double stretch() {
        return Math.max(x.length(), Math.max(y.length(), z.length()));
    }

    /** Whether it scales alike in all directions. */
    public boolean keepsAngles() {
        double square = x.dot(x);
        double slack = NOISE * square;
        return Math.abs(y.dot(y) - square) < slack
                && Math.abs(z.dot(z) - square) < slack
                && Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x)) < slack;
    }
}

package org.ifcgraph.geometry.shared.vector;

import java.util.Locale;
import org.ifcgraph.geometry.Box;

/** A box along the axes, which grows as points are added. */
public class Bounds {
    public double minX = Double.POSITIVE_INFINITY;
    public double minY = Double.POSITIVE_INFINITY;
    public double minZ = Double.POSITIVE_INFINITY;
    public double maxX = Double.NEGATIVE_INFINITY;
    public double maxY = Double.NEGATIVE_INFINITY;
    public double maxZ = Double.NEGATIVE_INFINITY;

    public Bounds() {}

    public Bounds(double[] xyz) {
        for (int i = 0; i < xyz.length; i += 3) {
            add(xyz[i], xyz[i + 1], xyz[i + 2]);
        }
    }

    public final void add(double x, double y, double z) {
        minX = x < minX ? x : minX;
        minY = y < minY ? y : minY;
        minZ = z < minZ ? z : minZ;
        maxX = x > maxX ? x : maxX;
        maxY = y > maxY ? y : maxY;
        maxZ = z > maxZ ? z : maxZ;
    }

    public final void add(Vec point) {
        add(point.x(), point.y(), point.z());
    }

    public final void add(Bounds other) {
        if (!other.isEmpty()) {
            add(other.minX, other.minY, other.minZ);
            add(other.maxX, other.maxY, other.maxZ);
        }
    }

    public final boolean isEmpty() {
        return minX > maxX;
    }

    public final Vec min() {
        return new Vec(minX, minY, minZ);
    }

    public final Vec max() {
        return new Vec(maxX, maxY, maxZ);
    }

    public final Vec centre() {
        return isEmpty() ? Vec.ZERO : min().towards(max(), 0.5);
    }

    public final double diagonal() {
        return isEmpty() ? 0 : min().distance(max());
    }

    public final boolean meets(Bounds other, double margin) {
        return minX <= other.maxX + margin
                && other.minX <= maxX + margin
                && minY <= other.maxY + margin
                && other.minY <= maxY + margin
                && minZ <= other.maxZ + margin
                && other.minZ <= maxZ + margin;
    }

    public final boolean holds(double x, double y, double z, double margin) {
        return x >= minX - margin
                && x <= maxX + margin
                && y >= minY - margin
                && y <= maxY + margin
                && z >= minZ - margin
                && z <= maxZ + margin;
    }

    /** The box round this one's corners in other coordinates. */
    public final Bounds in(Transform transform) {
        Bounds moved = new Bounds();
        for (int corner = 0; corner < 8 && !isEmpty(); corner++) {
            moved.add(transform.point(
                    (corner & 1) == 0 ? minX : maxX, (corner & 2) == 0 ? minY : maxY, (corner & 4) == 0 ? minZ : maxZ));
        }
        return moved;
    }

    /** The box around some points. */
    public static Bounds around(Vec... points) {
        Bounds box = new Bounds();
        for (Vec point : points) {
            box.add(point);
        }
        return box;
    }

    public static Bounds of(Box box) {
        return around(
                new Vec(box.min().x(), box.min().y(), box.min().z()),
                new Vec(box.max().x(), box.max().y(), box.max().z()));
    }

    /** The two corners, as a message shows them. */
    public String describe() {
        return String.format(
                Locale.ROOT, "(%.1f, %.1f, %.1f) to (%.1f, %.1f, %.1f)", minX, minY, minZ, maxX, maxY, maxZ);
    }
}

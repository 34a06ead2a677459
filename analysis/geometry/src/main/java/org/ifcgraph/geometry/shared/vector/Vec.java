package org.ifcgraph.geometry.shared.vector;

import java.util.List;
import org.ifcgraph.objects.shared.rule.Frame;

/** A point or a direction. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);
    public static final Vec X = new Vec(1, 0, 0);
    public static final Vec Y = new Vec(0, 1, 0);
    public static final Vec Z = new Vec(0, 0, 1);

    /** One of the points of a flat array, counted from 0. */
    public static Vec of(double[] xyz, int point) {
        return new Vec(xyz[3 * point], xyz[3 * point + 1], xyz[3 * point + 2]);
    }

    public static Vec of(Frame.Vector vector) {
        return new Vec(vector.x(), vector.y(), vector.z());
    }

    public Frame.Vector toVector() {
        return new Frame.Vector(x, y, z);
    }

    public void store(double[] xyz, int point) {
        xyz[3 * point] = x;
        xyz[3 * point + 1] = y;
        xyz[3 * point + 2] = z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec plus(Vec other, double factor) {
        return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public Vec towards(Vec other, double share) {
        return new Vec(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public double distance(Vec other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** Of length one, or zero if it has no direction. */
    public Vec unit() {
        double length = length();
        return length > 0 ? new Vec(x / length, y / length, z / length) : ZERO;
    }

    /** What is left of it at right angles to a unit vector. */
    public Vec across(Vec unit) {
        return plus(unit, -dot(unit));
    }

    /** A unit vector at right angles to this unit vector: the X axis if it can be. */
    public Vec perpendicular() {
        return (Math.abs(x) < 0.9 ? X : Y).across(this).unit();
    }

    /** Turned about a unit vector, anticlockwise as seen from its tip. */
    public Vec turned(Vec axis, double angle) {
        double cos = Math.cos(angle);
        return times(cos).plus(axis.cross(this), Math.sin(angle)).plus(axis, dot(axis) * (1 - cos));
    }

    public static double[] flat(List<Vec> points) {
        double[] xyz = new double[3 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            points.get(i).store(xyz, i);
        }
        return xyz;
    }
}

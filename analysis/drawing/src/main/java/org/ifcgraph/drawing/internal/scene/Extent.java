package org.ifcgraph.drawing.internal.scene;

import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Box;

/** A box along the axes, in metres. */
public record Extent(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    public static Extent at(double x, double y, double z) {
        return new Extent(x, y, z, x, y, z);
    }

    static Extent of(Box box) {
        return new Extent(
                box.min().x(),
                box.min().y(),
                box.min().z(),
                box.max().x(),
                box.max().y(),
                box.max().z());
    }

    /** The box around some boxes. Empty if there are none. */
    public static Optional<Extent> around(Stream<Extent> boxes) {
        return boxes.reduce(Extent::with);
    }

    public Extent grown(double margin) {
        return new Extent(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
    }

    public boolean containsInPlan(Extent other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    public double width() {
        return maxX - minX;
    }

    public double depth() {
        return maxY - minY;
    }

    public Extent with(Extent other) {
        return new Extent(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public boolean overlapsInPlan(Extent other) {
        return other.minX < maxX && minX < other.maxX && other.minY < maxY && minY < other.maxY;
    }

    public double midX() {
        return (minX + maxX) / 2;
    }

    public double midY() {
        return (minY + maxY) / 2;
    }

    public double midZ() {
        return (minZ + maxZ) / 2;
    }

    public double diagonal() {
        return Math.hypot(Math.hypot(maxX - minX, maxY - minY), maxZ - minZ);
    }
}

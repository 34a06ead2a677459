package org.ifcgraph.geometry;

/** A point in the model's coordinates, in metres, with Z up. */
public record Point(double x, double y, double z) {

    /** The straight distance to another, in metres. */
    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) + (z - other.z) * (z - other.z));
    }
}

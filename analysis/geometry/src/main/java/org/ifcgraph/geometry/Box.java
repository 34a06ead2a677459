package org.ifcgraph.geometry;

/**
 * A box along the axes.
 *
 * @param min the corner with the least coordinates
 * @param max the corner with the greatest
 */
public record Box(Point min, Point max) {

    /** The point in its middle. */
    public Point centre() {
        return new Point((min.x() + max.x()) / 2, (min.y() + max.y()) / 2, (min.z() + max.z()) / 2);
    }

    /** The smallest box that holds both. */
    public Box union(Box other) {
        return new Box(
                new Point(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Point(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }
}

package org.ifcgraph.spatial.internal.solid;

import java.util.List;
import java.util.function.Function;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Things that can be found by their boxes. */
public final class BoxTree<T> {
    private final BoundingVolumeHierarchy<T> tree;

    public BoxTree(List<T> things, Function<T, Bounds> box) {
        this.tree = new BoundingVolumeHierarchy<>(things, box);
    }

    /** Those whose box is within a distance of this one along each axis, in the order in which they were given. */
    public List<T> near(Bounds box, double distance) {
        return tree.near(box, distance);
    }

    public List<T> near(Vec point, double distance) {
        return near(Bounds.around(point), distance);
    }

    public static Vec of(Point point) {
        return new Vec(point.x(), point.y(), point.z());
    }

    /** To a tenth of a millimetre, as all lengths and areas that are worked out here are given. */
    public static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }

    public static Point point(Vec at) {
        return new Point(rounded(at.x()), rounded(at.y()), rounded(at.z()));
    }
}

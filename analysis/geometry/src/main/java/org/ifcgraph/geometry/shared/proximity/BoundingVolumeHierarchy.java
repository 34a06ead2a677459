package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A tree of boxes in three dimensions, for finding things by their position. Immutable. */
public final class BoundingVolumeHierarchy<T> {
    private static final int LEAF_SIZE = 4;

    /** A leaf has no children, and covers a range of {@link #order}. */
    private record Node(
            Bounds box,
            int from,
            int to,
            @Nullable Node left,
            @Nullable Node right) {}

    private final List<T> things;
    private final Bounds[] boxes;
    private final int[] order;
    private final Node root;

    public BoundingVolumeHierarchy(List<T> things, Function<T, Bounds> box) {
        this.things = things;
        this.boxes = new Bounds[things.size()];
        this.order = new int[things.size()];
        for (int i = 0; i < order.length; i++) {
            boxes[i] = box.apply(things.get(i));
            order[i] = i;
        }
        this.root = build(0, order.length);
    }

    /** Splits at the middle of the longest extent of the boxes' centres. */
    private Node build(int from, int to) {
        Bounds box = new Bounds();
        Bounds centres = new Bounds();
        for (int i = from; i < to; i++) {
            Bounds each = boxes[order[i]];
            box.add(each);
            centres.add(centre(each, 0), centre(each, 1), centre(each, 2));
        }
        if (to - from <= LEAF_SIZE) {
            return new Node(box, from, to, null, null);
        }
        Vec size = centres.max().minus(centres.min());
        int axis = size.x() >= size.y() && size.x() >= size.z() ? 0 : size.y() >= size.z() ? 1 : 2;
        double split = centre(centres, axis);
        int middle = from;
        for (int i = from; i < to; i++) {
            int thing = order[i];
            if (centre(boxes[thing], axis) < split) {
                order[i] = order[middle];
                order[middle++] = thing;
            }
        }
        if (middle == from || middle == to) {
            middle = (from + to) >>> 1;
        }
        return new Node(box, from, to, build(from, middle), build(middle, to));
    }

    private static double centre(Bounds box, int axis) {
        return (axis == 0 ? box.minX + box.maxX : axis == 1 ? box.minY + box.maxY : box.minZ + box.maxZ) / 2;
    }

    public List<T> all() {
        return things;
    }

    public Bounds bounds() {
        return root.box();
    }

    /** The things whose box is within a distance of this one along each axis, in the order in which they were given. */
    public List<T> near(Bounds box, double distance) {
        return where(other -> other.meets(box, distance));
    }

    /** The things whose box passes a test. The test must also accept every box that encloses such a box. */
    public List<T> where(Predicate<Bounds> test) {
        IntList found = new IntList(LEAF_SIZE);
        collect(root, test, found);
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        List<T> result = new ArrayList<>(sorted.length);
        for (int index : sorted) {
            result.add(things.get(index));
        }
        return result;
    }

    private void collect(Node node, Predicate<Bounds> test, IntList found) {
        if (node.from() == node.to() || !test.test(node.box())) {
            return;
        }
        if (node.left() != null && node.right() != null) {
            collect(node.left(), test, found);
            collect(node.right(), test, found);
            return;
        }
        for (int i = node.from(); i < node.to(); i++) {
            if (test.test(boxes[order[i]])) {
                found.add(order[i]);
            }
        }
    }

    /**
     * Visits the things near a box, roughly nearest first.
     *
     * @param visitor returns the distance that is still of interest. Things whose box is at least that far away are skipped
     */
    public void search(Bounds from, double limit, ToDoubleFunction<T> visitor) {
        if (!things.isEmpty()) {
            search(root, from, limit, visitor);
        }
    }

    private double search(Node node, Bounds from, double limit, ToDoubleFunction<T> visitor) {
        double reach = limit;
        Node left = node.left();
        Node right = node.right();
        if (left == null || right == null) {
            for (int i = node.from(); i < node.to(); i++) {
                if (gap(boxes[order[i]], from) < reach) {
                    reach = visitor.applyAsDouble(things.get(order[i]));
                }
            }
            return reach;
        }
        double toLeft = gap(left.box(), from);
        double toRight = gap(right.box(), from);
        if (Math.min(toLeft, toRight) < reach) {
            reach = search(toLeft <= toRight ? left : right, from, reach, visitor);
        }
        if (Math.max(toLeft, toRight) < reach) {
            reach = search(toLeft <= toRight ? right : left, from, reach, visitor);
        }
        return reach;
    }

    /** The distance between two boxes. */
    public static double gap(Bounds a, Bounds b) {
        double x = Math.max(0, Math.max(a.minX - b.maxX, b.minX - a.maxX));
        double y = Math.max(0, Math.max(a.minY - b.maxY, b.minY - a.maxY));
        double z = Math.max(0, Math.max(a.minZ - b.maxZ, b.minZ - a.maxZ));
        return Math.sqrt(x * x + y * y + z * z);
    }
}

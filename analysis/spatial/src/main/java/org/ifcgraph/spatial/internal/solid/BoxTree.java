package org.ifcgraph.spatial.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Things that can be found by their boxes. */
public final class BoxTree<T> {
    private final List<T> things;
    private final List<Bounds> boxes;
    private final STRtree tree = new STRtree();

    public BoxTree(List<T> things, Function<T, Bounds> box) {
        this.things = things;
        this.boxes = things.stream().map(box).toList();
        for (int i = 0; i < things.size(); i++) {
            tree.insert(PlanView.of(boxes.get(i)), i);
        }
        tree.build();
    }

    /** Those whose box is within a distance of this one along each axis, in the order in which they were given. */
    public List<T> near(Bounds box, double distance) {
        Envelope plan = PlanView.of(box);
        plan.expandBy(distance);
        IntStream.Builder found = IntStream.builder();
        tree.query(plan, index -> found.add((Integer) index));
        return found.build()
                .filter(i -> boxes.get(i).meets(box, distance))
                .sorted()
                .mapToObj(things::get)
                .toList();
    }

    public List<T> near(Vec point, double distance) {
        return near(around(point), distance);
    }

    public static Bounds around(Vec... points) {
        Bounds box = new Bounds();
        Arrays.stream(points).forEach(box::add);
        return box;
    }

    public static Bounds of(Box box) {
        return around(of(box.min()), of(box.max()));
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

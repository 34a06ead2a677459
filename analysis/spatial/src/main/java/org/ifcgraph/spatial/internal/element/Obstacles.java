package org.ifcgraph.spatial.internal.element;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.IntervalSet;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.geom.Geometry;

/** What nobody walks through. */
public final class Obstacles {
    /** What is lower than this above the floor is stepped over, and what is higher than its end is passed under. */
    static final Interval BODY = new Interval(0.35, 1.4);

    /** Two points this near give no direction to walk in. */
    private static final double SAME_PLACE = 1e-3;

    /** A walk is tested this far to each side, so that a joint between two walls does not count as a gap. */
    private static final double SHOULDER = 0.1;

    private record Obstacle(Element element, Shape shape, Bounds box) {}

    private final BoxTree<Obstacle> index;
    private final boolean hasWalls;
    private final ElementIndex elements;

    public Obstacles(ElementShapes elementShapes) {
        this.elements = elementShapes.inventory();
        List<Obstacle> all = new ArrayList<>();
        for (Element element : elementShapes.inventory().elements()) {
            if (element.kind().blocks()
                    || element.kind() == ElementKind.OPENING
                    || elementShapes.inventory().isPartOf(element, ElementKind::blocks)) {
                elementShapes
                        .body(element)
                        .ifPresent(shape -> all.add(new Obstacle(
                                element, shape, Bounds.of(shape.box().orElseThrow()))));
            }
        }
        this.index = new BoxTree<>(all, Obstacle::box);
        this.hasWalls = all.stream()
                .anyMatch(each -> each.element().kind() == ElementKind.WALL
                        || elementShapes.inventory().isPartOf(each.element(), kind -> kind == ElementKind.WALL));
    }

    public boolean hasWalls() {
        return hasWalls;
    }

    /**
     * The parts of a line on the floor at which a person can cross it.
     *
     * @param along a level unit vector from the origin
     * @param depth what must be clear, to the right of the line
     * @param counts which elements count
     */
    public IntervalSet free(Vec origin, Vec along, Interval line, Interval depth, Predicate<Element> counts) {
        Vec across = PlanView.right(along);
        Bounds zone = new Bounds();
        for (double at : new double[] {line.from(), line.to()}) {
            zone.add(origin.plus(along, at).plus(across, depth.from()).plus(Vec.Z, BODY.from()));
            zone.add(origin.plus(along, at).plus(across, depth.to()).plus(Vec.Z, BODY.to()));
        }
        List<Obstacle> near = index.near(zone, 0).stream()
                .filter(each -> counts.test(each.element()))
                .toList();
        IntervalSet free = IntervalSet.of(line);
        for (int i = 0; i < near.size() && !free.isEmpty(); i++) {
            for (Face face : Face.of(near.get(i).shape())) {
                Face low = face.between(origin, Vec.Z, BODY.from(), BODY.to());
                Face part = low == null ? null : low.between(origin, across, depth.from(), depth.to());
                if (part != null) {
                    free = free.minus(Interval.of(List.of(part), origin, along));
                }
            }
        }
        // A thick wall may have no face near the line at all.
        for (int i = 0; i < near.size() && !free.isEmpty(); i++) {
            if (near.get(i).shape().volume().isPresent()) {
                Geometry cut = Outlines.section(near.get(i).shape(), origin.z() + BODY.at(0.5));
                free = free.minus(PlanView.inside(PlanView.rings(cut), origin.plus(across, depth.at(0.5)), along));
            }
        }
        return free;
    }

    /** Whether a wall, door, window or railing stands between two points on the floor. */
    public boolean separate(Vec from, Vec to) {
        return separate(
                from,
                to,
                each -> each.kind() != ElementKind.OPENING && (each.kind() != ElementKind.BARRIER || isRailing(each)));
    }

    /** Whether a railing stands between two points on the floor. */
    public boolean hasRailingBetween(Vec from, Vec to) {
        return separate(from, to, this::isRailing);
    }

    private boolean isRailing(Element element) {
        return element.kind() == ElementKind.RAILING || elements.isPartOf(element, kind -> kind == ElementKind.RAILING);
    }

    private boolean separate(Vec from, Vec to, Predicate<Element> counts) {
        double distance = PlanView.distance(from, to);
        if (distance < SAME_PLACE) {
            return false;
        }
        Vec across = PlanView.at(to.minus(from), 0).unit();
        Interval line = new Interval(-SHOULDER, SHOULDER);
        return free(from, Vec.Z.cross(across), line, new Interval(0, distance), counts)
                        .length()
                < line.length() / 4;
    }
}

package org.ifcgraph.spatial.internal.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.solid.ThinnestAxis;

/**
 * A door, a window or an empty opening, as a rectangle in the middle of its wall.
 *
 * @param across the unit vector through it
 * @param depth the thickness of its wall
 * @param area what it takes of the wall
 */
public record Portal(Element element, Vec centre, Vec across, double width, double height, double depth, double area) {
    /** A door may stand this far in front of a hole and still close it, as in the other leaf of a cavity wall. */
    private static final double IN_FRONT = 0.4;

    /** A portal that leans by more than 30 degrees is a hatch or a skylight. */
    private static final double UPRIGHT = 0.5;

    /** A door that overlaps its opening by less than this is misplaced, and its own extent is used. */
    private static final double LEAST_OVERLAP = 0.1;

    /** The cosine of 26 degrees. Directions within this are the same, even in a curved wall. */
    private static final double PARALLEL = 0.9;

    /** A face whose normal has a smaller Z than this leans by less than 6 degrees, and is the side of a wall. */
    private static final double UPRIGHT_FACE = 0.1;

    /** A face of the wall counts only within this distance of the opening's centre. Further ones belong to another leg of the wall. */
    private static final double WALL_REACH = 0.5;

    /** The wall is sampled this far above the opening, where it is not cut. */
    private static final double ABOVE_THE_HOLE = 0.03;

    /** How far from the wall a room may begin. */
    private static final double[] PROBES = {0.02, 0.1, 0.2, 0.35, 0.5};

    private static final double[] GRID = {0, -0.3, 0.3};

    /** An opening that stops further than this short of its wall's far side is a niche. */
    private static final double THROUGH = 0.03;

    /** A room on one side, and the share of the rectangle that it has. */
    public record Side(Room room, Vec outward, double share) {}

    /** Empty if it has no shape, or is a niche. */
    public static Optional<Portal> of(Element element, ElementShapes elementShapes) {
        ElementIndex inventory = elementShapes.inventory();
        Optional<Element> opening = element.kind() == ElementKind.OPENING
                ? Optional.of(element)
                : element.opening().flatMap(inventory::element);
        Optional<Element> host = opening.flatMap(Element::host).flatMap(inventory::element);
        List<Face> own = elementShapes.faces(element);
        List<Face> hole = opening.map(elementShapes::faces).orElse(List.of());
        List<Face> wall = host.map(elementShapes::faces).orElse(List.of());
        own = own.isEmpty() ? hole : own;
        hole = hole.isEmpty() ? own : hole;
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Optional<ThinnestAxis> bearing = wall.isEmpty()
                ? Optional.empty()
                : Optional.of(
                                host.orElseThrow().kind() == ElementKind.SLAB
                                        ? ThinnestAxis.inSpace(wall)
                                        : ThinnestAxis.inPlan(wall))
                        .filter(ThinnestAxis::isStraight);
        Vec across = bearing.isPresent() ? bearing.get().across() : direction(own, hole, wall);
        Vec origin = own.get(0).corner(0);
        Vec level = ThinnestAxis.level(across);
        Vec up = across.cross(level);
        Interval wide = shared(own, hole, origin, level);
        Interval high = shared(own, hole, origin, up);
        Interval deep = Interval.of(bearing.isPresent() ? wall : own, origin, across);
        if (element.kind() == ElementKind.OPENING
                && Interval.of(hole, origin, across).and(deep).length() < deep.length() - THROUGH
                && !isCutThrough(wall, Face.bounds(hole).centre(), across)) {
            return Optional.empty();
        }
        double seen = hole.stream()
                .mapToDouble(face -> face.area() * Math.max(0, face.normal().dot(across)))
                .sum();
        return Optional.of(new Portal(
                element,
                origin.plus(level, wide.at(0.5)).plus(up, high.at(0.5)).plus(across, deep.at(0.5)),
                across,
                wide.length(),
                high.length(),
                deep.length(),
                Math.min(seen, wide.length() * high.length())));
    }

    /** In a bent or curved wall, that of the wall's face that is nearest; with no wall, its own. */
    private static Vec direction(List<Face> own, List<Face> hole, List<Face> wall) {
        Bounds box = Face.bounds(hole);
        Vec lintel = PlanView.at(box.centre(), box.maxZ + ABOVE_THE_HOLE);
        Vec itself = ThinnestAxis.inSpace(own).across();
        return wall.stream()
                .filter(face -> Math.abs(face.normal().z()) < UPRIGHT_FACE
                        && face.covers(lintel, face.normal())
                        && Math.abs(face.height(lintel)) < WALL_REACH)
                .min(Comparator.comparingDouble(face -> Math.abs(face.height(lintel))))
                .map(Face::normal)
                .filter(normal -> Math.abs(normal.dot(itself)) < PARALLEL)
                .orElse(itself);
    }

    private static boolean isCutThrough(List<Face> wall, Vec centre, Vec across) {
        return wall.stream()
                .noneMatch(face -> Math.abs(face.normal().dot(across)) > PARALLEL && face.covers(centre, across));
    }

    /** A door's trim is wider than its opening, and an opening may hold several doors. */
    private static Interval shared(List<Face> own, List<Face> hole, Vec origin, Vec direction) {
        Interval itself = Interval.of(own, origin, direction);
        Interval both = itself.and(Interval.of(hole, origin, direction));
        return both.length() > LEAST_OVERLAP ? both : itself;
    }

    public boolean isUpright() {
        return Math.abs(across.z()) < UPRIGHT;
    }

    /** The middle of its lower edge. */
    public Vec sill() {
        return centre.plus(Vec.Z, -height / 2);
    }

    /** Whether a point lies in the hole that it makes, or a little before it. */
    public boolean holds(Vec point) {
        Vec offset = point.minus(centre);
        Vec level = ThinnestAxis.level(across);
        return Math.abs(offset.dot(across)) < depth / 2 + IN_FRONT
                && Math.abs(offset.dot(level)) < width / 2
                && Math.abs(offset.dot(across.cross(level))) < height / 2;
    }

    /** A door has one room at most on each side. A window may run past a partition or a floor. */
    public List<Side> sides(Rooms rooms) {
        List<Side> sides = new ArrayList<>();
        Vec level = ThinnestAxis.level(across);
        for (Vec outward : List.of(across, across.times(-1))) {
            Map<Room, Integer> hits = new LinkedHashMap<>();
            for (double u : GRID) {
                for (double v : GRID) {
                    Vec start = centre.plus(level, u * width).plus(across.cross(level), v * height);
                    Arrays.stream(PROBES)
                            .mapToObj(probe -> rooms.at(start.plus(outward, depth / 2 + probe)))
                            .flatMap(Optional::stream)
                            .findFirst()
                            .ifPresent(room -> hits.merge(room, 1, Integer::sum));
                }
            }
            double all = hits.values().stream().mapToInt(Integer::intValue).sum();
            boolean single = element.kind() == ElementKind.DOOR;
            hits.entrySet().stream()
                    .sorted(Map.Entry.<Room, Integer>comparingByValue().reversed())
                    .filter(hit -> hit.getValue() > 1)
                    .limit(single ? 1 : hits.size())
                    .forEach(hit -> sides.add(new Side(hit.getKey(), outward, single ? 1 : hit.getValue() / all)));
        }
        return sides;
    }
}

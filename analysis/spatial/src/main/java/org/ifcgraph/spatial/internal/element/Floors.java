package org.ifcgraph.spatial.internal.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Finds where a person can stand: on slabs, and clear of walls, columns, railings and stairs. Use it on one thread. */
public final class Floors {
    /** Half the width of the narrowest gap that a person can pass, and of the narrowest hole that a person cannot step over. */
    private static final double HALF_GAP = 0.15;

    /** Obstacles grow by this, so that a pane with no thickness still has two sides. Their points are also merged on twice this grid. */
    private static final double PADDING = 0.025;

    /** The top of a slab may be this far below the floor that it carries, under a screed or a raised floor. */
    private static final double BUILD_UP = 0.6;

    /** A tread or a covering counts as floor within this height of it, which is about one riser. */
    private static final double RISER = 0.25;

    /** If slabs carry less than this share of a room, the model lacks its floor, and nothing counts as a hole. */
    private static final double LEAST_CARRIED = 0.1;

    /** How far below a floor to look for the room that a void opens to. It is more than a slab's thickness. */
    private static final double ROOM_BELOW = 1.5;

    /** A face whose normal has a smaller Z than this is a side. It slopes by more than 45 degrees. */
    private static final double STEEP = 0.7;

    private record Body(Element element, Shape shape, Bounds box) {}

    private record Level(long element, long height) {}

    private final Rooms rooms;
    private final ElementIndex elements;
    private final BoxTree<Body> obstacles;
    private final BoxTree<Body> supports;
    private final Map<Long, Geometry> footprints = new HashMap<>();
    private final Map<Level, List<Geometry>> sides = new HashMap<>();

    public Floors(ElementShapes shapes, Rooms rooms) {
        this.rooms = rooms;
        this.elements = shapes.inventory();
        List<Body> all = elements.elements().stream()
                .flatMap(element ->
                        shapes
                                .body(element)
                                .map(shape -> new Body(
                                        element, shape, Bounds.of(shape.box().orElseThrow())))
                                .stream())
                .toList();
        this.obstacles = new BoxTree<>(
                all.stream()
                        .filter(body -> is(body, kind -> kind.blocks() || kind.climbs())
                                && !is(body, kind -> kind == ElementKind.DOOR))
                        .toList(),
                Body::box);
        this.supports = new BoxTree<>(
                all.stream()
                        .filter(body -> is(
                                body,
                                kind -> kind == ElementKind.SLAB || kind == ElementKind.COVERING || kind.climbs()))
                        .toList(),
                Body::box);
    }

    private boolean is(Body body, Predicate<ElementKind> kind) {
        return kind.test(body.element().kind()) || elements.isPartOf(body.element(), kind);
    }

    /** The room's outline without the holes in its floor and without the obstacles that stand in it. */
    public Geometry walkable(Room room) {
        List<Geometry> blocked = obstaclesIn(
                room.outline(),
                room.volume().bottom(),
                at -> room.volume().bottom().length() < RISER
                        ? room.bounds().minZ
                        : room.floorNear(at).z());
        holes(room).forEach(hole -> blocked.add(PlanView.grown(hole, HALF_GAP)));
        Geometry free = blocked.isEmpty() ? room.outline() : without(room.outline(), blocked);
        return free.isEmpty() ? room.outline() : free;
    }

    /** An area at one height, without the obstacles that stand in it. */
    public Geometry walkable(Geometry area, double height) {
        return without(area, obstaclesIn(area, new Interval(height, height), at -> height));
    }

    /** Shrinking the free area and growing it again closes the gaps that are too narrow. The blocked polygons are already grown. */
    private static Geometry without(Geometry area, List<Geometry> blocked) {
        return PlanView.grown(PlanView.difference(PlanView.grown(area, -HALF_GAP), PlanView.union(blocked)), HALF_GAP);
    }

    private List<Geometry> obstaclesIn(Geometry area, Interval floor, ToDoubleFunction<Vec> floorAt) {
        // The walls around the area only touch it, and change nothing.
        PreparedGeometry inside = PreparedGeometryFactory.prepare(PlanView.grown(area, -2 * PADDING));
        List<Geometry> blocked = new ArrayList<>();
        for (Body body :
                obstacles.near(zone(area, floor.from() + Obstacles.BODY.from(), floor.to() + Obstacles.BODY.to()), 0)) {
            if (!inside.intersects(Outlines.FACTORY.toGeometry(PlanView.of(body.box())))) {
                continue;
            }
            long height = Math.round(floorAt.applyAsDouble(body.box().centre()) / PADDING);
            List<Geometry> lines =
                    sides.computeIfAbsent(new Level(body.element().id(), height), any -> sides(body, height * PADDING));
            if (lines.stream().anyMatch(inside::intersects)) {
                blocked.add(filled(
                        body,
                        PlanView.union(lines.stream()
                                .map(line -> PlanView.grown(line, HALF_GAP + PADDING))
                                .toList())));
            }
        }
        return blocked;
    }

    private static Bounds zone(Geometry area, double low, double high) {
        Envelope plan = area.getEnvelopeInternal();
        return Bounds.around(
                new Vec(plan.getMinX(), plan.getMinY(), low), new Vec(plan.getMaxX(), plan.getMaxY(), high));
    }

    /** The sides of an element at the height of a person's body, as lines in plan. This works for open meshes as well as for solids. */
    private static List<Geometry> sides(Body body, double floor) {
        Map<List<Long>, Geometry> lines = new LinkedHashMap<>();
        for (Face face : Face.of(body.shape())) {
            Face part = Math.abs(face.normal().z()) < STEEP
                    ? face.between(new Vec(0, 0, floor), Vec.Z, Obstacles.BODY.from(), Obstacles.BODY.to())
                    : null;
            if (part != null) {
                Vec from = furthest(part, part.corner(0));
                Vec to = furthest(part, from);
                lines.computeIfAbsent(
                        List.of(cell(from.x()), cell(from.y()), cell(to.x()), cell(to.y())),
                        any -> Outlines.FACTORY.createLineString(
                                new Coordinate[] {PlanView.of(from), PlanView.of(to)}));
            }
        }
        return List.copyOf(lines.values());
    }

    private static Vec furthest(Face face, Vec from) {
        return Collections.max(face.corners(), Comparator.comparingDouble(corner -> PlanView.distance(from, corner)));
    }

    private static long cell(double coordinate) {
        return Math.round(coordinate / (2 * PADDING));
    }

    /** Fills the inside of a thick element, which its sides only surround. */
    private Geometry filled(Body body, Geometry outline) {
        List<Geometry> parts = new ArrayList<>(List.of(outline));
        for (Polygon polygon : PlanView.polygons(outline)) {
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                Polygon hole = Outlines.FACTORY.createPolygon(polygon.getInteriorRingN(i));
                if (footprint(body).intersects(hole.getInteriorPoint())) {
                    parts.add(hole);
                }
            }
        }
        return parts.size() == 1 ? outline : PlanView.union(parts);
    }

    private Geometry footprint(Body body) {
        return footprints.computeIfAbsent(body.element().id(), any -> Outlines.footprint(body.shape()));
    }

    /** An area that nothing carries is a hole if slabs surround it or a room lies below it. Otherwise the model only lacks a slab. */
    private List<Geometry> holes(Room room) {
        Geometry carried = carried(room.outline(), room.volume().bottom());
        Geometry rest = PlanView.difference(room.outline(), carried);
        if (rest.getArea() > (1 - LEAST_CARRIED) * room.outline().getArea()) {
            return List.of();
        }
        return PlanView.polygons(PlanView.grown(rest, -HALF_GAP)).stream()
                .filter(core -> carried.convexHull().intersects(core.getInteriorPoint())
                        || rooms.at(PlanView.at(
                                        core.getInteriorPoint().getCoordinate(), room.bounds().minZ - ROOM_BELOW))
                                .isPresent())
                .map(core -> PlanView.grown(core, HALF_GAP))
                .toList();
    }

    /** The slabs, coverings and treads at the height of a floor, in and around an area. */
    public Geometry carried(Geometry area, Interval floor) {
        List<Geometry> parts = new ArrayList<>();
        for (Body body : supports.near(zone(area, floor.from() - BUILD_UP, floor.to() + RISER), 0)) {
            if (is(body, ElementKind::climbs)) {
                parts.add(treads(body.shape(), floor));
            } else if (is(body, kind -> kind == ElementKind.SLAB) || body.box().maxZ > floor.from() - RISER) {
                parts.add(footprint(body));
            }
        }
        return PlanView.union(parts);
    }

    /** Whether a stair or a ramp meets an area at the given height, and reaches down to the other height or lower. */
    public boolean meetsStair(Geometry area, double height, double downTo) {
        return supports.near(zone(area, height - RISER, height + RISER), HALF_GAP).stream()
                .filter(body -> is(body, ElementKind::climbs) && body.box().minZ <= downTo)
                .map(body -> treads(body.shape(), new Interval(height, height)))
                .anyMatch(treads -> !treads.isEmpty() && treads.isWithinDistance(area, HALF_GAP));
    }

    /** The parts of a shape's level and gently sloping faces that are within a step of a floor. */
    public static Geometry treads(Shape shape, Interval floor) {
        List<Geometry> parts = new ArrayList<>();
        Outlines.faces(shape, xyz -> {
            Face face = Face.of(IntStream.range(0, xyz.length / 3)
                    .mapToObj(i -> Vec.of(xyz, i))
                    .toList());
            Face part = face == null || Math.abs(face.normal().z()) < STEEP
                    ? null
                    : face.between(Vec.ZERO, Vec.Z, floor.from() - RISER, floor.to() + RISER);
            if (part != null) {
                parts.add(new ConvexHull(
                                part.corners().stream().map(PlanView::of).toArray(Coordinate[]::new), Outlines.FACTORY)
                        .getConvexHull());
            }
        });
        return PlanView.union(parts.stream().filter(Polygon.class::isInstance).toList());
    }
}

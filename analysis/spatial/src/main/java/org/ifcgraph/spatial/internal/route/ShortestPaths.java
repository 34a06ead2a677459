package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.way.Way;
import org.ifcgraph.spatial.internal.way.Ways;
import org.jspecify.annotations.Nullable;

/**
 * The shortest walks from some waypoints to all others, by Dijkstra's algorithm. The straight walks within a room are not listed in advance:
 * one is tested for obstacles only if it would shorten a route. The work therefore grows with the square of a room's corners at most.
 */
final class ShortestPaths {
    /** Raised waypoints of a stairwell are on one landing if their heights differ by no more than this. */
    private static final double LANDING = 0.6;

    /** A waypoint this near to the walkable area is on it, and needs no extra point in the route. */
    private static final double ON_THE_AREA = 1e-3;

    private static final class Node {
        final Waypoint waypoint;
        final List<Link> links = new ArrayList<>(0);

        /** Its place in the walkable area, or null if it is joined only by its links. */
        @Nullable
        Vec place;

        WalkableArea.@Nullable Corner corner;

        @Nullable
        Node previous;

        double metres = Double.POSITIVE_INFINITY;

        Node(Waypoint waypoint) {
            this.waypoint = waypoint;
        }

        boolean isReached() {
            return Double.isFinite(metres);
        }

        boolean canTurnTo(Vec other) {
            return corner == null || corner.isTangentTo(other);
        }
    }

    private record Link(Node to, double metres) {}

    private record Visit(Node node, double metres) {}

    private final Function<Room, WalkableArea> areas;
    private final Map<Waypoint, Node> nodes = new LinkedHashMap<>();
    private final Map<Room, List<Node>> onFloor = new HashMap<>();
    private final PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingDouble(Visit::metres));

    /** @param ends the other waypoints that will be asked for */
    ShortestPaths(
            Ways ways,
            Function<Room, WalkableArea> areas,
            RouteConstraints constraints,
            List<Waypoint> starts,
            List<Waypoint> ends) {
        this.areas = areas;
        for (Way way : ways.all()) {
            if (constraints.objection(way).isEmpty()) {
                way.arms()
                        .forEach(arm -> link(
                                node(new Waypoint.Middle(way)),
                                node(Waypoint.Inside.of(arm)),
                                WalkedRoute.length(way.middle(), arm.line())));
            }
        }
        starts.forEach(start -> relax(node(start), null, 0));
        ends.forEach(this::node);
        Map<Room, List<Waypoint.Inside>> byRoom = new LinkedHashMap<>();
        for (Waypoint waypoint : nodes.keySet()) {
            if (waypoint instanceof Waypoint.Inside inside) {
                byRoom.computeIfAbsent(inside.room(), any -> new ArrayList<>()).add(inside);
            }
        }
        byRoom.forEach((room, inside) -> addRoom(room, inside, ways.shafts().contains(room)));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (visit.metres() <= visit.node().metres) {
                expand(visit.node());
            }
        }
    }

    private Node node(Waypoint waypoint) {
        return nodes.computeIfAbsent(waypoint, Node::new);
    }

    private static void link(Node one, Node other, double metres) {
        one.links.add(new Link(other, metres));
        other.links.add(new Link(one, metres));
    }

    private void addRoom(Room room, List<Waypoint.Inside> waypoints, boolean lift) {
        WalkableArea area = areas.apply(room);
        List<Node> floor = new ArrayList<>();
        for (Waypoint.Inside waypoint : waypoints) {
            if (waypoint.raised()) {
                waypoints.stream()
                        .filter(other ->
                                lift || Math.abs(waypoint.at().z() - other.at().z()) <= LANDING)
                        .forEach(other ->
                                link(node(waypoint), node(other), waypoint.at().distance(other.at())));
                continue;
            }
            Vec place = area.nearest(waypoint.at());
            double gap = PlanView.distance(place, waypoint.at());
            if (gap <= WalkableArea.REACH) {
                Node standing = node(waypoint);
                if (gap > ON_THE_AREA) {
                    standing = new Node(new Waypoint.Inside(room, place, false));
                    link(node(waypoint), standing, place.distance(waypoint.at()));
                }
                standing.place = place;
                floor.add(standing);
            }
        }
        for (WalkableArea.Corner corner : area.corners()) {
            Node node = new Node(new Waypoint.Inside(room, corner.at(), false));
            node.place = corner.at();
            node.corner = corner;
            floor.add(node);
        }
        onFloor.put(room, floor);
    }

    private void expand(Node from) {
        from.links.forEach(link -> relax(link.to(), from, from.metres + link.metres()));
        Vec here = from.place;
        if (here != null && from.waypoint instanceof Waypoint.Inside inside) {
            WalkableArea area = areas.apply(inside.room());
            Vec start = inside.at();
            for (Node to : onFloor.getOrDefault(inside.room(), List.of())) {
                Vec there = to.place;
                if (there != null && to.metres > from.metres) {
                    double metres = from.metres + start.distance(to.waypoint.at());
                    if (metres < to.metres && from.canTurnTo(there) && to.canTurnTo(here) && area.sees(here, there)) {
                        relax(to, from, metres);
                    }
                }
            }
        }
    }

    private void relax(Node node, @Nullable Node previous, double metres) {
        if (metres < node.metres) {
            node.metres = metres;
            node.previous = previous;
            open.add(new Visit(node, metres));
        }
    }

    /** The walk from the nearest of these waypoints back to the nearest start, or empty if there is none. */
    Optional<List<Waypoint>> from(List<Waypoint> ends) {
        return ends.stream()
                .flatMap(end -> Stream.ofNullable(nodes.get(end)))
                .filter(Node::isReached)
                .min(Comparator.comparingDouble(node -> node.metres))
                .map(ShortestPaths::back);
    }

    /** The walk back to the nearest start from the point of a room that is furthest from one, or empty if its floor is not reached. */
    Optional<List<Waypoint>> fromFurthestPoint(Room room) {
        WalkableArea area = areas.apply(room);
        List<Node> reached = onFloor.getOrDefault(room, List.of()).stream()
                .filter(Node::isReached)
                .sorted(Comparator.comparingDouble(node -> node.metres))
                .toList();
        Function<Vec, Node> arrive = point -> {
            Vec at = area.onFloor(point);
            Node end = new Node(new Waypoint.Inside(room, at, false));
            for (Node from : reached) {
                double metres = from.metres + from.waypoint.at().distance(at);
                if (metres < end.metres && from.place != null && from.canTurnTo(at) && area.sees(from.place, at)) {
                    end.metres = metres;
                    end.previous = from;
                }
            }
            return end;
        };
        return FurthestPoint.of(area.servedParts(), point -> arrive.apply(point).metres)
                .map(arrive)
                .map(ShortestPaths::back);
    }

    private static List<Waypoint> back(Node end) {
        List<Waypoint> walk = new ArrayList<>();
        for (Node node = end; node != null; node = node.previous) {
            walk.add(node.waypoint);
        }
        return walk;
    }

    /** The rooms that are reached, in order of their STEP ids. */
    List<Room> rooms() {
        return nodes.values().stream()
                .filter(Node::isReached)
                .flatMap(node ->
                        node.waypoint instanceof Waypoint.Inside inside ? Stream.of(inside.room()) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingLong(room -> room.ref().stepId()))
                .toList();
    }
}

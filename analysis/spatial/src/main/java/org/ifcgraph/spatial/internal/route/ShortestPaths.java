package org.ifcgraph.spatial.internal.route;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.way.Way;
import org.ifcgraph.spatial.internal.way.Ways;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The shortest walks from some spots to all others, by the ways that meet some needs. */
final class ShortestPaths {
    /** Raised spots of a stairwell are on one landing if their heights differ by no more. */
    private static final double LANDING = 0.6;

    private final Graph<Waypoint, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    private final SingleSourcePaths<Waypoint, DefaultWeightedEdge> paths;

    /** @param ends the other spots that will be asked for */
    ShortestPaths(Ways ways, RouteConstraints constraints, List<Waypoint> starts, List<Waypoint> ends) {
        Map<Room, Set<Waypoint.Inside>> waypoints = new LinkedHashMap<>();
        Consumer<Waypoint.Inside> add = waypoint -> waypoints
                .computeIfAbsent(waypoint.room(), any -> new LinkedHashSet<>())
                .add(waypoint);
        for (Way way : ways.all()) {
            if (constraints.objection(way).isEmpty()) {
                for (Way.Arm arm : way.arms()) {
                    add.accept(Waypoint.Inside.of(arm));
                    join(
                            new Waypoint.Middle(way),
                            Waypoint.Inside.of(arm),
                            WalkedRoute.length(way.middle(), arm.line()));
                }
            }
        }
        Stream.concat(starts.stream(), ends.stream())
                .filter(Waypoint.Inside.class::isInstance)
                .map(Waypoint.Inside.class::cast)
                .forEach(add);
        waypoints.forEach((room, inside) -> cross(room, inside, ways.shafts().contains(room)));
        Waypoint origin = new Waypoint.Origin();
        graph.addVertex(origin);
        starts.forEach(start -> join(origin, start, 0));
        this.paths = new DijkstraShortestPath<>(graph).getPaths(origin);
    }

    private void cross(Room room, Set<Waypoint.Inside> inside, boolean lift) {
        if (inside.size() < 2) {
            return;
        }
        WalkableArea floor = new WalkableArea(room);
        floor.corners().forEach(corner -> inside.add(new Waypoint.Inside(room, corner, false)));
        List<Waypoint.Inside> all = List.copyOf(inside);
        for (int i = 0; i < all.size(); i++) {
            Waypoint.Inside from = all.get(i);
            for (Waypoint.Inside to : all.subList(0, i)) {
                if ((from.raised() || to.raised())
                        ? lift || Math.abs(from.at().z() - to.at().z()) <= LANDING
                        : floor.sees(from.at(), to.at())) {
                    join(from, to, from.at().distance(to.at()));
                }
            }
        }
    }

    private void join(Waypoint from, Waypoint to, double metres) {
        Graphs.addEdgeWithVertices(graph, from, to, metres);
    }

    /** From the nearest start to the nearest of these, or empty. */
    Optional<List<Waypoint>> to(List<Waypoint> ends) {
        return ends.stream()
                .filter(this::reaches)
                .min(Comparator.comparingDouble(paths::getWeight))
                .map(paths::getPath)
                .map(GraphPath::getVertexList)
                .map(waypoints -> waypoints.subList(1, waypoints.size()));
    }

    private boolean reaches(Waypoint waypoint) {
        return graph.containsVertex(waypoint) && Double.isFinite(paths.getWeight(waypoint));
    }

    /** By STEP id. */
    List<Room> rooms() {
        return graph.vertexSet().stream()
                .filter(this::reaches)
                .flatMap(waypoint ->
                        waypoint instanceof Waypoint.Inside inside ? Stream.of(inside.room()) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingLong(room -> room.ref().stepId()))
                .toList();
    }
}

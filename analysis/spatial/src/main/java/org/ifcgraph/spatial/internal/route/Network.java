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
final class Network {
    /** Raised spots of a stairwell are on one landing if their heights differ by no more. */
    private static final double LANDING = 0.6;

    private final Graph<Spot, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    private final SingleSourcePaths<Spot, DefaultWeightedEdge> paths;

    /** @param ends the other spots that will be asked for */
    Network(Ways ways, Needs needs, List<Spot> starts, List<Spot> ends) {
        Map<Room, Set<Spot.Inside>> spots = new LinkedHashMap<>();
        Consumer<Spot.Inside> add = spot ->
                spots.computeIfAbsent(spot.room(), any -> new LinkedHashSet<>()).add(spot);
        for (Way way : ways.all()) {
            if (needs.objection(way).isEmpty()) {
                for (Way.Arm arm : way.arms()) {
                    add.accept(Spot.Inside.of(arm));
                    join(new Spot.Middle(way), Spot.Inside.of(arm), Walk.length(way.middle(), arm.line()));
                }
            }
        }
        Stream.concat(starts.stream(), ends.stream())
                .filter(Spot.Inside.class::isInstance)
                .map(Spot.Inside.class::cast)
                .forEach(add);
        spots.forEach((room, inside) -> cross(room, inside, ways.shafts().contains(room)));
        Spot origin = new Spot.Origin();
        graph.addVertex(origin);
        starts.forEach(start -> join(origin, start, 0));
        this.paths = new DijkstraShortestPath<>(graph).getPaths(origin);
    }

    private void cross(Room room, Set<Spot.Inside> inside, boolean lift) {
        if (inside.size() < 2) {
            return;
        }
        Floor floor = new Floor(room);
        floor.corners().forEach(corner -> inside.add(new Spot.Inside(room, corner, false)));
        List<Spot.Inside> all = List.copyOf(inside);
        for (int i = 0; i < all.size(); i++) {
            Spot.Inside from = all.get(i);
            for (Spot.Inside to : all.subList(0, i)) {
                if ((from.raised() || to.raised())
                        ? lift || Math.abs(from.at().z() - to.at().z()) <= LANDING
                        : floor.sees(from.at(), to.at())) {
                    join(from, to, from.at().distance(to.at()));
                }
            }
        }
    }

    private void join(Spot from, Spot to, double metres) {
        Graphs.addEdgeWithVertices(graph, from, to, metres);
    }

    /** From the nearest start to the nearest of these, or empty. */
    Optional<List<Spot>> to(List<Spot> ends) {
        return ends.stream()
                .filter(this::reaches)
                .min(Comparator.comparingDouble(paths::getWeight))
                .map(paths::getPath)
                .map(GraphPath::getVertexList)
                .map(spots -> spots.subList(1, spots.size()));
    }

    private boolean reaches(Spot spot) {
        return graph.containsVertex(spot) && Double.isFinite(paths.getWeight(spot));
    }

    /** By STEP id. */
    List<Room> rooms() {
        return graph.vertexSet().stream()
                .filter(this::reaches)
                .flatMap(spot -> spot instanceof Spot.Inside inside ? Stream.of(inside.room()) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingLong(room -> room.ref().stepId()))
                .toList();
    }
}

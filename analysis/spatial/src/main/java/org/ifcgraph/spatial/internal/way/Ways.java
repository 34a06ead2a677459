package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.spatial.internal.fabric.Fabric;
import org.ifcgraph.spatial.internal.fabric.Obstacles;
import org.ifcgraph.spatial.internal.fabric.Portals;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.room.Wording;

/**
 * All ways of a model.
 *
 * @param shafts the rooms in which a lift runs
 */
public record Ways(List<Way> all, Set<Room> shafts, List<String> warnings) {

    public static Ways of(Fabric fabric, Rooms rooms, Portals portals) {
        Obstacles obstacles = new Obstacles(fabric);
        Climbs climbs = new Climbs(fabric, rooms, obstacles);
        Lifts lifts = new Lifts(fabric, rooms);
        Set<Room> wells = new HashSet<>(lifts.shafts());
        climbs.ways().stream()
                .flatMap(way -> way.arms().stream())
                .filter(Way.Arm::raised)
                .forEach(arm -> wells.add(arm.room()));
        List<Way> all = Stream.of(
                        Doorways.of(portals, obstacles, wells),
                        new Passages(rooms, obstacles).all(),
                        climbs.ways(),
                        lifts.ways())
                .flatMap(List::stream)
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!obstacles.hasWalls()) {
            warnings.add("The model has no walls with a shape, so all spaces that touch count as open to each other.");
        }
        climbs.warn(warnings);
        lifts.warn(warnings);
        Set<Room> reached = all.stream()
                .flatMap(way -> way.arms().stream())
                .map(Way.Arm::room)
                .collect(Collectors.toSet());
        Wording.warn(
                warnings,
                "Spaces that no door, opening, open side, stair, ramp or lift leads to",
                rooms.all().stream().filter(room -> !reached.contains(room)).toList());
        return new Ways(all, lifts.shafts(), warnings);
    }
}

package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;

/**
 * All ways of a model.
 *
 * @param shafts the rooms in which a lift runs
 */
public record Ways(List<Way> all, Set<Room> shafts, List<String> warnings) {

    public static Ways of(ElementShapes elementShapes, Rooms rooms, Portals portals) {
        Obstacles obstacles = new Obstacles(elementShapes);
        Stairways climbs = new Stairways(elementShapes, rooms, obstacles);
        Lifts lifts = new Lifts(elementShapes, rooms);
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
        Messages.warn(
                warnings,
                "Spaces that no door, opening, open side, stair, ramp or lift leads to",
                rooms.all().stream().filter(room -> !reached.contains(room)).toList());
        return new Ways(all, lifts.shafts(), warnings);
    }
}

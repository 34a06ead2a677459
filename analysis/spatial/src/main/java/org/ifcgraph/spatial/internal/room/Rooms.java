package org.ifcgraph.spatial.internal.room;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;

/**
 * All spaces of a model that have a body. A space that only sums up others, as a flat or a gross area does, is an enclosure: things
 * are in it, but it has no doors, walls or neighbours of its own.
 */
public final class Rooms {
    /** A space holds another if it has this share of that one's surface. */
    private static final double HELD = 0.8;

    /** It is an enclosure if those that it holds cover this share of its floor. A hall with a booth in it stays a room. */
    private static final double FILLED = 0.5;

    private static final double MARGIN = 0.05;

    private final List<Room> rooms;
    private final BoxTree<Room> index;
    private final BoxTree<Room> enclosures;
    private final List<String> warnings;

    /** @param stated those that the model itself calls a gross area */
    public Rooms(List<Room> spaces, Predicate<Room> stated, List<String> warnings) {
        BoxTree<Room> all =
                new BoxTree<>(spaces.stream().filter(stated.negate()).toList(), Room::bounds);
        Map<Boolean, List<Room>> encloses =
                spaces.stream().collect(Collectors.partitioningBy(space -> stated.test(space) || isFilled(space, all)));
        List<Room> outer = encloses.getOrDefault(true, List.of());
        this.rooms = encloses.getOrDefault(false, List.of());
        this.index = new BoxTree<>(rooms, Room::bounds);
        this.enclosures = new BoxTree<>(outer, Room::bounds);
        this.warnings = new ArrayList<>(warnings);
        Messages.warn(
                this.warnings,
                "Spaces that hold or repeat other spaces, and so have contents but no doors, walls or neighbours",
                outer);
    }

    private static boolean isFilled(Room space, BoxTree<Room> all) {
        double covered = 0;
        for (Room other : all.near(space.bounds(), -MARGIN)) {
            // Of two that repeat each other, the first stays a room.
            if (!other.equals(space)
                    && holds(space, other)
                    && (other.ref().stepId() < space.ref().stepId() || !holds(other, space))) {
                covered += other.outline().getArea();
            }
        }
        return covered > FILLED * space.outline().getArea();
    }

    /** Exporters give a flat and its rooms different heights, so it goes by a level cut through the inner one. */
    private static boolean holds(Room outer, Room inner) {
        Bounds box = inner.bounds();
        if (!outer.bounds()
                .holds(box.centre().x(), box.centre().y(), box.centre().z(), 0)) {
            return false;
        }
        double half = (box.maxZ - box.minZ) / 2;
        List<Face> floor =
                inner.volume().faces().stream().filter(Face::facesDown).toList();
        return outer.volume().shareOf(floor, Math.min(1, half)) >= HELD;
    }

    /** By STEP id, without the enclosures. */
    public List<Room> all() {
        return rooms;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<Room> near(Bounds box, double distance) {
        return index.near(box, distance);
    }

    public List<Room> enclosuresAt(Bounds box) {
        return enclosures.near(box, 0);
    }

    /** The smallest room that holds a point. */
    public Optional<Room> at(Vec point) {
        return index.near(point, 0).stream()
                .filter(room -> room.volume().holds(point))
                .min(Comparator.comparingDouble(Room::size));
    }

    /** The box round all rooms. */
    public Bounds bounds() {
        Bounds bounds = new Bounds();
        rooms.forEach(room -> bounds.add(room.bounds()));
        return bounds;
    }
}

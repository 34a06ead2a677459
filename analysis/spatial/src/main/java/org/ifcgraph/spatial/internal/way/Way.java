package org.ifcgraph.spatial.internal.way;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.room.Room;

/**
 * One way between two rooms, or out of one.
 *
 * @param steps whether it has a step
 * @param arms one for each room that it serves
 */
public record Way(Via via, Optional<Ref> through, double width, boolean steps, Vec middle, List<Arm> arms) {
    /** Two floors that differ by more than this have a step between them. */
    static final double STEP = 0.05;

    /** Nobody passes where it is narrower. */
    static final double NARROWEST = 0.5 - 1e-6;

    /**
     * The walk from the middle of a way into a room.
     *
     * @param line its points after the middle; the last is within the room's outline
     * @param raised whether it ends above the room's floor, as at a landing in a stairwell
     */
    public record Arm(Room room, List<Vec> line, boolean raised) {
        static Arm onFloor(Room room, Vec near) {
            return new Arm(room, List.of(room.floorNear(near)), false);
        }

        public Vec foot() {
            return line.get(line.size() - 1);
        }
    }

    public boolean joinsRooms() {
        return arms.size() == 2 && !arms.get(0).room().equals(arms.get(1).room());
    }

    static boolean hasStep(List<Arm> arms) {
        return arms.size() == 2
                && Math.abs(arms.get(0).foot().z() - arms.get(1).foot().z()) > STEP;
    }

    @Override
    public String toString() {
        String kind = via == Via.OPEN ? "the open passage" : "the " + via.name().toLowerCase(Locale.ROOT);
        return kind
                + through.map(ref -> " " + Refs.named(ref))
                        .orElseGet(() -> " between " + arms.get(0).room() + " and "
                                + arms.get(1).room());
    }
}

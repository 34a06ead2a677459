package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.element.Portal;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.solid.ThinnestAxis;

/** The ways through doors and empty openings. */
final class Doorways {
    /** An opening must also be clear this far on each side, where a lining or a screen would stand. */
    private static final double BEYOND_THE_WALL = 0.15;

    /** A narrower door is an access panel. */
    private static final double DOOR_WIDTH = 0.4;

    /** Lower than these, it is a hatch. */
    private static final double DOOR_HEIGHT = 1.3;

    private static final double OPENING_HEIGHT = 1.5;

    /** How far above a room's floor the sill may be. A door may have a step or two before it that the model lacks. */
    private static final double DOOR_SILL = 0.6;

    private static final double OPENING_SILL = 0.3;

    private Doorways() {}

    /** @param wells the rooms in which a stair, a ramp or a lift may bring a person to any height */
    static List<Way> of(Portals portals, Obstacles obstacles, Set<Room> wells) {
        List<Way> ways = new ArrayList<>();
        Map<Set<Room>, List<Portal>> taken = new HashMap<>();
        for (Portals.Placed placed : portals.all()) {
            Portal portal = placed.portal();
            boolean door = portal.element().kind() == ElementKind.DOOR;
            if (portal.element().kind() == ElementKind.WINDOW
                    || !portal.isUpright()
                    || portal.width() < (door ? DOOR_WIDTH : Way.NARROWEST)) {
                continue;
            }
            List<Portal.Side> sides = placed.sides();
            for (List<Portal.Side> pair : pairs(sides)) {
                List<Way.Arm> arms = pair.stream()
                        .flatMap(side -> arm(portal, side, door, wells).stream())
                        .toList();
                Vec middle = PlanView.at(
                        portal.centre(),
                        arms.stream().mapToDouble(arm -> arm.foot().z()).max().orElse(0));
                List<Portal> alike = taken.computeIfAbsent(
                        arms.stream().map(Way.Arm::room).collect(Collectors.toSet()), any -> new ArrayList<>());
                if (door
                        ? !arms.isEmpty()
                        : arms.size() == 2
                                && isClear(portal, middle, obstacles)
                                && alike.stream().noneMatch(other -> other.holds(portal.centre()))) {
                    alike.add(portal);
                    ways.add(new Way(
                            door ? Via.DOOR : Via.OPENING,
                            Optional.of(portal.element().ref()),
                            portal.width(),
                            Way.hasStep(arms),
                            middle,
                            arms));
                }
            }
        }
        return ways;
    }

    /** Each room on one side with each on the other. */
    private static List<List<Portal.Side>> pairs(List<Portal.Side> sides) {
        List<List<Portal.Side>> pairs = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            for (Portal.Side other : sides.subList(i + 1, sides.size())) {
                if (!other.outward().equals(sides.get(i).outward())) {
                    pairs.add(List.of(sides.get(i), other));
                }
            }
        }
        return pairs.isEmpty() && sides.size() == 1 ? List.of(sides) : pairs;
    }

    private static Optional<Way.Arm> arm(Portal portal, Portal.Side side, boolean door, Set<Room> wells) {
        Vec sill = portal.sill();
        Way.Arm arm = Way.Arm.onFloor(side.room(), sill.plus(side.outward(), portal.depth() / 2));
        double floor = arm.foot().z();
        if (sill.z() + portal.height() - Math.max(floor, sill.z()) < (door ? DOOR_HEIGHT : OPENING_HEIGHT)) {
            return Optional.empty();
        }
        if (sill.z() - floor <= (door ? DOOR_SILL : OPENING_SILL)) {
            return Optional.of(arm);
        }
        return Optional.of(new Way.Arm(side.room(), List.of(PlanView.at(arm.foot(), sill.z())), true))
                .filter(any -> wells.contains(side.room()));
    }

    /** Another leaf of the wall, or a glass screen, may close an opening. */
    private static boolean isClear(Portal portal, Vec middle, Obstacles obstacles) {
        double half = portal.width() / 2;
        double depth = portal.depth() / 2 + BEYOND_THE_WALL;
        return obstacles
                .free(
                        middle,
                        ThinnestAxis.level(portal.across()),
                        new Interval(-half, half),
                        new Interval(-depth, depth),
                        element -> element.kind() != ElementKind.OPENING)
                .parts()
                .stream()
                .anyMatch(part -> part.length() >= Way.NARROWEST);
    }
}

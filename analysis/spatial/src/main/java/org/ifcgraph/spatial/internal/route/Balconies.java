package org.ifcgraph.spatial.internal.route;

import java.util.List;
import java.util.function.Supplier;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.element.Floors;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Recognises external doors that lead to a balcony or a terrace from which there is no way down. */
final class Balconies {
    /** A platform that is higher than this above the ground needs a stair or a ramp. */
    private static final double ELEVATED = 1.5;

    /** How far in front of a door a person stands. */
    private static final double STEP_OUT = 0.3;

    /** The platform is grown by this, so that its free area spills over every edge that has no railing or wall. */
    private static final double SPILL = 0.8;

    /** An access gallery is followed this far from the door. At ground level only a small yard can be closed in. */
    private static final double GALLERY = 60;

    private static final double YARD = 6;

    private final Floors floors;
    private final Obstacles obstacles;
    private final Rooms rooms;
    private final Supplier<List<Shape>> terrain;

    Balconies(Floors floors, Obstacles obstacles, Rooms rooms, Supplier<List<Shape>> terrain) {
        this.floors = floors;
        this.obstacles = obstacles;
        this.rooms = rooms;
        this.terrain = terrain;
    }

    /** Returns those of the doors that are dead ends. Each door has a room on one side only. */
    List<Element> among(List<Portals.Placed> doors) {
        // Models seldom have a terrain. The ground is at the lowest external door, or at the height 0 if that door is
        // in a basement.
        double ground = Math.max(
                0,
                doors.stream()
                        .mapToDouble(door -> door.portal().sill().z())
                        .min()
                        .orElse(0));
        return doors.stream()
                .filter(door -> isDeadEnd(door, ground))
                .map(door -> door.portal().element())
                .toList();
    }

    private boolean isDeadEnd(Portals.Placed door, double ground) {
        Vec sill = door.portal().sill();
        Vec outside = sill.plus(door.sides().get(0).outward(), -door.portal().depth() / 2 - STEP_OUT);
        boolean elevated = sill.z() > ground + ELEVATED;
        if (elevated && obstacles.hasRailingBetween(sill, outside)) {
            return true;
        }
        Geometry standing = PlanView.point(outside);
        Interval level = new Interval(sill.z(), sill.z());
        if (!floors.carried(standing, level).intersects(standing)) {
            return false;
        }
        double reach = elevated ? GALLERY : YARD;
        Geometry window = PlanView.grown(standing, reach);
        Geometry platform = floors.carried(window, level);
        Geometry indoors = PlanView.union(rooms.near(Bounds.around(sill), reach).stream()
                .filter(room -> room.bounds().minZ < sill.z() + ELEVATED && room.bounds().maxZ > sill.z() + ELEVATED)
                .map(Room::outline)
                .toList());
        Geometry outdoors = PlanView.difference(
                OverlayNGRobust.overlay(PlanView.grown(platform, SPILL), window, OverlayNG.INTERSECTION), indoors);
        return PlanView.polygons(floors.walkable(outdoors, sill.z())).stream()
                .filter(area -> area.isWithinDistance(standing, STEP_OUT / 2))
                .anyMatch(area -> PlanView.grown(window, -SPILL).covers(area)
                        && (elevated || PlanView.grown(platform, SPILL / 2).covers(area))
                        && !floors.meetsStair(area, sill.z(), elevated ? sill.z() - STEP_OUT : Double.POSITIVE_INFINITY)
                        && terrain.get().stream()
                                .noneMatch(shape -> Floors.treads(shape, level).intersects(area)));
    }
}

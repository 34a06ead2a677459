package org.ifcgraph.spatial.internal.relate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;

/** Which rooms face each other. */
public record Neighbours(Rooms rooms) {
    /** No third room fits into a gap that is narrower than this. */
    private static final double NO_ROOM_FITS = 0.05;

    /** Rooms that overlap by less than this only touch. */
    private static final double TOUCH = 0.01;

    /** A face whose normal has a larger Z than this slopes by less than 45 degrees, and is a floor or a ceiling. */
    private static final double LYING = 0.7;

    /** The thickest wall between two neighbours. */
    public static final double BESIDE = 0.6;

    private static final double ABOVE = 1.5;
    private static final double LEAST_AREA = 0.5;

    /** Exporters let a room run into the slab above it, and sometimes into the next room. */
    private static final double OVERLAP = 0.6;

    private static final double SLACK = 1e-4;
    private static final double OPPOSITE = -0.7;

    public List<Relation.AdjacentTo> all() {
        List<Relation.AdjacentTo> found = new ArrayList<>();
        for (Room room : rooms.all()) {
            List<Room> near = rooms.near(room.bounds(), ABOVE + SLACK);
            for (Room other : near) {
                if (room.ref().stepId() < other.ref().stepId()) {
                    between(room, other, near).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private static Optional<Relation.AdjacentTo> between(Room room, Room other, List<Room> near) {
        double beside = 0;
        double above = 0;
        double below = 0;
        for (Face face : room.volume().faces()) {
            Vec out = face.normal();
            boolean lies = Math.abs(out.z()) > LYING;
            double gap = (lies ? ABOVE : BESIDE) + SLACK;
            if (!face.bounds().meets(other.bounds(), gap)) {
                continue;
            }
            for (Face facing : other.volume().faces()) {
                Face close =
                        facing.normal().dot(out) > OPPOSITE ? null : facing.between(face.corner(0), out, -OVERLAP, gap);
                Face part = close == null ? null : close.over(face, out);
                if (part != null && isBeyond(part, face, room)) {
                    double area = (part.area() - shaded(part, face, room, other, near))
                            * -part.normal().dot(out);
                    beside += lies ? 0 : area;
                    above += lies && out.z() > 0 ? area : 0;
                    below += lies && out.z() < 0 ? area : 0;
                }
            }
        }
        double area = BoxTree.rounded(beside + above + below);
        boolean vertical = above + below > beside;
        boolean turned = vertical && below > above;
        return area < LEAST_AREA
                ? Optional.empty()
                : Optional.of(new Relation.AdjacentTo(
                        (turned ? other : room).ref(), (turned ? room : other).ref(), area, vertical));
    }

    /** A face that lies behind the room's own counts only if the two rooms overlap there, and not across a narrow room. */
    private static boolean isBeyond(Face part, Face face, Room room) {
        Vec centre = part.centre();
        return face.height(centre) > -TOUCH || room.volume().holds(centre.plus(face.normal(), -TOUCH / 2));
    }

    /** The area of a part that has another room between it and the face. */
    private static double shaded(Face part, Face face, Room room, Room other, List<Room> near) {
        double gap = face.height(part.centre());
        Bounds box = part.bounds();
        double shaded = 0;
        for (Room third : near) {
            if (gap > NO_ROOM_FITS
                    && !third.equals(room)
                    && !third.equals(other)
                    && third.bounds().meets(box, gap)) {
                shaded += DoubleStream.of(0.2, 0.5, 0.8)
                        .map(share -> third.volume().areaOf(part, face.normal().times(-share * gap)))
                        .max()
                        .orElse(0);
            }
        }
        return Math.min(shaded, part.area());
    }
}

package org.ifcgraph.spatial.internal.relate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Face;

/** Which rooms an element is in. A room's share of it is the area of its surface there. */
public record Containment(Rooms rooms) {
    /** Rounding noise in a share of a surface. */
    private static final double NO_SHARE = 1e-6;

    /** Furniture and equipment that is in no room takes one that is no further off than this. */
    public static final double NEAR = 0.3;

    /** Faces are moved inwards by this, so that touching a room is not reaching into it. */
    private static final double TOUCH = 0.005;

    /** Less surface than this is a duct that overshoots by a hair, unless it is a tenth of a small thing. */
    private static final double LEAST_AREA = 0.004;

    /** A box may stand this far in the floor's finish and still count as wholly inside. */
    private static final double SUNK = 0.03;

    private static final double STRIDE = 0.2;

    /**
     * The main room first.
     *
     * @param faces are only asked for if the box does not settle it
     */
    public List<Relation.InSpace> of(Ref element, Bounds box, Supplier<List<Face>> faces, boolean takesNearest) {
        List<Room> near = rooms.near(box, 0);
        List<Room> enclosures = rooms.enclosuresAt(box);
        Optional<Room> only = enclosures.isEmpty() ? whollyIn(box, near) : Optional.empty();
        if (only.isPresent()) {
            return List.of(new Relation.InSpace(element, only.get().ref(), true, OptionalDouble.empty()));
        }
        List<Room> around = takesNearest ? rooms.near(box, NEAR) : near;
        if (around.isEmpty() && enclosures.isEmpty()) {
            return List.of();
        }
        List<Face> all = faces.get();
        List<Relation.InSpace> found = new ArrayList<>();
        List<Room> reached = reached(near, all);
        reached.forEach(
                room -> found.add(new Relation.InSpace(element, room.ref(), found.isEmpty(), OptionalDouble.empty())));
        if (found.isEmpty() && takesNearest) {
            nearest(element, around, all).ifPresent(found::add);
        }
        reached(enclosures, all)
                .forEach(space ->
                        found.add(new Relation.InSpace(element, space.ref(), found.isEmpty(), OptionalDouble.empty())));
        return found;
    }

    private static Optional<Room> whollyIn(Bounds box, List<Room> near) {
        Vec size = box.max().minus(box.min());
        Vec margin = new Vec(Math.min(SUNK, size.x() / 4), Math.min(SUNK, size.y() / 4), Math.min(SUNK, size.z() / 4));
        List<Face> core =
                Face.of(Bounds.around(box.min().plus(margin), box.max().minus(margin)));
        List<Room> met = near.stream()
                .filter(room -> room.volume().shareOf(core, 0) > NO_SHARE)
                .toList();
        return met.size() == 1 && met.get(0).volume().shareOf(core, 0) > 1 - NO_SHARE
                ? Optional.of(met.get(0))
                : Optional.empty();
    }

    /** The one with most of it first, and of two with as much the smaller. */
    private static List<Room> reached(List<Room> candidates, List<Face> faces) {
        record Share(Room room, double share) {}
        double least = Math.min(
                0.1, LEAST_AREA / faces.stream().mapToDouble(Face::area).sum());
        return candidates.stream()
                .map(room -> new Share(room, BoxTree.rounded(room.volume().shareOf(faces, TOUCH))))
                .filter(each -> each.share() > least)
                .sorted(Comparator.comparingDouble((Share each) -> -each.share())
                        .thenComparingDouble(each -> each.room().size()))
                .map(Share::room)
                .toList();
    }

    private static Optional<Relation.InSpace> nearest(Ref element, List<Room> around, List<Face> faces) {
        return around.stream()
                .map(room -> new Relation.InSpace(
                        element, room.ref(), true, OptionalDouble.of(BoxTree.rounded(distance(room, faces)))))
                .filter(each -> each.distance().orElseThrow() <= NEAR)
                .min(Comparator.comparingDouble(each -> each.distance().orElseThrow()));
    }

    /** From points along the edges of those parts of the faces that are near. */
    private static double distance(Room room, List<Face> faces) {
        Bounds box = room.bounds();
        Vec size = box.max().minus(box.min());
        double least = Double.POSITIVE_INFINITY;
        for (Face whole : faces) {
            Face face = whole;
            for (Vec axis : List.of(Vec.Z, Vec.X, Vec.Y)) {
                face = face == null
                        ? null
                        : face.between(box.min(), axis, -NEAR - TOUCH, size.dot(axis) + NEAR + TOUCH);
            }
            for (int i = 0; face != null && i < face.corners().size(); i++) {
                int strides = 1 + (int) Math.min(500, face.corner(i).distance(face.corner(i + 1)) / STRIDE);
                for (int stride = 0; stride < strides; stride++) {
                    least = Math.min(
                            least,
                            room.volume()
                                    .distance(face.corner(i).towards(face.corner(i + 1), stride / (double) strides)));
                }
            }
        }
        return least;
    }
}

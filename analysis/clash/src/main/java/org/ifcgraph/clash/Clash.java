package org.ifcgraph.clash;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/**
 * Two elements that overlap or are too close. Lengths are in metres, in the coordinates of the first model.
 *
 * @param kind what is wrong
 * @param a the element of the first selection, or else of the model that was named first
 * @param b the other element
 * @param depth the greatest distance by which a point of one body lies inside the other. It is empty for a CLEARANCE
 * @param volume the volume of the overlap. It is empty for a CLEARANCE, and if a body is not closed
 * @param distance the distance between the bodies, which is 0 if they touch or overlap
 * @param point a point in the clash
 * @param storey the storey of {@code a}, or else of {@code b}
 * @param space the space that the point is in or beside
 * @param group the same number for all the clashes that one fix would solve, counted from 1
 * @param hole the opening that a service needs where it passes through a wall or a slab
 * @param status its status in a record. It is empty unless the result was {@linkplain Clashes#recordedIn recorded}
 */
public record Clash(
        Kind kind,
        Side a,
        Side b,
        OptionalDouble depth,
        OptionalDouble volume,
        double distance,
        Point point,
        Optional<String> storey,
        Optional<String> space,
        int group,
        Optional<Hole> hole,
        Optional<Status> status) {

    /** The names of the values in {@link #cells()}. */
    public static final List<String> COLUMNS = List.of(
            "kind",
            "aModel",
            "aStepId",
            "aGlobalId",
            "aType",
            "aName",
            "bModel",
            "bStepId",
            "bGlobalId",
            "bType",
            "bName",
            "depth",
            "volume",
            "distance",
            "x",
            "y",
            "z",
            "storey",
            "space",
            "group",
            "holeWidth",
            "holeHeight",
            "status");

    /** The kinds of clash. */
    public enum Kind {
        /** The depth exceeds the tolerance, or one body passes right through the other. */
        OVERLAP,
        /** The two occupy the same space, within the tolerance. */
        DUPLICATE,
        /** Neither of those, and the distance is less than the clearance. */
        CLEARANCE
    }

    /** The states of a recorded clash. */
    public enum Status {
        /** The last run found it, and the run before did not. */
        NEW,
        /** It was found again. */
        ACTIVE,
        /** The pair was checked again and is clear, or one of the elements was deleted. */
        RESOLVED,
        /** A user has accepted it. */
        APPROVED
    }

    /** An element, with the name of its model. */
    public record Side(String model, Ref element) {}

    /** The size of a rectangular opening. In a wall, the width is horizontal. In a slab, it is the longer side. */
    public record Hole(double width, double height) {}

    /** Whether it still needs a fix, which is so unless a user has approved it. */
    public boolean isOpen() {
        return !status.equals(Optional.of(Status.APPROVED));
    }

    /** The clash as a row of a table. */
    public List<@Nullable Object> cells() {
        List<@Nullable Object> cells = new ArrayList<>(List.of(kind.name()));
        for (Side side : List.of(a, b)) {
            Ref ref = side.element();
            Collections.addAll(
                    cells,
                    side.model(),
                    ref.stepId(),
                    ref.globalId().orElse(null),
                    ref.ifcType(),
                    ref.name().orElse(null));
        }
        Collections.addAll(
                cells,
                depth.isPresent() ? depth.getAsDouble() : null,
                volume.isPresent() ? volume.getAsDouble() : null,
                distance,
                point.x(),
                point.y(),
                point.z(),
                storey.orElse(null),
                space.orElse(null),
                (long) group,
                hole.map(Hole::width).orElse(null),
                hole.map(Hole::height).orElse(null),
                status.map(Status::name).orElse(null));
        return cells;
    }
}

package org.ifcgraph.spatial;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.objects.Ref;

/** How one product stands to another, by their shapes. Lengths are in metres and areas in square metres. Later releases may add kinds. */
public sealed interface Relation {

    /** The element, or the first of two spaces. */
    Ref from();

    /** The space or the storey. */
    Ref to();

    /**
     * An element reaches into a space, or is furniture or equipment that is in none and nearest to this one.
     *
     * @param main whether this space has most of it
     * @param distance how far it is from the space, if it does not reach into it
     */
    record InSpace(Ref from, Ref to, boolean main, OptionalDouble distance) implements Relation {}

    /** A wall, slab, roof, covering, column, door, window or curtain wall bounds a space over an area. */
    record FacesSpace(Ref from, Ref to, double area) implements Relation {}

    /** A door, a window or an empty opening has a space on one of its sides. */
    record OpensTo(Ref from, Ref to) implements Relation {}

    /**
     * Two spaces face each other over an area.
     *
     * @param vertical whether the second is above the first
     */
    record AdjacentTo(Ref from, Ref to, double area, boolean vertical) implements Relation {}

    /**
     * A person can pass between two spaces, in either direction.
     *
     * @param at the middle of the way, on the floor
     * @param through the door, opening, stair, ramp or lift
     */
    record LeadsTo(Ref from, Ref to, Via via, Point at, double width, Optional<Ref> through) implements Relation {}

    /** An element reaches into a storey's height. */
    record SpansStorey(Ref from, Ref to) implements Relation {}
}

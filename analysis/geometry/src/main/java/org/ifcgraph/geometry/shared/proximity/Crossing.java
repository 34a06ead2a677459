package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * A line along which the surfaces of two bodies cut through each other.
 *
 * @param normalOfA the normal of the first body's face there
 */
public record Crossing(Segment line, Vec normalOfA, Vec normalOfB) {

    /** All crossings of two bodies. Faces that only touch do not cross. */
    public static List<Crossing> between(Body a, Body b, Effort effort) {
        return find(a, b, Vec.ZERO, Integer.MAX_VALUE, effort);
    }

    /** Whether the surfaces still cross when the second body is moved. */
    static boolean remains(Body a, Body b, Vec move, Effort effort) {
        return !find(a, b, move, 1, effort).isEmpty();
    }

    private static List<Crossing> find(Body a, Body b, Vec move, int most, Effort effort) {
        List<Crossing> found = new ArrayList<>();
        for (ConvexPolygon unmoved : b.faces().near(a.bounds(), move.length())) {
            ConvexPolygon ofB = unmoved.moved(move);
            for (ConvexPolygon ofA : a.faces().near(ofB.bounds(), 0)) {
                effort.spend(1);
                boolean straddle = ofA.straddles(ofB.corner(0), ofB.normal(), PenetrationDepth.FLUSH)
                        && ofB.straddles(ofA.corner(0), ofA.normal(), PenetrationDepth.FLUSH);
                Segment line = straddle ? ofA.intersection(ofB) : null;
                if (line != null && line.length() > PenetrationDepth.FLUSH) {
                    found.add(new Crossing(line, ofA.normal(), ofB.normal()));
                }
            }
            if (found.size() >= most) {
                break;
            }
        }
        return found;
    }
}

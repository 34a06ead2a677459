package org.ifcgraph.clash.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.proximity.Distance;
import org.ifcgraph.geometry.shared.proximity.Effort;
import org.ifcgraph.geometry.shared.proximity.Interference;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A clash between two elements, before it is located and grouped. */
record Hit(
        Clash.Kind kind,
        Element a,
        Element b,
        OptionalDouble depth,
        OptionalDouble volume,
        double distance,
        Vec point,
        Optional<Clash.Hole> hole) {

    /**
     * Tests one pair.
     *
     * @throws Effort.Exceeded if the bodies are too complex
     */
    static Optional<Hit> of(Element a, Element b, Thresholds limits) {
        Optional<Body> ofA = a.body();
        Optional<Body> ofB = b.body();
        if (ofA.isEmpty() || ofB.isEmpty()) {
            return Optional.empty();
        }
        Effort effort = new Effort();
        Optional<Interference> overlap = Interference.of(ofA.get(), ofB.get(), limits.tolerance(), effort);
        if (overlap.isPresent()) {
            Interference found = overlap.get();
            Optional<Clash.Hole> hole = a.isWallOrSlab() && b.isService()
                    ? Holes.needed(ofA.get(), ofB.get(), effort)
                    : b.isWallOrSlab() && a.isService() ? Holes.needed(ofB.get(), ofA.get(), effort) : Optional.empty();
            return Optional.of(new Hit(
                    found.isDuplicate() ? Clash.Kind.DUPLICATE : Clash.Kind.OVERLAP,
                    a,
                    b,
                    OptionalDouble.of(found.depth()),
                    found.volume(),
                    0,
                    found.point(),
                    hole));
        }
        return Distance.between(ofA.get(), ofB.get(), limits.clearance() - NOISE, effort)
                .map(line -> new Hit(
                        Clash.Kind.CLEARANCE,
                        a,
                        b,
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        line.length(),
                        line.middle(),
                        Optional.empty()));
    }

    /** Bodies that are exactly the clearance apart are clear, even if rounding brings them this much closer. */
    private static final double NOISE = 1e-6;
}

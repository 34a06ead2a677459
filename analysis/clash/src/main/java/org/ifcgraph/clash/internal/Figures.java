package org.ifcgraph.clash.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Rounds results to the digits that mean something. */
final class Figures {
    private static final MathContext FIVE_DIGITS = new MathContext(5);

    private Figures() {}

    /** To a tenth of a millimetre. */
    static double length(double metres) {
        return Math.rint(metres * 1e4) / 1e4 + 0.0;
    }

    static OptionalDouble length(OptionalDouble metres) {
        return metres.stream().map(Figures::length).findFirst();
    }

    static OptionalDouble volume(OptionalDouble cubicMetres) {
        return cubicMetres.stream()
                .map(value -> BigDecimal.valueOf(value).round(FIVE_DIGITS).doubleValue())
                .findFirst();
    }

    static Point point(Vec at) {
        return new Point(length(at.x()), length(at.y()), length(at.z()));
    }
}

package org.ifcgraph.diff.internal.compare;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ifcgraph.diff.internal.content.Display;
import org.ifcgraph.diff.internal.content.Measure;
import org.ifcgraph.diff.internal.content.Term;
import org.ifcgraph.objects.shared.rule.Frame;

/** How far two placements are apart. */
final class Frames {
    private Frames() {}

    static Term.Reals position(Frame frame) {
        return new Term.Reals(numbers(frame.at()), 0, Measure.LENGTH);
    }

    static Term.Reals axes(Frame frame) {
        return new Term.Reals(numbers(frame.x(), frame.y(), frame.z()), 3, Measure.DIRECTION);
    }

    /** A frame as seen from another. */
    static Frame within(Frame frame, Frame base) {
        UnaryOperator<Frame.Vector> seen =
                vector -> new Frame.Vector(vector.dot(base.x()), vector.dot(base.y()), vector.dot(base.z()));
        return new Frame(
                seen.apply(frame.at().plus(base.at().times(-1))),
                seen.apply(frame.x()),
                seen.apply(frame.y()),
                seen.apply(frame.z()));
    }

    private static double[] numbers(Frame.Vector... vectors) {
        double[] numbers = new double[3 * vectors.length];
        for (int i = 0; i < vectors.length; i++) {
            numbers[3 * i] = vectors[i].x();
            numbers[3 * i + 1] = vectors[i].y();
            numbers[3 * i + 2] = vectors[i].z();
        }
        return numbers;
    }

    static boolean same(Term.Reals one, Term.Reals other) {
        return IntStream.range(0, one.values().length)
                .allMatch(i -> one.measure().same(one.values()[i], other.values()[i]));
    }

    static double distance(Term.Reals one, Term.Reals other) {
        double squares = 0;
        for (int i = 0; i < one.values().length; i++) {
            squares += Math.pow(one.values()[i] - other.values()[i], 2);
        }
        return Math.sqrt(squares);
    }

    /** The angle of the one rotation that takes the first axes to the second. The arc sine keeps small angles exact. */
    static double degrees(Term.Reals one, Term.Reals other) {
        return Math.toDegrees(2 * Math.asin(Math.min(1, distance(one, other) / Math.sqrt(8))));
    }

    static String text(Term.Reals axes) {
        return "x " + axis(axes, 0) + ", z " + axis(axes, 6);
    }

    private static String axis(Term.Reals axes, int from) {
        double[] parts = new double[3];
        Arrays.setAll(parts, i -> Math.rint(axes.values()[from + i] * 1e6) / 1e6);
        return Display.text(new Term.Reals(parts, 0, Measure.DIRECTION));
    }

    /** To a millionth, which is finer than the tolerance. */
    static String amount(double value) {
        return Display.text(new Term.Real(Math.rint(value * 1e6) / 1e6, Measure.PLAIN));
    }
}

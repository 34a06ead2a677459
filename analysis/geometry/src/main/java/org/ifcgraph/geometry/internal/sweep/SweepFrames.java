package org.ifcgraph.geometry.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** The frames that carry a profile along a curve. At a corner the frame is stretched, so that the two sides meet in a mitre. */
public final class SweepFrames {

    /** Gives the direction that the profile's X axis leans to. */
    @FunctionalInterface
    public interface Guide {
        /**
         * It need be no unit vector, nor square to the curve.
         *
         * @param carried the X axis of the frame before, carried here with no twist
         */
        Vec across(Curve.Sample sample, Vec carried);
    }

    private SweepFrames() {}

    public static List<Transform> frames(Curve curve, ChordTolerance fineness, Guide guide) {
        if (!curve.isBounded()) {
            throw new GeometryException("its directrix has no ends");
        }
        List<Curve.Sample> samples = new ArrayList<>();
        for (Curve.Sample sample : curve.trace(curve.first(), curve.last(), fineness)) {
            if (samples.isEmpty()
                    || samples.get(samples.size() - 1).point().distance(sample.point()) > 10 * Tolerances.JOINT) {
                samples.add(sample);
            }
        }
        int last = samples.size() - 1;
        if (last < 1) {
            throw new GeometryException("its directrix has no length");
        }
        boolean closed =
                last > 2 && samples.get(0).point().distance(samples.get(last).point()) < Tolerances.JOINT;
        List<Transform> frames = new ArrayList<>();
        Vec heading = chord(samples, 0);
        Vec carried = heading.perpendicular();
        for (int i = 0; i <= last; i++) {
            Vec in = chord(samples, i > 0 ? i - 1 : closed ? last - 1 : 0);
            Vec out = chord(samples, i < last ? i : closed ? 0 : last - 1);
            if (in.dot(out) < -0.995) {
                throw new GeometryException("its directrix turns back on itself");
            }
            Vec z = in.plus(out).unit();
            if (!closed && (i == 0 || i == last)) {
                // An end is square to the curve, which a chord only nearly is.
                Vec tangent = curve.tangent(samples.get(i).t());
                z = tangent.dot(z) > Math.cos(fineness.angle()) ? tangent : z;
            }
            carried = carry(carried, heading, z);
            Vec wanted = guide.across(samples.get(i), carried).across(z);
            Vec x = wanted.length() > Tolerances.WRITTEN_RATIO ? wanted.unit() : carried;
            Vec bend = out.minus(in).unit();
            double stretch = closed || (i > 0 && i < last) ? 1 / z.dot(in) - 1 : 0;
            Vec y = z.cross(x);
            frames.add(new Transform(
                    x.plus(bend, stretch * x.dot(bend)),
                    y.plus(bend, stretch * y.dot(bend)),
                    z,
                    samples.get(i).point()));
            carried = carry(x, z, out);
            heading = out;
        }
        return frames;
    }

    private static Vec chord(List<Curve.Sample> samples, int from) {
        return samples.get(from + 1).point().minus(samples.get(from).point()).unit();
    }

    /** Turns a vector at right angles to one direction by the least turn that takes that direction to another. */
    private static Vec carry(Vec vector, Vec from, Vec to) {
        return vector.plus(from.plus(to), -vector.dot(to) / (1 + from.dot(to))).unit();
    }
}

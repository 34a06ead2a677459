package org.ifcgraph.geometry.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Extrusions, revolutions and sweeps of regions. Each gives a closed solid. */
public final class Sweeps {
    /** A profile may cross its axis of revolution by this share of its width, because exporters round the axis. */
    private static final double OVER_THE_AXIS = 1e-3;

    private Sweeps() {}

    /** Builds a solid of each region in turn. */
    public static Polyhedron each(int regions, WorkBudget budget, ObjIntConsumer<MeshBuilder> loft) {
        if (regions == 1) {
            MeshBuilder mesh = new MeshBuilder(budget);
            loft.accept(mesh, 0);
            return mesh.build().asSolid();
        }
        MeshBuilder all = new MeshBuilder(budget);
        for (int i = 0; i < regions; i++) {
            MeshBuilder mesh = new MeshBuilder(budget);
            loft.accept(mesh, i);
            all.add(mesh.build().asSolid(), false);
        }
        return all.build().asSolid();
    }

    /** The profile in each frame in turn, changing evenly into the end's. */
    public static Polyhedron through(
            List<Region> profile, List<Region> end, List<Transform> frames, WorkBudget budget) {
        if (profile.size() != end.size()) {
            throw new GeometryException("its profiles have different numbers of pieces");
        }
        return each(profile.size(), budget, (mesh, piece) -> {
            boolean tapered = !profile.get(piece).equals(end.get(piece));
            List<Region> ends = List.of(profile.get(piece), end.get(piece));
            List<Region> matched = tapered ? Loft.matched(ends) : ends;
            List<double[]> sections = new ArrayList<>(frames.size());
            for (Transform frame : frames) {
                double[] section = matched.get(0).placed(frame);
                Limits.require(
                        4.0 * frames.size() * section.length / 3, Limits.CORNERS, "corners of faces in one solid");
                sections.add(
                        tapered
                                ? Loft.blend(
                                        section, matched.get(1).placed(frame), sections.size() / (frames.size() - 1.0))
                                : section);
            }
            Loft.solid(mesh, matched.get(0), matched.get(1), sections, budget);
        });
    }

    /**
     * The profile moved straight, changing evenly into the end's.
     *
     * @param way in the frame's coordinates
     */
    public static Polyhedron extruded(
            List<Region> profile, List<Region> end, Transform frame, Vec way, WorkBudget budget) {
        return through(profile, end, List.of(frame, frame.movedTo(frame.point(way))), budget);
    }

    /**
     * The profile turned by an angle in radians, changing evenly into the end's.
     *
     * @param axis its origin and Z axis, in the frame's coordinates
     */
    public static Polyhedron revolved(
            List<Region> profile,
            List<Region> end,
            Transform frame,
            Transform axis,
            double angle,
            ChordTolerance fineness,
            WorkBudget budget) {
        Vec outward = axis.z().cross(Vec.Z).unit();
        double least = 0;
        double most = 0;
        for (Region region : Stream.concat(profile.stream(), end.stream()).toList()) {
            double[] ring = region.rings().get(0);
            for (int i = 0; i < ring.length; i += 2) {
                double radius =
                        new Vec(ring[i], ring[i + 1], 0).minus(axis.at()).dot(outward);
                least = Math.min(least, radius);
                most = Math.max(most, radius);
            }
        }
        if (Math.min(most, -least) > Tolerances.JOINT + OVER_THE_AXIS * (most - least)) {
            throw new GeometryException("its profile lies on both sides of its axis");
        }
        double sweep =
                Math.abs(angle) > 2 * Math.PI - Tolerances.WRITTEN_RATIO ? Math.copySign(2 * Math.PI, angle) : angle;
        int chords = fineness.chords(Math.max(most, -least), sweep);
        List<Transform> frames = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            double turn = i == chords && Math.abs(sweep) == 2 * Math.PI ? 0 : sweep * i / chords;
            Vec z = axis.z();
            frames.add(frame.after(new Transform(
                    Vec.X.turned(z, turn),
                    Vec.Y.turned(z, turn),
                    Vec.Z.turned(z, turn),
                    axis.at().minus(axis.at().turned(z, turn)))));
        }
        return through(profile, end, frames, budget);
    }

    public static double[] rectangle(double minX, double minY, double maxX, double maxY) {
        return new double[] {minX, minY, maxX, minY, maxX, maxY, minX, maxY};
    }

    public static double[] ellipse(double a, double b, int chords) {
        double[] xy = new double[2 * chords];
        for (int i = 0; i < chords; i++) {
            xy[2 * i] = a * Math.cos(2 * Math.PI * i / chords);
            xy[2 * i + 1] = b * Math.sin(2 * Math.PI * i / chords);
        }
        return xy;
    }

    /** A ring moved straight along a frame's Z axis, from one height to another. */
    public static Polyhedron prism(double[] ring, Transform frame, double from, double to, WorkBudget budget) {
        List<Region> profile = List.of(Region.of(ring));
        return extruded(profile, profile, frame.movedTo(frame.point(0, 0, from)), new Vec(0, 0, to - from), budget);
    }
}

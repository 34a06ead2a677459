package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.Polyline;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.surface.Surface;
import org.ifcgraph.geometry.internal.sweep.Loft;
import org.ifcgraph.geometry.internal.sweep.SweepFrames;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Extrusions, revolutions, and sweeps along a directrix. */
record SweptSolids(ShapeContext context) {
    /** A disk of 36 chords loses half a percent of its area. Reinforcement has very many disks. */
    private static final double DISK_ANGLE = Math.PI / 18;

    private Polyhedron swept(Instance solid, BiFunction<List<Region>, List<Region>, Polyhedron> sweep) {
        List<Region> profile = new Profiles(context).of(Attributes.required(solid, "SweptArea"));
        Instance end = Attributes.optional(solid, "EndSweptArea");
        return sweep.apply(profile, end == null ? profile : new Profiles(context).of(end));
    }

    Polyhedron extruded(Instance solid) {
        Transform frame = new Frames(context).of(solid, "Position");
        Vec way = Attributes.direction(Attributes.required(solid, "ExtrudedDirection"))
                .times(context.length(solid, "Depth"));
        Instance area = Attributes.required(solid, "SweptArea");
        if (Profiles.isOpen(area)) {
            double[] line = Vec.flat(new Profiles(context).curve(area).points(context.fineness()));
            MeshBuilder mesh = new MeshBuilder(context.budget());
            Loft.sheet(
                    mesh,
                    List.of(frame.points(line), frame.movedTo(frame.point(way)).points(line)));
            return mesh.build();
        }
        return swept(solid, (profile, end) -> Sweeps.extruded(profile, end, frame, way, context.budget()));
    }

    Polyhedron revolved(Instance solid) {
        Transform frame = new Frames(context).of(solid, "Position");
        Transform axis = new Frames(context).of(Attributes.required(solid, "Axis"));
        double given = Attributes.number(solid, "Angle");
        // As for trimmed curves: more than two turns in radians can only be degrees.
        double angle = context.settings().radians() == 1 && Math.abs(given) > 4.001 * Math.PI
                ? Math.toRadians(given)
                : context.angle(solid, "Angle");
        return swept(
                solid,
                (profile, end) ->
                        Sweeps.revolved(profile, end, frame, axis, angle, context.fineness(), context.budget()));
    }

    Polyhedron disk(Instance solid) {
        double radius = context.size(solid, "Radius");
        double inner = context.size(solid, "InnerRadius", 0);
        if (inner >= radius) {
            throw new GeometryException("its Radius is not above its InnerRadius, or zero");
        }
        Curve directrix = new Curves(context).directrix(solid);
        double fillet = context.size(solid, "FilletRadius", 0);
        List<Vec> corners = fillet > 0 ? directrix.points(context.fineness()) : List.of();
        Curve path = corners.size() > 2 ? Polyline.rounded(corners, fillet) : directrix;
        int chords = new ChordTolerance(DISK_ANGLE, context.fineness().sag()).chords(radius, 2 * Math.PI);
        List<double[]> rings = new ArrayList<>(List.of(Sweeps.ellipse(radius, radius, chords)));
        if (inner > 0) {
            rings.add(Sweeps.ellipse(inner, inner, chords));
        }
        List<Region> disk = List.of(new Region(rings));
        return Sweeps.through(
                disk,
                disk,
                SweepFrames.frames(path, context.fineness(), (sample, carried) -> carried),
                context.budget());
    }

    /** The profile's X axis follows a fixed direction, or a surface's normal. */
    Polyhedron guided(Instance solid) {
        Transform frame = new Frames(context).of(solid, "Position");
        Curve directrix = new Curves(context).directrix(solid);
        Instance reference = Attributes.optional(solid, "ReferenceSurface");
        SweepFrames.Guide guide;
        if (reference != null) {
            Surface surface = new Surfaces(context).of(reference);
            guide = (sample, carried) -> Surfaces.normal(surface, sample.point());
        } else {
            Vec fixed = Attributes.direction(Attributes.required(solid, "FixedReference"));
            boolean leaning = solid.isA("IfcDirectrixDerivedReferenceSweptAreaSolid");
            guide = (sample, carried) ->
                    leaning ? fixed.turned(directrix.tangent(sample.t()), -directrix.lean(sample.t())) : fixed;
        }
        List<Transform> frames = SweepFrames.frames(directrix, context.fineness(), guide).stream()
                .map(frame::after)
                .toList();
        return swept(solid, (profile, end) -> Sweeps.through(profile, end, frames, context.budget()));
    }
}

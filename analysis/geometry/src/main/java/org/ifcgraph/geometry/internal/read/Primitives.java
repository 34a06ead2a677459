package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** The blocks, cylinders, cones, pyramids and spheres of constructive solid geometry. */
record Primitives(ShapeContext context) {

    Polyhedron of(Instance primitive) {
        Transform frame = new Frames(context).of(primitive, "Position");
        return switch (primitive.ifcType()) {
            case "IfcBlock" ->
                Sweeps.prism(base(primitive), frame, 0, context.size(primitive, "ZLength"), context.budget());
            case "IfcRightCircularCylinder" ->
                Sweeps.prism(
                        circle(context.size(primitive, "Radius")),
                        frame,
                        0,
                        context.size(primitive, "Height"),
                        context.budget());
            case "IfcRightCircularCone" ->
                pointed(
                        circle(context.size(primitive, "BottomRadius")),
                        frame,
                        new Vec(0, 0, context.size(primitive, "Height")));
            case "IfcRectangularPyramid" ->
                pointed(
                        base(primitive),
                        frame,
                        new Vec(
                                context.size(primitive, "XLength") / 2,
                                context.size(primitive, "YLength") / 2,
                                context.size(primitive, "Height")));
            case "IfcSphere" -> sphere(context.size(primitive, "Radius"), frame);
            default -> throw Attributes.unknown(primitive, "solid");
        };
    }

    private double[] base(Instance primitive) {
        return Sweeps.rectangle(0, 0, context.size(primitive, "XLength"), context.size(primitive, "YLength"));
    }

    private double[] circle(double radius) {
        return Sweeps.ellipse(radius, radius, context.fineness().chords(radius, 2 * Math.PI));
    }

    private Polyhedron pointed(double[] base, Transform frame, Vec tip) {
        List<Region> profile = List.of(Region.of(base));
        return Sweeps.through(
                profile,
                profile,
                List.of(frame, new Transform(Vec.ZERO, Vec.ZERO, Vec.ZERO, frame.point(tip))),
                context.budget());
    }

    private Polyhedron sphere(double radius, Transform frame) {
        int chords = context.fineness().chords(radius, Math.PI);
        List<Transform> parallels = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            double share = i == chords ? 0 : Math.sin(Math.PI * i / chords);
            parallels.add(new Transform(
                    frame.x().times(share),
                    frame.y().times(share),
                    frame.z(),
                    frame.point(0, 0, -radius * Math.cos(Math.PI * i / chords))));
        }
        List<Region> profile = List.of(Region.of(circle(radius)));
        return Sweeps.through(profile, profile, parallels, context.budget());
    }
}

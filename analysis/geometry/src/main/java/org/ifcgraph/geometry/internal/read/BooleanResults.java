package org.ifcgraph.geometry.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.geometry.internal.cut.Booleans;
import org.ifcgraph.geometry.internal.cut.Operator;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Boolean results. A half space becomes a prism that reaches well past the solid that it meets. */
record BooleanResults(ShapeContext context) {
    private static final double MARGIN = 0.37;

    /** @param reach what a half space in it must cover, or an empty box if nothing bounds it yet */
    Polyhedron of(Instance result, Bounds reach) {
        // Exporters chain thousands of cuts through the first operand, so that chain is a loop and no recursion.
        Set<Instance> chain = new LinkedHashSet<>();
        Instance first = result;
        while (first.isA("IfcBooleanResult")) {
            if (!chain.add(first)) {
                throw new GeometryException(first, "it is defined by way of itself");
            }
            first = Attributes.required(first, "FirstOperand");
        }
        List<Instance> results = new ArrayList<>(chain);
        Collections.reverse(results);
        boolean swapped =
                first.isA("IfcHalfSpaceSolid") && reach.isEmpty() && operator(results.get(0)) == Operator.INTERSECTION;
        Polyhedron solid = operand(swapped ? Attributes.required(results.get(0), "SecondOperand") : first, reach);
        Bounds bounds = new Bounds(solid.vertices());
        List<Booleans.Step> steps = new ArrayList<>();
        for (Instance each : results) {
            Instance second = swapped && steps.isEmpty() ? first : Attributes.required(each, "SecondOperand");
            Operator operator = operator(each);
            Polyhedron operand = operand(second, operator == Operator.UNION ? reach : bounds);
            if (operator == Operator.UNION) {
                bounds.add(new Bounds(operand.vertices()));
            }
            context.budget().spend(20_000);
            steps.add(new Booleans.Step(operator, operand, second));
        }
        return Booleans.apply(solid, steps, context.settings().precision(), context.budget());
    }

    private static Operator operator(Instance result) {
        return switch (requireNonNullElse(result.text("Operator"), "")) {
            case "DIFFERENCE" -> Operator.DIFFERENCE;
            case "INTERSECTION" -> Operator.INTERSECTION;
            case "UNION" -> Operator.UNION;
            default -> throw Attributes.missing(result, "Operator");
        };
    }

    private Polyhedron operand(Instance operand, Bounds reach) {
        if (operand.isA("IfcHalfSpaceSolid")) {
            return context.within(operand, () -> halfSpace(operand, reach));
        }
        return operand.isA("IfcBooleanResult")
                ? context.within(operand, () -> of(operand, reach))
                : new Solids(context).of(operand);
    }

    private Polyhedron halfSpace(Instance half, Bounds reach) {
        if (reach.isEmpty()) {
            throw new GeometryException("it has no ends, and no solid bounds it");
        }
        Instance surface = Attributes.required(half, "BaseSurface");
        if (!surface.ifcType().equals("IfcPlane")) {
            throw Attributes.unknown(surface, "base for a half space");
        }
        Transform plane = new Frames(context).of(surface, "Position");
        // If the flag agrees, the normal points away from the material.
        Transform outward = Attributes.holds(half, "AgreementFlag")
                ? plane
                : new Transform(plane.y(), plane.x(), plane.z().times(-1), plane.at());
        if (!half.isA("IfcPolygonalBoundedHalfSpace")) {
            return below(outward, reach);
        }
        Transform frame = new Frames(context).of(half, "Position");
        double[] ring =
                Profiles.ring(new Curves(context).of(half, "PolygonalBoundary").points(context.fineness()));
        if (ring.length < 6) {
            throw Attributes.missing(half, "PolygonalBoundary");
        }
        Bounds local = reach.in(frame.inverse());
        List<Region> outline = Region.checked(List.of(ring));
        Polyhedron prism = Sweeps.extruded(
                outline,
                outline,
                frame.movedTo(frame.point(0, 0, local.minZ - MARGIN)),
                new Vec(0, 0, local.maxZ - local.minZ + 2 * MARGIN),
                context.budget());
        return Booleans.apply(
                prism,
                List.of(new Booleans.Step(Operator.INTERSECTION, below(outward, new Bounds(prism.vertices())), half)),
                context.settings().precision(),
                context.budget());
    }

    private Polyhedron below(Transform plane, Bounds reach) {
        Bounds local = reach.in(plane.inverse());
        double top = Math.min(0, local.maxZ + MARGIN);
        return Sweeps.prism(
                Sweeps.rectangle(local.minX - MARGIN, local.minY - MARGIN, local.maxX + MARGIN, local.maxY + MARGIN),
                plane,
                Math.min(top, local.minZ) - MARGIN,
                top,
                context.budget());
    }
}

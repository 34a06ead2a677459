package org.ifcgraph.geometry.internal.read;

import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Frame;
import org.jspecify.annotations.Nullable;

/** Axis placements and transformation operators. */
public record Frames(ShapeContext context) {

    /** The placement in an attribute, or none at all if that is not set. */
    public Transform of(Instance owner, String attribute) {
        Instance placement = Attributes.optional(owner, attribute);
        return placement == null ? Transform.IDENTITY : of(placement);
    }

    Transform of(Instance placement) {
        Vec axis = Attributes.direction(placement, "Axis");
        Vec reference = Attributes.direction(placement, "RefDirection");
        Instance location = Attributes.required(placement, "Location");
        if (location.ifcType().equals("IfcPointByDistanceExpression")) {
            return context.within(location, () -> new Alignments(context).frameAt(location))
                    .after(axes(Vec.ZERO, axis, reference));
        }
        return axes(context.point(location), axis, reference);
    }

    /** By the same rule as an object's origin. */
    static Transform axes(Vec at, @Nullable Vec axis, @Nullable Vec reference) {
        if (axis == null && reference == null) {
            return Transform.IDENTITY.movedTo(at);
        }
        Frame frame = Frame.of(
                at.toVector(), axis == null ? null : axis.toVector(), reference == null ? null : reference.toVector());
        return new Transform(Vec.of(frame.x()), Vec.of(frame.y()), Vec.of(frame.z()), at);
    }

    /** As the standard's IfcBaseAxis has it: the second axis decides whether it mirrors. */
    public Transform operator(Instance operator) {
        Vec first = Attributes.direction(operator, "Axis1");
        Vec second = Attributes.direction(operator, "Axis2");
        boolean flat = operator.isA("IfcCartesianTransformationOperator2D");
        if (flat && first == null && second != null) {
            first = second.cross(Vec.Z);
        }
        Transform axes = axes(context.point(operator, "LocalOrigin"), Attributes.direction(operator, "Axis3"), first);
        // IfcSecondProjAxis takes the Y axis for a missing Axis2 in three dimensions, so such an operator can mirror
        // too.
        Vec towards = second != null ? second : flat ? axes.y() : Vec.Y;
        boolean mirrored = towards.dot(axes.y()) < -Tolerances.RELATIVE;
        double scale = Attributes.number(operator, "Scale", 1);
        Transform transform = new Transform(
                axes.x().times(scale),
                axes.y().times(Attributes.number(operator, "Scale2", scale) * (mirrored ? -1 : 1)),
                axes.z().times(flat ? 1 : Attributes.number(operator, "Scale3", scale)),
                axes.at());
        if (!(Math.abs(transform.determinant()) > 0 && Double.isFinite(transform.determinant()))) {
            throw new GeometryException(operator, "it scales by zero, or beyond any number");
        }
        return transform;
    }
}

package org.ifcgraph.geometry.internal.product;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.internal.cut.Booleans;
import org.ifcgraph.geometry.internal.cut.Operator;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.read.Attributes;
import org.ifcgraph.geometry.internal.read.ObjectPlacements;
import org.ifcgraph.geometry.internal.read.ShapeContext;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.Units;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.TopologyException;

/** Gives products their shapes. For one thread. */
final class ShapeBuilder {
    /** An angle unit within this share of a degree is a degree. Some files write it as 0.0175 radians. */
    private static final double ROUNDED_DEGREE = 3e-3;

    /** What the threads of one run share. */
    record SharedState(Transform into, BodyBuilder bodies, LruCache<Long, MeasuredShape> parts) {
        SharedState(Transform into, boolean coloured) {
            this(into, new BodyBuilder(coloured), new LruCache<>(2_000_000, shape -> shape.corners() + 100));
        }
    }

    private final SharedState shared;
    private final Units units;
    private final Schema schema;
    private final ObjectPlacements placements = new ObjectPlacements();
    private final Set<Instance> openWholes = new HashSet<>();

    ShapeBuilder(Instances instances, SharedState shared) {
        this.shared = shared;
        this.schema = instances.model().schema();
        this.units = new ObjectRules(instances).units();
    }

    /** Null if it has neither a body nor parts that have one. */
    @Nullable
    MeasuredShape of(Instance given) {
        Instance product = UnknownProduct.recognise(given, schema);
        if (!product.isA("IfcProduct")) {
            return null;
        }
        MeasuredShape known = shared.parts().get(product.stepId());
        if (known != null) {
            return known;
        }
        List<Instance> wholes = wholes(product);
        MeasuredShape shape = guarded(product, wholes);
        // A whole needs its parts' boxes, before or after their own turn.
        return shape == null || wholes.isEmpty() ? shape : shared.parts().keep(product.stepId(), shape);
    }

    private @Nullable MeasuredShape guarded(Instance product, List<Instance> wholes) {
        try {
            List<Instance> body = Representations.body(product);
            body = body.isEmpty() ? Representations.reference(product) : body;
            // An annotation, a grid or an alignment may well be only curves. For an element or a space that is a
            // problem.
            boolean curvesOnly = !canBeWhole(product) && body.stream().noneMatch(Representations::hasFaces);
            return body.isEmpty() || curvesOnly ? whole(product) : shaped(product, body, wholes);
        } catch (GeometryException e) {
            return MeasuredShape.failed(Refs.of(product), e.in(product).getMessage());
        } catch (TopologyException | ArithmeticException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return MeasuredShape.failed(
                    Refs.of(product),
                    product + ": its geometry is degenerate in a way that is not provided for (" + e.getMessage()
                            + ")");
        }
    }

    private ShapeContext context(Instance product, Instance body) {
        Scale length = units.assigned("LENGTHUNIT", product);
        Scale angle = units.assigned("PLANEANGLEUNIT", product);
        if (!length.convertible() || !(length.factor() > 0 && Double.isFinite(length.factor()))) {
            throw new GeometryException("the model's unit of length cannot be converted to metres");
        }
        boolean stated = angle.stated() && angle.convertible() && angle.factor() > 0 && Double.isFinite(angle.factor());
        // Files round a degree to a few digits, and 360 of them must still close a circle.
        double radians = !stated
                ? 1
                : Math.abs(Math.toDegrees(angle.factor()) - 1) < ROUNDED_DEGREE ? Math.PI / 180 : angle.factor();
        return new ShapeContext(new ShapeContext.Settings(
                length.factor(),
                radians,
                stated,
                Math.min(Tolerances.COARSEST_PRECISION, Representations.precision(body) * length.factor()),
                ChordTolerance.USUAL));
    }

    private MeasuredShape shaped(Instance product, List<Instance> body, List<Instance> wholes) {
        ShapeContext context = context(product, body.get(0));
        Transform placement = placements.of(product, context);
        BodyBuilder.Placed placed = shared.bodies().of(body, context);
        if (placed.assembly().pieces().isEmpty()) {
            throw new GeometryException(body.get(0), "it has no solid and no surface, or none is left after its cuts");
        }
        Optional<Colour> colour = placed.colour();
        if (colour.isEmpty()
                && shared.bodies().isColoured()
                && placed.assembly().pieces().stream()
                        .anyMatch(piece -> piece.colour().isEmpty())) {
            colour = Styles.ofMaterial(product);
        }
        List<Booleans.Step> openings = openings(product, wholes, placement, context);
        Transform target = shared.into().after(placement);
        if (openings.isEmpty()) {
            return MeasuredShape.of(Refs.of(product), placed.assembly(), target.after(placed.transform()), colour);
        }
        Assembly rest = cut(placed, openings, context);
        return rest.pieces().isEmpty()
                ? MeasuredShape.nothing(
                        Refs.of(product), product + ": its openings leave nothing of it, so it has no box")
                : MeasuredShape.of(Refs.of(product), rest, target, colour);
    }

    /** The elements and spaces that it is a part of, nearest first. */
    private static List<Instance> wholes(Instance product) {
        List<Instance> wholes = new ArrayList<>(0);
        for (int at = -1; at < wholes.size() && at < Limits.NESTING; at++) {
            for (Instance whole : Parents.AGGREGATED.above(at < 0 ? product : wholes.get(at))) {
                if (canBeWhole(whole) && !whole.equals(product) && !wholes.contains(whole)) {
                    wholes.add(whole);
                }
            }
        }
        return wholes;
    }

    /** A storey or a building is more than the spaces that it aggregates, so their box would mislead. */
    private static boolean canBeWhole(Instance instance) {
        return instance.isA("IfcElement") || instance.isA("IfcSpace");
    }

    /** In the product's own coordinates, where a far site costs no digits. */
    private List<Booleans.Step> openings(
            Instance product, List<Instance> wholes, Transform placement, ShapeContext context) {
        List<Booleans.Step> steps = new ArrayList<>(0);
        Set<Instance> seen = new HashSet<>(0);
        for (int at = -1; at < wholes.size() && !product.isA("IfcFeatureElementSubtraction"); at++) {
            for (Instance voids :
                    (at < 0 ? product : wholes.get(at)).referrers("IfcRelVoidsElement", "RelatingBuildingElement")) {
                Instance related = Attributes.optional(voids, "RelatedOpeningElement");
                Instance opening = related == null ? null : UnknownProduct.recognise(related, schema);
                // The standard has an earthworks cut shown beside the ground, and not taken out of it.
                if (opening == null || opening.isA("IfcEarthworksCut") || !seen.add(opening)) {
                    continue;
                }
                try {
                    BodyBuilder.Placed placed = shared.bodies().of(Representations.body(opening), context);
                    for (PlacedMesh piece : placed.assembly().pieces()) {
                        Transform relative = placement
                                .from(placements.of(opening, context))
                                .after(placed.transform())
                                .after(piece.transform());
                        context.budget().spend(20L * piece.polyhedron().cornerCount());
                        steps.add(new Booleans.Step(
                                Operator.DIFFERENCE, piece.polyhedron().moved(relative), opening));
                    }
                } catch (GeometryException e) {
                    throw new GeometryException(
                            opening,
                            "this opening cannot be made. " + e.in(opening).getMessage());
                }
            }
        }
        return steps;
    }

    private static Assembly cut(BodyBuilder.Placed placed, List<Booleans.Step> openings, ShapeContext context) {
        WorkBudget budget = context.budget();
        List<Bounds> reaches = new ArrayList<>();
        openings.forEach(step -> reaches.add(new Bounds(step.operand().vertices())));
        List<PlacedMesh> pieces = new ArrayList<>();
        for (PlacedMesh local : placed.assembly().pieces()) {
            PlacedMesh piece = local.in(placed.transform(), Optional.empty());
            Bounds bounds =
                    new Bounds(piece.transform().points(piece.polyhedron().vertices()));
            budget.spend(openings.size());
            List<Booleans.Step> near = new ArrayList<>();
            for (int i = 0; i < openings.size(); i++) {
                if (reaches.get(i).meets(bounds, Tolerances.JOINT)) {
                    near.add(openings.get(i));
                }
            }
            PlacedMesh rest = near.isEmpty()
                    ? piece
                    : new PlacedMesh(
                            Booleans.apply(
                                    piece.polyhedron().moved(piece.transform()),
                                    near,
                                    context.settings().precision(),
                                    budget),
                            Transform.IDENTITY,
                            piece.colour());
            if (rest.polyhedron().faces() > 0) {
                pieces.add(rest);
            }
        }
        return new Assembly(pieces);
    }

    private @Nullable MeasuredShape whole(Instance product) {
        if (!canBeWhole(product) || openWholes.contains(product)) {
            return null;
        }
        Limits.require(openWholes.size() + 1, Limits.NESTING, "levels of nesting");
        openWholes.add(product);
        try {
            Box box = null;
            for (Instance aggregates : product.referrers("IfcRelAggregates", "RelatingObject")) {
                for (Instance part : Attributes.all(aggregates, "RelatedObjects")) {
                    MeasuredShape shape = UnknownProduct.recognise(part, schema).isA("IfcFeatureElementSubtraction")
                            ? null
                            : of(part);
                    if (shape != null
                            && shape.problem().isPresent()
                            && shape.volume().isEmpty()) {
                        throw new GeometryException(
                                part,
                                "this part cannot be made. " + shape.problem().get());
                    }
                    if (shape != null && shape.box().isPresent()) {
                        box = box == null
                                ? shape.box().orElseThrow()
                                : box.union(shape.box().orElseThrow());
                    }
                }
            }
            return box == null ? null : MeasuredShape.whole(Refs.of(product), box);
        } finally {
            openWholes.remove(product);
        }
    }
}

package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Follows local, grid and linear placements up to the model's coordinates. For one thread. */
public final class ObjectPlacements {
    private static final int MOST_KEPT = 20_000;

    /** Unit vectors this near are the same direction, written with different rounding. */
    private static final double SAME_DIRECTION = 1e-4;

    /** The placements that others are relative to, and the curves that they lie along. */
    private final Map<Long, Transform> known = new HashMap<>();

    private final Map<Long, Curve> curves = new HashMap<>();
    private double metres;

    public Transform of(Instance product, ShapeContext context) {
        if (metres != context.settings().metres() || known.size() + curves.size() > MOST_KEPT) {
            known.clear();
            curves.clear();
            metres = context.settings().metres();
        }
        Set<Instance> chain = new LinkedHashSet<>();
        Transform frame = Transform.IDENTITY;
        for (Instance link = Attributes.optional(product, "ObjectPlacement"); link != null; link = above(link)) {
            Transform found = known.get(link.stepId());
            if (found != null) {
                frame = found;
                break;
            }
            if (!chain.add(link)) {
                throw new GeometryException(link, "it is placed relative to itself");
            }
        }
        List<Instance> links = new ArrayList<>(chain);
        for (int i = links.size() - 1; i >= 0; i--) {
            Instance link = links.get(i);
            frame = frame.after(context.within(link, () -> own(link, context)));
            if (i > 0) {
                known.put(link.stepId(), frame);
            }
        }
        return frame;
    }

    private static @Nullable Instance above(Instance placement) {
        Instance above = Attributes.optional(placement, "PlacementRelTo");
        if (placement.ifcType().equals("IfcGridPlacement")) {
            Instance grid = Grids.gridOf(placement);
            return grid == null ? above : Attributes.optional(grid, "ObjectPlacement");
        }
        // Before IFC4.3 a linear placement had its curve in this attribute.
        return above != null && above.isA("IfcCurve") ? null : above;
    }

    private Transform own(Instance placement, ShapeContext context) {
        Frames frames = new Frames(context);
        return switch (placement.ifcType()) {
            case "IfcLocalPlacement" -> frames.of(Attributes.required(placement, "RelativePlacement"));
            case "IfcGridPlacement" -> new Grids(context).frame(placement);
            case "IfcLinearPlacement" -> {
                try {
                    Instance axes = Attributes.required(placement, "RelativePlacement");
                    Transform frame = linear(axes, context);
                    Transform global = Frames.axes(
                            frame.at(), Attributes.direction(axes, "Axis"), Attributes.direction(axes, "RefDirection"));
                    yield hasGlobalDirections(placement, axes, global, frames) ? global : frame;
                } catch (GeometryException e) {
                    if (placement.target("CartesianPosition") == null) {
                        throw e;
                    }
                    yield frames.of(placement, "CartesianPosition");
                }
            }
            default -> throw Attributes.unknown(placement, "placement");
        };
    }

    /**
     * The standard gives the directions of a linear placement relative to the curve. Some exporters write them in global terms, which shows
     * when the placement's CartesianPosition has the very same directions.
     */
    private static boolean hasGlobalDirections(Instance placement, Instance axes, Transform global, Frames frames) {
        if (placement.target("CartesianPosition") == null
                || (axes.target("Axis") == null && axes.target("RefDirection") == null)) {
            return false;
        }
        Transform stated = frames.of(placement, "CartesianPosition");
        return stated.x().distance(global.x()) + stated.z().distance(global.z()) < SAME_DIRECTION;
    }

    private Transform linear(Instance axes, ShapeContext context) {
        Instance location = Attributes.required(axes, "Location");
        Instance basis = Attributes.required(location, "BasisCurve");
        Curve curve = curves.computeIfAbsent(basis.stepId(), any -> new Curves(context).of(basis));
        return new Alignments(context).frameOf(axes, curve);
    }
}

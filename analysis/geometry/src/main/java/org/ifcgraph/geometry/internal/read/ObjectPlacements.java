package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.math.Unmakeable;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Follows local, grid and linear placements up to the model's coordinates. For one thread. */
public final class ObjectPlacements {
    private static final int MOST_KEPT = 20_000;

    /** The placements that others are relative to, and the curves that they lie along. */
    private final Map<Long, Transform> known = new HashMap<>();

    private final Map<Long, Curve> curves = new HashMap<>();
    private double metres;

    public Transform of(Instance product, Reading reading) {
        if (metres != reading.setting().metres() || known.size() + curves.size() > MOST_KEPT) {
            known.clear();
            curves.clear();
            metres = reading.setting().metres();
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
                throw new Unmakeable(link, "it is placed relative to itself");
            }
        }
        List<Instance> links = new ArrayList<>(chain);
        for (int i = links.size() - 1; i >= 0; i--) {
            Instance link = links.get(i);
            frame = frame.after(reading.within(link, () -> own(link, reading)));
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

    private Transform own(Instance placement, Reading reading) {
        Frames frames = new Frames(reading);
        return switch (placement.ifcType()) {
            case "IfcLocalPlacement" -> frames.of(Attributes.required(placement, "RelativePlacement"));
            case "IfcGridPlacement" -> new Grids(reading).frame(placement);
            case "IfcLinearPlacement" -> {
                try {
                    yield linear(Attributes.required(placement, "RelativePlacement"), reading);
                } catch (Unmakeable e) {
                    if (placement.target("CartesianPosition") == null) {
                        throw e;
                    }
                    yield frames.of(placement, "CartesianPosition");
                }
            }
            default -> throw Attributes.unknown(placement, "placement");
        };
    }

    private Transform linear(Instance axes, Reading reading) {
        Instance location = Attributes.required(axes, "Location");
        Instance basis = Attributes.required(location, "BasisCurve");
        Curve curve = curves.computeIfAbsent(basis.stepId(), any -> new Curves(reading).of(basis));
        return new Alignments(reading).frameOf(axes, curve);
    }
}

package org.ifcgraph.objects.shared.rule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.unit.Scale;
import org.jspecify.annotations.Nullable;

/** Follows a placement through its whole chain. */
public final class Placements {
    private final Units units;

    /** Caches the frames of placements that others are relative to, in the file's length unit. */
    private final Map<Long, Optional<Frame>> known = new HashMap<>();

    Placements(Units units) {
        this.units = units;
    }

    /**
     * An object's frame in the model's coordinates, in metres. Empty if the chain is broken or cyclic, or passes through a
     * grid placement or a linear one with no CartesianPosition.
     */
    public Optional<Frame> of(Instance object) {
        Instance placement = object.target("ObjectPlacement");
        if (placement == null) {
            return Optional.empty();
        }
        Scale length = units.assigned("LENGTHUNIT", object);
        return chain(placement)
                .map(frame -> new Frame(frame.at().times(length.factor()), frame.x(), frame.y(), frame.z()))
                .filter(frame ->
                        length.convertible() && Double.isFinite(frame.at().length()));
    }

    private Optional<Frame> chain(Instance first) {
        Deque<Instance> open = new ArrayDeque<>();
        Set<Instance> visited = new HashSet<>();
        Optional<Frame> frame = Optional.of(Frame.WORLD);
        for (Instance link = first; link != null; link = link.target("PlacementRelTo")) {
            if (known.containsKey(link.stepId()) || !visited.add(link)) {
                frame = known.getOrDefault(link.stepId(), Optional.empty());
                break;
            }
            open.push(link);
        }
        for (Instance link : open) {
            frame = frame.flatMap(outer -> own(link).map(outer::place));
            if (!link.equals(first)) {
                known.put(link.stepId(), frame);
            }
        }
        return frame;
    }

    private static Optional<Frame> own(Instance placement) {
        Instance axes =
                placement.target(placement.isA("IfcLocalPlacement") ? "RelativePlacement" : "CartesianPosition");
        Frame.Vector at = axes == null ? null : vector(axes.target("Location"), "Coordinates");
        if (axes == null || at == null || placement.dangles("PlacementRelTo")) {
            return Optional.empty();
        }
        return Optional.of(Frame.of(
                at,
                vector(axes.target("Axis"), "DirectionRatios"),
                vector(axes.target("RefDirection"), "DirectionRatios")));
    }

    private static Frame.@Nullable Vector vector(@Nullable Instance owner, String attribute) {
        if (owner == null || !(owner.get(attribute) instanceof List<?> numbers) || numbers.isEmpty()) {
            return null;
        }
        double[] parts = new double[3];
        for (int i = 0; i < Math.min(3, numbers.size()); i++) {
            if (!(numbers.get(i) instanceof Number number)) {
                return null;
            }
            parts[i] = number.doubleValue();
        }
        return new Frame.Vector(parts[0], parts[1], parts[2]);
    }
}

package org.ifcgraph.editor.internal.part;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Before IFC4, every placement must belong to a product. So if a kept product is placed relative to one that is left out, as a door is to its
 * wall, its placement is rewritten relative to the nearest kept one.
 */
final class PlacementRebase {
    /** A longer chain of placements is a cycle. */
    private static final int MAX_CHAIN = 1000;

    private final Map<Long, Patch.Line> lines = new HashMap<>();
    private long nextId;

    private PlacementRebase(long nextId) {
        this.nextId = nextId;
    }

    /** The changed placements, and the new instances that they use. */
    static Map<Long, Patch.Line> of(Instances instances, long[] objects) {
        if (!instances.model().edition().startsWith("IFC2X")) {
            return Map.of();
        }
        Set<Instance> placements = new LinkedHashSet<>();
        for (Instance object : instances.withStepIds(objects)) {
            placements.addAll(object.targets("ObjectPlacement"));
        }
        List<Instance> orphans = placements.stream()
                .filter(each ->
                        each.targets("PlacementRelTo").stream().anyMatch(parent -> !placements.contains(parent)))
                .toList();
        if (orphans.isEmpty()) {
            return Map.of();
        }
        PlacementRebase rebase = new PlacementRebase(1
                + Arrays.stream(instances.stepIds(List.of(Names.INSTANCE)))
                        .max()
                        .orElse(0));
        orphans.forEach(placement -> rebase.rebase(placement, placements));
        return rebase.lines;
    }

    private void rebase(Instance placement, Set<Instance> kept) {
        Frame frame = local(placement);
        Instance parent = placement.target("PlacementRelTo");
        for (int i = 0;
                parent != null && !kept.contains(parent) && parent.isA("IfcLocalPlacement") && i < MAX_CHAIN;
                i++) {
            Frame outer = local(parent);
            frame = new Frame(
                    outer.at().plus(turned(frame.at(), outer)),
                    turned(frame.x(), outer),
                    turned(frame.y(), outer),
                    turned(frame.z(), outer));
            parent = parent.target("PlacementRelTo");
        }
        StepValue axes = add(
                "IfcAxis2Placement3D",
                add("IfcCartesianPoint", list(frame.at())),
                add("IfcDirection", list(frame.z())),
                add("IfcDirection", list(frame.x())));
        lines.put(
                placement.stepId(),
                new Patch.Line(
                        placement.ifcType(),
                        List.of(
                                parent == null ? StepValue.Absent.UNSET : new StepValue.Reference(parent.stepId()),
                                axes)));
    }

    /** In the file's own length unit. */
    private static Frame local(Instance placement) {
        Instance axes = placement.target("RelativePlacement");
        Frame.Vector at = vector(axes, "Location", "Coordinates");
        return Frame.of(
                at == null ? new Frame.Vector(0, 0, 0) : at,
                vector(axes, "Axis", "DirectionRatios"),
                vector(axes, "RefDirection", "DirectionRatios"));
    }

    private static Frame.@Nullable Vector vector(@Nullable Instance axes, String attribute, String numbers) {
        Instance target = axes == null ? null : axes.target(attribute);
        if (target == null || !(target.get(numbers) instanceof List<?> members)) {
            return null;
        }
        double[] xyz = Arrays.copyOf(
                members.stream()
                        .mapToDouble(member -> member instanceof Number number ? number.doubleValue() : 0)
                        .toArray(),
                3);
        return new Frame.Vector(xyz[0], xyz[1], xyz[2]);
    }

    private static Frame.Vector turned(Frame.Vector vector, Frame frame) {
        return frame.x()
                .times(vector.x())
                .plus(frame.y().times(vector.y()))
                .plus(frame.z().times(vector.z()));
    }

    private static StepValue list(Frame.Vector vector) {
        return new StepValue.Items(Stream.of(vector.x(), vector.y(), vector.z())
                .<StepValue>map(number -> new StepValue.Real(number + 0.0))
                .toList());
    }

    private StepValue add(String entity, StepValue... values) {
        lines.put(nextId, new Patch.Line(entity, List.of(values)));
        return new StepValue.Reference(nextId++);
    }
}

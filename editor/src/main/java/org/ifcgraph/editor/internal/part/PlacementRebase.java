package org.ifcgraph.editor.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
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

    /** A placement, as a frame within its new parent. */
    private record Rebased(Instance placement, @Nullable Instance parent, Frame frame) {
        Patch.Line line(StepValue axes) {
            return new Patch.Line(
                    placement.ifcType(),
                    List.of(parent == null ? StepValue.Absent.UNSET : new StepValue.Reference(parent.stepId()), axes));
        }
    }

    private final Instances instances;
    private final PartLines part;
    private final List<Rebased> rebased = new ArrayList<>();
    private long lastId;

    PlacementRebase(Instances instances, PartLines part) {
        this.instances = instances;
        this.part = part;
    }

    /** Gives the placements their new parents. Call this while the part has only its objects, before their references are followed. */
    void changeParents() {
        if (!instances.model().edition().startsWith("IFC2X")) {
            return;
        }
        Set<Instance> placements = new LinkedHashSet<>();
        for (Instance object : instances.withStepIds(part.stepIds())) {
            placements.addAll(object.targets("ObjectPlacement"));
        }
        for (Instance placement : placements) {
            if (!placements.containsAll(placement.targets("PlacementRelTo"))) {
                Rebased moved = rebase(placement, placements);
                rebased.add(moved);
                part.keepAs(placement.stepId(), moved.line(StepValue.Absent.UNSET));
            }
        }
    }

    /**
     * Gives the placements their new axes. Call this last. A new instance must not take an id that a dangling reference points to, and
     * those ids are known only once the part is complete.
     */
    void addAxes() {
        if (rebased.isEmpty()) {
            return;
        }
        lastId = LongStream.concat(
                        Arrays.stream(instances.stepIds(List.of(Names.INSTANCE))), Arrays.stream(part.stepIds()))
                .max()
                .orElseThrow();
        for (Rebased each : rebased) {
            StepValue axes = add(
                    "IfcAxis2Placement3D",
                    add("IfcCartesianPoint", list(each.frame().at())),
                    add("IfcDirection", list(each.frame().z())),
                    add("IfcDirection", list(each.frame().x())));
            part.keepAs(each.placement().stepId(), each.line(axes));
        }
    }

    private static Rebased rebase(Instance placement, Set<Instance> kept) {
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
        return new Rebased(placement, parent, frame);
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
        part.keepAs(++lastId, new Patch.Line(entity, List.of(values)));
        return new StepValue.Reference(lastId);
    }
}

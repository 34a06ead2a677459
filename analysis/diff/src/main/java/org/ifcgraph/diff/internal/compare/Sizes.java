package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.FaceEstimate;
import org.ifcgraph.objects.Ref;

/** Says of each changed shape how its box and its volume changed, where both revisions' shapes can be made. */
final class Sizes {
    /** In metres, and as a share of the volume: less is the noise of making a mesh. */
    private static final double SAME_LENGTH = 1e-4;

    private static final double SAME_VOLUME = 1e-5;

    private record Size(List<Double> box, OptionalDouble volume) {}

    private Sizes() {}

    static List<Change> addedTo(
            List<Change> changes, ModelSource old, ModelSource recent, Scope scope, Consumer<String> warnings) {
        List<Change> reshaped =
                measurable(changes.stream().filter(Sizes::isReshaped).toList(), old, recent, warnings);
        if (reshaped.isEmpty()) {
            return changes;
        }
        Map<Long, Size> before = sizes(old, reshaped, Change::before);
        Map<Long, Size> after = sizes(recent, reshaped, Change::after);
        List<Change> all = new ArrayList<>();
        for (Change change : changes) {
            Size one = change.before().map(ref -> before.get(ref.stepId())).orElse(null);
            Size other = change.after().map(ref -> after.get(ref.stepId())).orElse(null);
            all.add(
                    one == null || other == null
                            ? change
                            : new Change(
                                    change.before(),
                                    change.after(),
                                    change.storey(),
                                    Stream.concat(
                                                    change.details().stream(),
                                                    details(one, other).stream().filter(scope::has))
                                            .sorted(Comparator.comparing(
                                                    detail -> detail.aspect().compareTo(Aspect.SHAPE) > 0))
                                            .toList()));
        }
        return all;
    }

    /** Leaves out the shapes that would take minutes to make, such as a detailed terrain. */
    private static List<Change> measurable(
            List<Change> reshaped, ModelSource old, ModelSource recent, Consumer<String> warnings) {
        if (reshaped.isEmpty()) {
            return reshaped;
        }
        List<FaceEstimate.Faces> before =
                FaceEstimate.of(old, stepIds(reshaped, Change::before).toArray());
        List<FaceEstimate.Faces> after =
                FaceEstimate.of(recent, stepIds(reshaped, Change::after).toArray());
        List<Change> kept = IntStream.range(0, Math.min(before.size(), after.size()))
                .filter(i -> Math.max(before.get(i).all(), after.get(i).all()) <= FaceEstimate.MAX_FACES)
                .mapToObj(reshaped::get)
                .toList();
        if (kept.size() < reshaped.size()) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "Changed shapes whose size and volume are not given, because they have more than %,d faces: %d.",
                    FaceEstimate.MAX_FACES,
                    reshaped.size() - kept.size()));
        }
        return kept;
    }

    private static LongStream stepIds(List<Change> changes, Function<Change, Optional<Ref>> side) {
        return changes.stream()
                .mapToLong(change -> side.apply(change).orElseThrow().stepId());
    }

    private static boolean isReshaped(Change change) {
        return change.details().stream().anyMatch(detail -> detail.aspect() == Aspect.SHAPE);
    }

    private static Map<Long, Size> sizes(
            ModelSource source, List<Change> changes, Function<Change, Optional<Ref>> side) {
        Map<Long, Size> sizes = new HashMap<>();
        try (Stream<Shape> shapes =
                IfcShapes.of(source).withStepIds(stepIds(changes, side).sorted().toArray())) {
            shapes.forEach(shape -> shape.box()
                    .ifPresent(box -> sizes.put(
                            shape.ref().stepId(),
                            new Size(
                                    DoubleStream.of(
                                                    box.max().x() - box.min().x(),
                                                    box.max().y() - box.min().y(),
                                                    box.max().z() - box.min().z())
                                            .mapToObj(length -> Math.rint(length * 1e5) / 1e5)
                                            .toList(),
                                    shape.volume()))));
        }
        return sizes;
    }

    private static List<Detail> details(Size one, Size other) {
        List<Detail> details = new ArrayList<>();
        if (IntStream.range(0, 3)
                .anyMatch(axis -> Math.abs(one.box().get(axis) - other.box().get(axis)) > SAME_LENGTH)) {
            details.add(Details.detail(Aspect.SHAPE, "size", one.box(), other.box(), "m"));
        }
        if (one.volume().isPresent() && other.volume().isPresent()) {
            double before = one.volume().getAsDouble();
            double after = other.volume().getAsDouble();
            if (Math.abs(before - after) > SAME_VOLUME * before) {
                details.add(Details.detail(Aspect.SHAPE, "volume", before, after, "m³"));
            }
        }
        return details;
    }
}

package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.geometry.shared.FaceEstimate;

/** Keeps the shapes of a report's pictures within limits, by leaving out the largest products, and remembers which those were. */
public final class FaceBudget {
    /** More faces than this take too long to make and to cut, whatever the heap. */
    private static final long MAX_TOTAL_FACES = 1_500_000;

    /** The heap that a face needs while it is made and drawn, in bytes, with room for the rest of the report. */
    private static final long BYTES_PER_FACE = 1000;

    private static final int NAMED = 3;

    private final Map<Item, FaceEstimate.Faces> omitted = new LinkedHashMap<>();
    private long left;

    /** A budget that suits this JVM's heap. */
    public FaceBudget() {
        this(Math.min(MAX_TOTAL_FACES, Runtime.getRuntime().maxMemory() / BYTES_PER_FACE));
    }

    FaceBudget(long faces) {
        this.left = faces;
    }

    /** Returns those of a model's products that fit, in their order. The small ones are admitted first. */
    long[] admit(ModelSource source, long[] stepIds) {
        List<FaceEstimate.Faces> estimates = new ArrayList<>(FaceEstimate.of(source, stepIds));
        estimates.sort(Comparator.comparingLong(FaceEstimate.Faces::all));
        String model = source.model().name();
        for (FaceEstimate.Faces faces : estimates) {
            if (faces.all() > FaceEstimate.MAX_FACES || faces.added() > left) {
                omitted.put(new Item(model, faces.product().stepId()), faces);
            } else {
                left -= faces.added();
            }
        }
        return Arrays.stream(stepIds)
                .filter(stepId -> !omitted.containsKey(new Item(model, stepId)))
                .toArray();
    }

    public Optional<String> warning() {
        String largest = omitted.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().all()))
                .limit(NAMED)
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%s #%d in model '%s' has about %,d",
                        entry.getValue().product().ifcType(),
                        entry.getKey().stepId(),
                        entry.getKey().model(),
                        entry.getValue().all()))
                .collect(Collectors.joining("; "));
        return omitted.isEmpty()
                ? Optional.empty()
                : Optional.of("Objects left out of the plans and snapshots because they have too many faces: "
                        + omitted.size() + ". " + largest + ". The rows are complete.");
    }
}

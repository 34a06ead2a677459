package org.ifcgraph.editor.internal.part;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.ParallelMapper;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.instances.shared.StepWriter;
import org.ifcgraph.instances.shared.edit.Patch;
import org.jspecify.annotations.Nullable;

/** The instances that a part has so far, each with its line. Keeping an instance also keeps all that it refers to, once that is followed. */
final class PartLines {
    /** A longer line, such as that of a mesh, is read again when it is written, so that the part need not fit in memory. */
    private static final int LONGEST_HELD = 1000;

    /** Stands for a line that is not held. */
    private static final String NOT_HELD = "";

    private static final int ROOTS_AT_ONCE = 100;

    private final ModelSource source;
    private final Instances instances;
    private final Map<Long, String> lines = new ConcurrentHashMap<>();
    private final Map<Long, Patch.Line> changed = new HashMap<>();
    private final Set<Long> unfollowed = new LinkedHashSet<>();

    /** @param instances the source as the calling thread has opened it */
    PartLines(ModelSource source, Instances instances) {
        this.source = source;
        this.instances = instances;
    }

    boolean contains(long stepId) {
        return lines.containsKey(stepId);
    }

    /** In ascending order. */
    long[] stepIds() {
        return lines.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
    }

    void keep(long stepId) {
        if (lines.putIfAbsent(stepId, NOT_HELD) == null) {
            unfollowed.add(stepId);
        }
    }

    /** Keeps an instance with other content than the model has, or one that the model lacks. */
    void keepAs(long stepId, Patch.Line line) {
        changed.put(stepId, line);
        lines.put(stepId, line.text(stepId));
        unfollowed.add(stepId);
    }

    /**
     * Keeps all that the kept instances refer to, at any depth, on all cores.
     *
     * @return the STEP ids of the grid axes that it has come across
     */
    long[] followReferences() {
        // A changed instance is followed here, since the model has other references for it.
        List.copyOf(unfollowed).stream()
                .map(changed::get)
                .filter(Objects::nonNull)
                .flatMapToLong(Patch.Line::references)
                .forEach(this::keep);
        long[] roots = unfollowed.stream()
                .filter(stepId -> !changed.containsKey(stepId))
                .mapToLong(Long::longValue)
                .toArray();
        unfollowed.clear();
        LongStream.Builder axes = LongStream.builder();
        try (ParallelMapper<List<Long>> found =
                new ParallelMapper<>(source, instances, roots, new Following(), fraction -> {})) {
            found.forEachRemaining(some -> some.forEach(axes::add));
        }
        return axes.build().sorted().toArray();
    }

    private final class Following implements ParallelMapper.Work<List<Long>> {
        @Override
        public Function<Instance, @Nullable List<Long>> on(Instances own) {
            return root -> follow(root, own);
        }

        @Override
        public long bytes(List<Long> axes) {
            return (long) Long.BYTES * axes.size();
        }

        @Override
        public int batchSize(boolean remote) {
            return remote ? ParallelMapper.Work.super.batchSize(true) : ROOTS_AT_ONCE;
        }
    }

    /** The thread that first keeps an instance is the one that reads it. */
    private List<Long> follow(Instance root, Instances own) {
        List<Long> axes = new ArrayList<>(0);
        Deque<Instance> unread = new ArrayDeque<>(List.of(root));
        while (!unread.isEmpty()) {
            Instance instance = unread.pop();
            StepRecord values = instance.stepRecord();
            Patch.Line line = Patch.Line.of(instance.ifcType(), values);
            String text = line.text(instance.stepId());
            lines.put(instance.stepId(), text.length() > LONGEST_HELD ? NOT_HELD : text);
            int attributes = instance.entity() == null
                    ? 0
                    : requireNonNull(instance.entity()).attributes().size();
            for (int i = 0; i < line.values().size(); i++) {
                int index = i;
                Patch.forEachReference(line.values().get(i), stepId -> {
                    if (lines.putIfAbsent(stepId, NOT_HELD) == null) {
                        Optional<Instance> target = index < attributes
                                ? Optional.ofNullable(values.target(index, stepId))
                                : own.withStepId(stepId);
                        target.ifPresent(unread::push);
                    }
                });
            }
            if (instance.isA("IfcGridAxis")) {
                axes.add(instance.stepId());
            }
        }
        return axes;
    }

    /** Writes the part as IFC-SPF, one instance a line in the order of their ids. */
    void write(OutputStream stream) throws IOException {
        StepWriter out = new StepWriter(instances.model(), stream);
        long[] stepIds = stepIds();
        Iterator<Instance> notHeld = instances
                .withStepIds(Arrays.stream(stepIds)
                        .filter(stepId -> NOT_HELD.equals(lines.get(stepId)))
                        .toArray())
                .iterator();
        Instance next = notHeld.hasNext() ? notHeld.next() : null;
        for (long stepId : stepIds) {
            String line = requireNonNull(lines.get(stepId));
            if (next != null && next.stepId() == stepId) {
                line = Patch.Line.of(next).text(stepId);
                next = notHeld.hasNext() ? notHeld.next() : null;
            }
            // The target of a dangling reference has no line.
            out.write(line.isEmpty() ? line : line + "\n");
        }
        instances.requireUnchanged();
        out.finish();
    }
}

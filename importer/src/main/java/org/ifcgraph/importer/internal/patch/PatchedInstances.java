package org.ifcgraph.importer.internal.patch;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.instances.shared.edit.Patch;
import org.jspecify.annotations.Nullable;

/** One thread's view of a {@link PatchedModel}. */
final class PatchedInstances implements Instances {
    private static final int PAGE = 2000;

    private final Instances base;
    private final Instances excerpt;
    private final Patch patch;
    private final Map<Long, Patch.Line> replaced;

    /** @param replaced the instances of the base that the patch changes or deletes */
    PatchedInstances(Instances base, Instances excerpt, Patch patch, Map<Long, Patch.Line> replaced) {
        this.base = base;
        this.excerpt = excerpt;
        this.patch = patch;
        this.replaced = replaced;
    }

    @Override
    public Model model() {
        return base.model();
    }

    @Override
    public boolean isRemote() {
        return base.isRemote();
    }

    @Override
    public Iterable<Instance> of(Collection<String> entities) {
        return withStepIds(stepIds(entities));
    }

    @Override
    public long[] stepIds(Collection<String> entities) {
        return LongStream.concat(
                        Arrays.stream(base.stepIds(entities)).filter(stepId -> !patch.touches(stepId)),
                        Arrays.stream(excerpt.stepIds(entities)).filter(patch::touches))
                .sorted()
                .toArray();
    }

    @Override
    public Iterable<Instance> withStepIds(long... stepIds) {
        return () -> IntStream.iterate(0, from -> from < stepIds.length, from -> from + PAGE)
                .boxed()
                .flatMap(from ->
                        page(Arrays.copyOfRange(stepIds, from, Math.min(stepIds.length, from + PAGE))).stream())
                .iterator();
    }

    /** It also reads the stored versions of written instances, so that a server can fetch their neighbours together. */
    private List<Instance> page(long[] stepIds) {
        List<Instance> stored = new ArrayList<>();
        base.withStepIds(Arrays.stream(stepIds).filter(replaced::containsKey).toArray())
                .forEach(stored::add);
        return read(stepIds, stored);
    }

    /**
     * The instances with these STEP ids, in order, without those that the patched model lacks.
     *
     * @param atHand instances of the base that need not be read again
     */
    private List<Instance> read(long[] stepIds, List<Instance> atHand) {
        Map<Long, Instance> stored = new HashMap<>();
        atHand.forEach(instance -> stored.put(instance.stepId(), instance));
        base.withStepIds(Arrays.stream(stepIds)
                        .filter(stepId -> !stored.containsKey(stepId) && !patch.touches(stepId))
                        .toArray())
                .forEach(instance -> stored.put(instance.stepId(), instance));
        return Arrays.stream(stepIds)
                .mapToObj(stepId -> view(stepId, stored.get(stepId)))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    private @Nullable Instance view(long stepId, @Nullable Instance stored) {
        if (patch.written().containsKey(stepId)) {
            return new View(excerpt.withStepId(stepId).orElseThrow(), stored, true);
        }
        return stored == null || patch.removed().contains(stepId) ? null : new View(stored, stored, false);
    }

    /** Combines what the base and the excerpt answer to one search. */
    private List<Instance> combined(List<Instance> inBase, List<Instance> inExcerpt) {
        return read(
                LongStream.concat(
                                inBase.stream().mapToLong(Instance::stepId).filter(stepId -> !patch.touches(stepId)),
                                inExcerpt.stream().mapToLong(Instance::stepId))
                        .sorted()
                        .toArray(),
                inBase);
    }

    @Override
    public Map<String, List<Instance>> withGlobalIds(Collection<String> globalIds) {
        Map<String, List<Instance>> inBase = base.withGlobalIds(globalIds);
        Map<String, List<Instance>> found = new HashMap<>();
        globalIds.forEach(globalId -> found.put(
                globalId, combined(inBase.getOrDefault(globalId, List.of()), excerpt.withGlobalId(globalId))));
        found.values().removeIf(List::isEmpty);
        return found;
    }

    @Override
    public Map<String, Long> counts(String entity) {
        Map<String, Long> counts = new TreeMap<>(base.counts(entity));
        replaced.values()
                .forEach(old -> counts.computeIfPresent(old.entity(), (name, count) -> count == 1 ? null : count - 1));
        for (Instance instance : excerpt.of(entity)) {
            if (patch.touches(instance.stepId())) {
                counts.merge(instance.ifcType(), 1L, Long::sum);
            }
        }
        return counts;
    }

    @Override
    public void requireUnchanged() {
        base.requireUnchanged();
    }

    @Override
    public void close() {
        try (base) {
            excerpt.close();
        }
    }

    /** An instance whose references and referrers lead to the patched model. */
    private final class View extends Instance {
        private final Instance content;
        private final @Nullable Instance stored;
        private final boolean isWritten;

        /**
         * @param content where its values are: in the excerpt if the patch writes it, and otherwise in the base
         * @param stored the base's instance with its STEP id, if there is one and it has been read
         */
        View(Instance content, @Nullable Instance stored, boolean isWritten) {
            super(content.stepId(), content.ifcType(), content.entity());
            this.content = content;
            this.stored = stored;
            this.isWritten = isWritten;
        }

        @Override
        public Map<String, Object> properties() {
            return content.properties();
        }

        @Override
        public long roughSize(String attribute) {
            return content.roughSize(attribute);
        }

        @Override
        public List<Reference> references(String attribute) {
            List<Reference> references = content.references(attribute);
            Function<Instance, @Nullable Instance> targets = target -> view(target.stepId(), target);
            if (isWritten) {
                // Following the stored instance's references first lets a server fetch them for a whole page at once.
                Map<Long, Instance> found = new HashMap<>();
                read(
                                references.stream()
                                        .mapToLong(
                                                reference -> reference.target().stepId())
                                        .toArray(),
                                stored == null ? List.of() : stored.targets(attribute))
                        .forEach(target -> found.put(target.stepId(), target));
                targets = stub -> found.get(stub.stepId());
            }
            List<Reference> patched = new ArrayList<>(references.size());
            for (Reference reference : references) {
                Instance target = targets.apply(reference.target());
                if (target != null) {
                    patched.add(new Reference(target, reference.place()));
                }
            }
            return patched;
        }

        @Override
        public List<Instance> referrers(String attribute) {
            Optional<Instance> inBase = stored == null && replaced.containsKey(stepId())
                    ? base.withStepId(stepId())
                    : Optional.ofNullable(stored);
            return combined(
                    inBase.map(same -> same.referrers(attribute)).orElse(List.of()),
                    excerpt.withStepId(stepId())
                            .map(same -> same.referrers(attribute))
                            .orElse(List.of()));
        }

        @Override
        public StepRecord stepRecord() {
            StepRecord values = content.stepRecord();
            return new StepRecord() {
                @Override
                public int size() {
                    return values.size();
                }

                @Override
                public StepValue get(int index) {
                    return values.get(index);
                }

                @Override
                public @Nullable Instance target(int index, long stepId) {
                    return isWritten ? withStepId(stepId).orElse(null) : view(stepId, values.target(index, stepId));
                }

                @Override
                public long bytes() {
                    return values.bytes();
                }
            };
        }
    }
}

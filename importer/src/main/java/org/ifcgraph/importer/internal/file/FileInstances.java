package org.ifcgraph.importer.internal.file;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.step.HeldText;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.ReaderWarning;
import org.ifcgraph.instances.shared.StepRecord;
import org.jspecify.annotations.Nullable;

/** One thread's view of a {@link FileModel}. An instance is only a handle, so keeping one keeps no values. */
final class FileInstances implements Instances {
    private static final Comparator<Instance> BY_STEP_ID = Comparator.comparingLong(Instance::stepId);

    private final Model model;
    private final Mapping mapping;
    private final InstanceIndex index;
    private final Referrers referrers;
    private final GlobalIdIndex globalIds;
    private final List<Warning> warnings;
    private final HeldText.Reader reader;
    private final DecodedCache cache;
    private final IntFunction<Instance> byNode = this::node;

    FileInstances(
            Model model,
            Mapping mapping,
            HeldText text,
            Referrers referrers,
            GlobalIdIndex globalIds,
            List<Warning> warnings,
            long cacheBytes) {
        this.warnings = warnings;
        this.reader = text.reader();
        this.globalIds = globalIds;
        this.model = model;
        this.mapping = mapping;
        this.index = mapping.file().index();
        this.referrers = referrers;
        this.cache = new DecodedCache(mapping, text, cacheBytes);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public long[] stepIds(Collection<String> entities) {
        long[] stepIds = mapping.recordsOf(entities).mapToLong(index::stepId).toArray();
        Arrays.sort(stepIds);
        return stepIds;
    }

    @Override
    public Iterable<Instance> of(Collection<String> entities) {
        long[] stepIds = stepIds(entities);
        return new ListView<>(stepIds.length, i -> new Held(index.find(stepIds[i])));
    }

    @Override
    public Iterable<Instance> withStepIds(long... stepIds) {
        int[] records = new int[stepIds.length];
        int count = 0;
        for (long stepId : stepIds) {
            int record = stepId < 0 ? -1 : index.find(stepId);
            if (record >= 0 && mapping.node(record) >= 0) {
                records[count++] = record;
            }
        }
        return new ListView<>(count, i -> new Held(records[i]));
    }

    @Override
    public Map<String, List<Instance>> withGlobalIds(Collection<String> wanted) {
        Map<String, List<Instance>> found = new HashMap<>();
        wanted.forEach(globalId -> found.put(globalId, withGlobalId(globalId)));
        found.values().removeIf(List::isEmpty);
        return found;
    }

    @Override
    public List<Instance> withGlobalId(String globalId) {
        return Arrays.stream(globalIds.candidates(globalId, record -> new Held(record).text(Names.GLOBAL_ID)))
                .<Instance>mapToObj(Held::new)
                .filter(instance -> globalId.equals(instance.get(Names.GLOBAL_ID)))
                .sorted(BY_STEP_ID)
                .toList();
    }

    @Override
    public Map<String, Long> counts(String entity) {
        long[] counts = new long[mapping.file().entityNames().size()];
        mapping.recordsOf(List.of(entity)).forEach(record -> counts[index.entity(record)]++);
        Map<String, Long> byType = new TreeMap<>();
        IntStream.range(0, counts.length)
                .filter(code -> counts[code] > 0)
                .forEach(code -> byType.put(mapping.nodeKind(code).ifcType(), counts[code]));
        return byType;
    }

    @Override
    public List<ReaderWarning> readerWarnings() {
        List<ReaderWarning> all = new ArrayList<>();
        for (Warning warning : warnings) {
            for (Warning.Occurrence each : warning.occurrences()) {
                all.add(new ReaderWarning(each.stepId(), new Warning(warning.kind(), 1, List.of(each)).toString()));
            }
            long unlisted = warning.count() - warning.occurrences().size();
            if (unlisted > 0) {
                all.add(new ReaderWarning(-1, warning.kind().title() + " (" + unlisted + " more times)."));
            }
        }
        return all;
    }

    @Override
    public boolean hasUnknownEntities() {
        return mapping.file().entityNames().stream()
                .anyMatch(name -> mapping.schema().entity(name).isEmpty());
    }

    @Override
    public void requireUnchanged() {
        // The text is in memory, where nothing changes it.
    }

    @Override
    public void close() {
        cache.clear();
    }

    private Instance node(int node) {
        return new Held(mapping.record(node));
    }

    /** An instance's values straight from the parser. */
    private final class Parsed implements StepRecord {
        /** A parsed value takes several times the memory of its text. */
        private static final int EXPANSION = 8;

        private final List<StepValue> values;
        private final long bytes;

        Parsed(int record) {
            values = reader.read(record);
            bytes = (long) EXPANSION * reader.length();
        }

        @Override
        public int size() {
            return values.size();
        }

        @Override
        public StepValue get(int attribute) {
            return values.get(attribute);
        }

        @Override
        public @Nullable Instance target(int attribute, long stepId) {
            int record = index.find(stepId);
            return record < 0 || mapping.node(record) < 0 ? null : new Held(record);
        }

        @Override
        public long bytes() {
            return bytes;
        }
    }

    private final class Held extends Instance {
        private final int record;

        Held(int record) {
            super(index.stepId(record), mapping.nodeKind(index.entity(record)).ifcType(), mapping.entityOf(record));
            this.record = record;
        }

        @Override
        public Map<String, Object> properties() {
            return cache.get(record).properties(model);
        }

        @Override
        public @Nullable Object get(String key) {
            return cache.get(record).get(key, model);
        }

        @Override
        public @Nullable Instance target(String attribute) {
            return cache.get(record).target(attribute, byNode);
        }

        @Override
        public List<Instance> targets(String attribute) {
            return cache.get(record).targets(attribute, byNode);
        }

        @Override
        public List<Reference> references(String attribute) {
            return cache.get(record).references(attribute, byNode);
        }

        @Override
        public long roughSize(String attribute) {
            return reader.commas(record);
        }

        @Override
        public StepRecord stepRecord() {
            return new Parsed(record);
        }

        @Override
        public List<Instance> referrers(String attribute) {
            return byStepId(referrers.of(mapping.node(record), Names.INSTANCE, attribute), Names.INSTANCE);
        }

        @Override
        public List<Instance> referrers(String referrer, String attribute) {
            return byStepId(referrers.of(mapping.node(record), referrer, attribute), referrer);
        }

        private List<Instance> byStepId(int[] nodes, String entity) {
            List<Instance> found = new ArrayList<>(nodes.length);
            for (int each : nodes) {
                Instance referrer = node(each);
                if (entity.equals(Names.INSTANCE) || referrer.isA(entity)) {
                    found.add(referrer);
                }
            }
            found.sort(BY_STEP_ID);
            return found;
        }
    }
}

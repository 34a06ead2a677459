package org.ifcgraph.importer.internal.file;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.HeldText;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/** A file's text and who refers to whom in it. Any number of threads may open it. */
public final class FileModel implements Openable {
    private static final int MOST_THREADS = 4;

    /** How much text's instances each reader keeps decoded. */
    private static final long CACHE_BYTES = 12 << 20;

    /** The same for a reader that visits each object once, as those of a skimmed file do. Keeping more would only be work for the garbage collector. */
    private static final long SMALL_CACHE_BYTES = 1 << 20;

    private final Mapping mapping;
    private final HeldText text;
    private final Referrers referrers;
    private final GlobalIdIndex globalIds;
    private final List<Warning> warnings;
    private final Model model;
    private final long cacheBytes;

    private FileModel(
            Mapping mapping, HeldText text, Referrers referrers, List<Warning> warnings, Model model, long cacheBytes) {
        this.cacheBytes = cacheBytes;
        this.mapping = mapping;
        this.text = text;
        this.referrers = referrers;
        this.globalIds = new GlobalIdIndex(mapping);
        this.warnings = warnings;
        this.model = model;
    }

    /**
     * Takes one pass through a file that has been scanned.
     *
     * @param entry gives the catalog's entry for what the pass found
     */
    public static FileModel read(Mapping mapping, Function<Pass.Outcome, Model> entry) {
        Builder builder = new Builder(mapping);
        try (Pass pass = builder.pass()) {
            IntStream.range(0, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
                    .parallel()
                    .forEach(thread -> {
                        for (Pass.Batch batch = pass.next(); batch != null; batch = pass.next()) {
                            builder.add(batch);
                        }
                    });
            Pass.Outcome outcome = pass.outcome();
            return builder.build(entry.apply(outcome), outcome.warnings());
        }
    }

    /** Takes no pass: an instance is first decoded when it is asked for, and the warnings are those of the scan. */
    public static FileModel skim(Mapping mapping, Model model) {
        HeldText text = HeldText.of(mapping.file());
        return new FileModel(
                mapping,
                text,
                new Referrers.Searched(mapping, text),
                mapping.file().warnings(),
                model,
                SMALL_CACHE_BYTES);
    }

    /** Makes one from a pass that someone else takes. */
    public static final class Builder {
        private final Mapping mapping;
        private final HeldText text;
        private final Referrers.Gathered referrers;

        public Builder(Mapping mapping) {
            this.mapping = mapping;
            this.text = new HeldText(mapping.file());
            this.referrers = new Referrers.Gathered(mapping);
        }

        public Pass pass() {
            return mapping.pass(text::add);
        }

        /** Any thread may add the pass's batches. */
        public void add(Pass.Batch batch) {
            referrers.add(batch.edges());
        }

        public FileModel build(Model model, List<Warning> warnings) {
            return new FileModel(mapping, text, referrers, warnings, model, CACHE_BYTES);
        }
    }

    @Override
    public Model model() {
        return model;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Instances open() {
        return open(cacheBytes);
    }

    private Instances open(long bytes) {
        return new FileInstances(model, mapping, text, referrers, globalIds, warnings, bytes);
    }

    /** The same model, for readers that go through it once. */
    public Openable forOnePass() {
        return new Openable() {
            @Override
            public Model model() {
                return model;
            }

            @Override
            public Instances open() {
                return FileModel.this.open(SMALL_CACHE_BYTES);
            }
        };
    }
}

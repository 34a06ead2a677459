package org.ifcgraph.importer.internal.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.StepSource;
import org.jspecify.annotations.Nullable;

/** Takes files one by one through reading and checking to a destination. A bad file fails alone. */
public final class ImportRun {
    static final Pass.Outcome NOTHING = new Pass.Outcome(0, 0, 0, List.of());

    private final Destination destination;
    private final ImportOptions options;
    private final ImportListener listener;
    private final Consumer<ImportReport> finished;
    private final Map<String, Input> names = new HashMap<>();
    private @Nullable IfcGraphException outage;

    public ImportRun(Destination destination, ImportOptions options, ImportListener listener) {
        this.destination = destination;
        this.options = options;
        this.listener = (subject, phase, fraction) -> {
            synchronized (names) {
                listener.progress(subject, phase, fraction);
            }
        };
        this.finished = listener::finished;
    }

    /** One file on its way. */
    private final class Item {
        final Input input;
        final String name;

        /** The time that has gone into this file, up to {@link #resumed}. */
        long nanos;

        long resumed = System.nanoTime();
        Optional<ReplaceReport> replacement = Optional.empty();

        @Nullable
        String edition;

        boolean salvaged;
        Optional<EnrichReport> shortcuts = Optional.empty();

        boolean hadEdits;

        @Nullable
        EditedRevision edited;

        @Nullable
        ModelPlan plan;

        @Nullable
        ImportReport report;

        Item(Input input) {
            this.input = input;
            this.name = options.model().orElseGet(input::defaultModel);
        }

        void end(ImportReport.Status status, Pass.Outcome outcome, @Nullable IfcGraphException failure) {
            plan = null;
            List<Warning> warnings = new ArrayList<>(outcome.warnings());
            if (edited != null) {
                edited.file().close();
                warnings.addAll(failure == null ? edited.warnings() : List.of());
            }
            if (hadEdits && outage == null) {
                String token = edited == null ? "" : edited.token();
                destination.editLogs().clear(name, token);
            }
            for (String remark : failure == null ? destination.settle(listener) : List.<String>of()) {
                warnings.add(new Warning(
                        Warning.Kind.SPACES_FROM,
                        1,
                        List.of(new Warning.Occurrence(0, -1, remark.replaceFirst("\\.$", "")))));
            }
            report = new FileReport(
                    input.label(),
                    name,
                    status,
                    Optional.ofNullable(edition),
                    outcome.instances(),
                    outcome.forwardEdges(),
                    outcome.inverseEdges(),
                    List.copyOf(warnings),
                    salvaged && failure == null,
                    shortcuts,
                    replacement,
                    Optional.ofNullable(failure),
                    Duration.ofNanos(nanos + System.nanoTime() - resumed));
            finished.accept(report);
        }

        void fail(IfcGraphException failure) {
            // No later file would fare better, and each would wait for the server in turn.
            if (Failures.isOutage(failure)) {
                outage = failure;
            }
            end(ImportReport.Status.FAILED, NOTHING, failure);
        }
    }

    public List<ImportReport> run(List<Input> inputs) {
        if (options.model().isPresent() && inputs.size() > 1) {
            throw new IllegalArgumentException("One model name cannot serve " + inputs.size()
                    + " files. Import them one by one, or leave the name out.");
        }
        List<Item> items = new ArrayList<>();
        for (Input input : inputs) {
            Item item = new Item(input);
            items.add(item);
            try {
                prepare(item);
            } catch (IfcGraphException e) {
                item.fail(e);
            }
            if (!destination.takesAllAtOnce()) {
                write(List.of(item));
            }
        }
        write(items);
        return items.stream().map(item -> requireNonNull(item.report)).toList();
    }

    private void prepare(Item item) {
        if (outage != null) {
            throw outage;
        }
        StepSource source = source(item);
        if (destination.isYetToStart()) {
            try (ReadingAhead ahead = new ReadingAhead(source, options)) {
                prepare(item, source, ahead::hash, ahead::mapping);
            }
        } else {
            String hash = source.hash();
            prepare(item, source, () -> hash, progress -> FileMapper.map(source, options, progress));
        }
    }

    private void prepare(
            Item item, StepSource source, Supplier<String> hashing, Function<DoubleConsumer, Mapping> reading) {
        CatalogEntry existing = destination.existing(item.name).orElse(null);
        String hash = hashing.get();
        if (existing != null && !options.replace()) {
            throw nameTaken(item.name);
        }
        if (existing != null && isUnchanged(existing, hash)) {
            ShortcutChoice asked = RuleLoader.of(options);
            boolean hasThem = asked.shapes() ? existing.enrichedWithShapes() : existing.enriched();
            item.shortcuts = destination.skipped(item.name, hasThem ? ShortcutChoice.NONE : asked, listener);
            item.salvaged = existing.salvaged();
            item.edition = existing.edition();
            item.end(
                    ImportReport.Status.UNCHANGED,
                    new Pass.Outcome(existing.instances(), existing.forwardEdges(), existing.inverseEdges(), List.of()),
                    null);
            return;
        }
        Mapping mapping =
                reading.apply(fraction -> listener.progress(item.name, ImportListener.Phase.READING, fraction));
        item.edition = mapping.schema().edition();
        item.salvaged = mapping.file().salvaged();
        ModelPlan plan = new ModelPlan(item.name, item.input.fileName(), hash, fingerprint(), options, mapping);
        if (options.strict()) {
            Pass.Outcome outcome = DryRun.check(plan, listener);
            if (!outcome.warnings().isEmpty()) {
                item.end(ImportReport.Status.FAILED, outcome, FileMapper.strictRefusal(source, outcome.warnings()));
                return;
            }
        }
        item.hadEdits = existing != null && !existing.edits().isEmpty();
        item.plan = existing != null && item.hadEdits && !options.discardOwn() ? withEdits(item, plan, existing) : plan;
        item.nanos = System.nanoTime() - item.resumed;
    }

    private ModelPlan withEdits(Item item, ModelPlan plan, CatalogEntry old) {
        EditedRevision edited = EditedRevision.of(plan, old, destination.editLogs());
        item.edited = edited;
        return new ModelPlan(
                plan.name(),
                plan.sourceName(),
                plan.sourceHash(),
                plan.fingerprint(),
                options,
                edited.mapping(),
                Optional.of(new ModelPlan.Edits(old, edited.token(), Optional.empty())));
    }

    private StepSource source(Item item) {
        Input input = item.input;
        if (Files.isDirectory(input.path())) {
            throw new IfcGraphException(
                    input.label() + ": this folder holds no readable .ifc, .ifczip or .ifc.gz file. Check the path.");
        }
        StepSource source = FileMapper.source(input.path(), input.label(), options);
        Input rival = names.putIfAbsent(item.name, input);
        if (rival != null) {
            throw new IfcGraphException(input.label() + ": the name '" + item.name + "' is also that of "
                    + rival.label() + ". Import this file alone, with --model.");
        }
        return source;
    }

    private void write(List<Item> items) {
        List<Item> ready = items.stream().filter(item -> item.plan != null).toList();
        if (ready.isEmpty()) {
            return;
        }
        try {
            List<Destination.Written> written = timed(ready);
            for (int i = 0; i < ready.size(); i++) {
                ready.get(i).replacement = written.get(i).replacement().map(ReplaceReport.class::cast);
                ready.get(i).shortcuts = written.get(i).shortcuts();
                ready.get(i).end(written.get(i).status(), written.get(i).outcome(), null);
            }
        } catch (IfcGraphException e) {
            ready.stream().filter(item -> item.report == null).forEach(item -> item.fail(e));
        }
    }

    /** Writes the files, and shares that time among them by their instances. */
    private List<Destination.Written> timed(List<Item> ready) {
        List<ModelPlan> plans =
                ready.stream().map(item -> requireNonNull(item.plan)).toList();
        long started = System.nanoTime();
        try {
            return destination.write(plans, listener);
        } finally {
            long ended = System.nanoTime();
            double all = plans.stream()
                    .mapToLong(plan -> plan.mapping().nodeCount() + 1L)
                    .sum();
            for (int i = 0; i < ready.size(); i++) {
                ready.get(i).nanos +=
                        (long) ((ended - started) * ((plans.get(i).mapping().nodeCount() + 1L) / all));
                ready.get(i).resumed = ended;
            }
        }
    }

    private boolean isUnchanged(CatalogEntry existing, String hash) {
        return !options.force()
                && (existing.edits().isEmpty() || !options.discardOwn())
                && existing.sourceHash().equals(hash)
                && (options.salvage() || !existing.salvaged())
                && existing.options().equals(fingerprint())
                && options.schema()
                        .filter(schema ->
                                !schema.isBundled() && !schema.toTable().equals(existing.schemaTable()))
                        .isEmpty()
                && (!options.strict() || existing.warnings().isEmpty());
    }

    private String fingerprint() {
        return Stream.of(
                        options.schema().map(schema -> "edition=" + schema.edition()),
                        options.schemaIdentifier().map(name -> "schema=" + name.toUpperCase(Locale.ROOT)),
                        options.encoding().map(charset -> "encoding=" + charset.name()),
                        Optional.of("no-geometry").filter(flag -> !options.geometry()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    public static IfcGraphException nameTaken(String name) {
        return new IfcGraphException(
                "A model named '" + name + "' exists. Use --replace to replace it, or --model to give another name.");
    }
}

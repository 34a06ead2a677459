package org.ifcgraph.importer.internal.job;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.internal.CatalogEntry;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.mapping.Editions;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.Header;
import org.ifcgraph.importer.internal.step.Source;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.jspecify.annotations.Nullable;

/** Takes files one by one through reading and checking to a destination. A bad file fails alone. */
public final class ImportRun {
    private static final Pass.Outcome NOTHING = new Pass.Outcome(0, 0, 0, List.of());

    private final Destination destination;
    private final ImportOptions options;
    private final ImportListener listener;
    private final Consumer<ImportReport> finished;
    private final Map<String, Input> names = new HashMap<>();
    private @Nullable DatabaseException outage;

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
        final long started = System.nanoTime();

        @Nullable
        String edition;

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
            report = new Report(
                    input.label(),
                    name,
                    status,
                    Optional.ofNullable(edition),
                    outcome.instances(),
                    outcome.forwardEdges(),
                    outcome.inverseEdges(),
                    outcome.warnings(),
                    Optional.ofNullable(failure),
                    Duration.ofNanos(System.nanoTime() - started));
            finished.accept(report);
        }

        void fail(IfcGraphException failure) {
            // No later file would fare better, and each would wait for the server in turn.
            if (failure instanceof DatabaseException down
                    && (down.code().isEmpty() || down.code().contains(".Security."))) {
                outage = down;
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
        Source source = source(item);
        String hash = source.hash();
        CatalogEntry existing = destination.existing(item.name).orElse(null);
        if (existing != null && !options.replace()) {
            throw nameTaken(item.name);
        }
        if (existing != null && isUnchanged(existing, hash)) {
            destination.skipped(item.name, listener);
            item.edition = existing.edition();
            item.end(
                    ImportReport.Status.UNCHANGED,
                    new Pass.Outcome(existing.instances(), existing.forwardEdges(), existing.inverseEdges(), List.of()),
                    null);
            return;
        }
        ModelPlan plan =
                new ModelPlan(item.name, item.input.fileName(), hash, fingerprint(), options, map(item, source));
        if (options.strict()) {
            Pass.Outcome outcome = DryRun.check(plan, listener);
            if (!outcome.warnings().isEmpty()) {
                item.end(ImportReport.Status.FAILED, outcome, refusal(source, outcome.warnings()));
                return;
            }
        }
        item.plan = plan;
    }

    private Source source(Item item) {
        Input input = item.input;
        if (Files.isDirectory(input.path())) {
            throw new IfcGraphException(
                    input.label() + ": this folder holds no readable .ifc or .ifczip file. Check the path.");
        }
        Source source =
                new Source(input.path(), input.label(), options.encoding().orElse(null));
        if (!Files.isRegularFile(input.path())) {
            throw new IfcGraphException(input.label()
                    + ": this is a pipe or a device, and a model is read twice. Save it to a file first.");
        }
        Input rival = names.putIfAbsent(item.name, input);
        if (rival != null) {
            throw new IfcGraphException(input.label() + ": the name '" + item.name + "' is also that of "
                    + rival.label() + ". Import this file alone, with --model.");
        }
        return source;
    }

    private Mapping map(Item item, Source source) {
        StepFile file = StepFile.scan(
                source,
                header -> candidates(source, header),
                fraction -> listener.progress(item.name, ImportListener.Phase.READING, fraction));
        Schema schema = options.schema().orElseGet(() -> Editions.bestFit(candidates(source, file.header()), file));
        item.edition = schema.edition();
        Mapping mapping = new Mapping(file, schema);
        return options.geometry() ? mapping : mapping.withoutGeometry();
    }

    private List<String> candidates(Source source, Header header) {
        return options.schema().isPresent()
                ? List.of()
                : options.schemaIdentifier()
                        .map(Schemas::candidates)
                        .orElseGet(() -> Editions.candidates(source.label(), header));
    }

    private void write(List<Item> items) {
        List<Item> ready = items.stream().filter(item -> item.plan != null).toList();
        if (ready.isEmpty()) {
            return;
        }
        try {
            List<Destination.Written> written = destination.write(
                    ready.stream().map(item -> requireNonNull(item.plan)).toList(), listener);
            for (int i = 0; i < ready.size(); i++) {
                ready.get(i).end(written.get(i).status(), written.get(i).outcome(), null);
            }
        } catch (IfcGraphException e) {
            ready.stream().filter(item -> item.report == null).forEach(item -> item.fail(e));
        }
    }

    private boolean isUnchanged(CatalogEntry existing, String hash) {
        return !options.force()
                && existing.sourceHash().equals(hash)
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

    private static IfcGraphException refusal(Source source, List<Warning> warnings) {
        return new IfcGraphException(source.label()
                + ": refused by --strict. Correct the file, or import it without that option."
                + warnings.stream()
                        .map(warning -> "\n  " + warning.kind().title()
                                + (warning.count() > 1 ? " (" + warning.count() + " times), first" : "") + " at "
                                + warning.occurrences().get(0))
                        .collect(Collectors.joining()));
    }
}

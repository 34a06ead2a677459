package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.report.shared.WholeFile;
import org.ifcgraph.schema.Schemas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Import .ifc, .ifczip and .ifc.gz files, and folders of them. If one file is bad, the others are still imported.")
final class ImportCommand extends DatabaseCommand {
    static final List<String> COLUMNS = List.of(
            "file",
            "model",
            "status",
            "edition",
            "instances",
            "forwardEdges",
            "inverseEdges",
            "warnings",
            "seconds",
            "way",
            "added",
            "changed",
            "removed");

    private static final int LISTED = 10;

    @Parameters(paramLabel = "FILE|DIR", arity = "1..*", description = "Files, and folders to search at any depth.")
    private List<Path> paths = List.of();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The model's name (default: the file's name without its extension).")
    private @Nullable String model;

    @Option(
            names = "--replace",
            description = "Replace a model of the same name. A file that has not changed is skipped.")
    private boolean replace;

    @Option(
            names = "--force",
            description =
                    "Write the whole model again, even if nothing changed or your own relationships would be lost.")
    private boolean force;

    @Option(
            names = "--discard-own",
            description = "Do not carry your edits, labels and properties over to the new revision.")
    private boolean discardOwn;

    @Option(
            names = "--strict",
            description =
                    "Refuse a file that gives any warning. To check a file against its whole schema, use the command validate.")
    private boolean strict;

    @Option(names = "--salvage", description = "Import what can be read of a file that is cut off or garbled.")
    private boolean salvage;

    @Option(names = "--enrich", description = "Also write the shortcuts, as the command enrich does.")
    private boolean enrich;

    @Option(names = "--shapes", description = "Also write the shortcuts from shapes. It implies --enrich.")
    private boolean shapes;

    @Option(
            names = "--schema",
            paramLabel = "NAME|FILE.exp",
            description = "The schema to read with, whatever the header says.")
    private @Nullable String schema;

    @Option(
            names = "--encoding",
            paramLabel = "CHARSET",
            description = "The encoding of raw bytes in strings, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--no-geometry", description = "Leave out the instances that only describe shapes.")
    private boolean noGeometry;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write the full report, with each warning's place, as JSON.")
    private @Nullable Path report;

    @Option(names = "--dry-run", description = "Read the files and report, without using a database.")
    private boolean dryRun;

    @Option(
            names = "--csv",
            paramLabel = "DIR",
            description = "Write CSV files for neo4j-admin database import, without using a database.")
    private @Nullable Path csv;

    @Override
    int run(Connection connection) throws IOException {
        ImportOptions options = options();
        List<Input> inputs = Input.find(paths);
        if (model != null && inputs.size() > 1) {
            throw usage("--model names one model, and there are " + inputs.size() + " files.");
        }
        if (dryRun && csv != null) {
            throw usage("Give --dry-run or --csv, not both.");
        }
        if (report != null) {
            WholeFile.requireWritable(
                    report, "--report", inputs.stream().map(Input::path).toList());
        }
        Progress progress = new Progress(console());
        List<ImportReport> reports = dryRun
                ? IfcImporter.dryRun(paths, options, progress)
                : csv != null
                        ? IfcImporter.writeCsv(paths, csv, options, progress)
                        : new ImportRun(connection.destination(), options, progress).run(inputs);
        reports.forEach(this::warnOfLosses);
        if (report != null) {
            ReportFile.write(report, reports);
        }
        print(COLUMNS, reports, ImportCommand::summary);
        long failed = reports.stream()
                .filter(each -> each.status() == ImportReport.Status.FAILED)
                .count();
        if (csv != null && failed < reports.size()) {
            console()
                    .note("In " + csv
                            + ", run: neo4j-admin database import full @import.args -- neo4j\n"
                            + "If the server has ever started, add --overwrite-destination before the --. That erases its database neo4j.\n"
                            + "Then start the server and run: cypher-shell -f indexes.cypher");
        }
        if (reports.size() > 1) {
            console().note(reports.size() + " files, " + failed + " failed.");
        }
        return failed == 0 ? Main.DONE : Main.FAILED;
    }

    private void warnOfLosses(ImportReport file) {
        List<ReplaceReport.Lost> lost =
                file.replacement().map(ReplaceReport::lost).orElse(List.of());
        if (!discardOwn
                && file.replacement().filter(how -> !how.lostIsComplete()).isPresent()) {
            console()
                    .note(file.source()
                            + ": if you had edited IFC attributes or added instances with Cypher, the replace has undone that. It could not list such edits, because "
                            + (file.replacement().get().way() == ReplaceReport.Way.CHANGES
                                    ? "an older release imported the previous revision."
                                    : "it wrote the whole model without comparing it."));
        }
        if (!lost.isEmpty()) {
            long nodes =
                    lost.stream().map(ReplaceReport.Lost::stepId).distinct().count();
            console()
                    .warn(file.source() + ": your labels, properties or edits on " + nodes
                            + (nodes == 1 ? " node" : " nodes") + " could not be carried over. "
                            + (report == null ? "--report" : report) + " lists all of them, with their values."
                            + lost.stream()
                                    .limit(LISTED)
                                    .map(each -> "\n  " + each)
                                    .collect(Collectors.joining())
                            + (lost.size() > LISTED ? "\n  and " + (lost.size() - LISTED) + " more" : ""));
        }
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("import fewer files at once" + (noGeometry ? "" : " or with --no-geometry"));
    }

    private ImportOptions options() {
        ImportOptions options = ImportOptions.defaults()
                .withReplace(replace)
                .withForce(force)
                .withDiscardOwn(discardOwn)
                .withStrict(strict)
                .withSalvage(salvage)
                .withEnrich(enrich)
                .withShapes(shapes)
                .withGeometry(!noGeometry);
        if (schema != null) {
            options = isExpressFile(schema)
                    ? options.withSchema(Schemas.read(Path.of(schema)))
                    : options.withSchema(schema);
        }
        try {
            options = encoding == null ? options : options.withEncoding(Charset.forName(encoding));
            return model == null ? options : options.withModel(model);
        } catch (UnsupportedCharsetException | IllegalCharsetNameException e) {
            throw usage("Unknown encoding '" + encoding + "'. Name one such as UTF-8, windows-1251 or Shift_JIS.");
        } catch (IllegalArgumentException e) {
            throw usage(String.valueOf(e.getMessage()));
        }
    }

    static List<@Nullable Object> summary(ImportReport report) {
        return Arrays.asList(
                report.source(),
                report.model(),
                report.status().name(),
                report.edition().orElse(null),
                report.instances(),
                report.forwardEdges(),
                report.inverseEdges(),
                report.warnings().stream().mapToLong(Warning::count).sum(),
                seconds(report.duration()),
                report.replacement().map(how -> how.way().name()).orElse(null),
                report.replacement().map(ReplaceReport::added).orElse(null),
                report.replacement().map(ReplaceReport::changed).orElse(null),
                report.replacement().map(ReplaceReport::removed).orElse(null));
    }

    static double seconds(Duration duration) {
        return Math.round(duration.toMillis() / 100.0) / 10.0;
    }
}

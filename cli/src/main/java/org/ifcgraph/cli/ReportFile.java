package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Json;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.job.Input;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names: the summary's fields, the error, and every warning. */
final class ReportFile {
    private ReportFile() {}

    static void requireWritable(Path file, List<Input> inputs) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)
                || folder == null
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new IfcGraphException(
                    "Cannot write the report to " + file + ". Name a file in a folder that you may write to.");
        }
        // With a forgotten file name, --report would take the first model for it.
        if (file.toString().matches("(?i).*\\.ifc(zip)?")
                || inputs.stream().anyMatch(input -> input.path().equals(file))) {
            throw new IfcGraphException(
                    "The report would overwrite the model " + file + ". Give --report a file of its own.");
        }
    }

    static void write(Path file, List<ImportReport> reports) throws IOException {
        Files.writeString(
                file,
                reports.stream()
                        .map(ReportFile::entry)
                        .map(Json::text)
                        .collect(Collectors.joining(",\n", "[\n", "\n]\n")));
    }

    private static Map<String, @Nullable Object> entry(ImportReport report) {
        Map<String, @Nullable Object> entry = Json.object(ImportCommand.COLUMNS, ImportCommand.summary(report));
        entry.put("error", report.failure().map(IfcGraphException::getMessage).orElse(null));
        entry.put(
                "warnings",
                report.warnings().stream()
                        .map(warning -> Json.object(
                                List.of("kind", "count", "summary", "occurrences"),
                                List.of(
                                        warning.kind().name(),
                                        warning.count(),
                                        warning.toString(),
                                        warning.occurrences().stream()
                                                .map(ReportFile::place)
                                                .toList())))
                        .toList());
        return entry;
    }

    private static Map<String, @Nullable Object> place(Warning.Occurrence at) {
        return Json.object(
                List.of("line", "stepId", "detail"),
                Arrays.asList(at.line(), at.stepId() < 0 ? null : at.stepId(), at.detail()));
    }
}

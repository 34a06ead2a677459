package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Json;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.report.shared.WholeFile;
import org.jspecify.annotations.Nullable;

/** The file that {@code --report} names: the summary's fields, the error, every warning, and what a replace lost. */
final class ReportFile {
    private ReportFile() {}

    static void write(Path file, List<ImportReport> reports) throws IOException {
        String json = reports.stream()
                .map(ReportFile::entry)
                .map(Json::text)
                .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
        WholeFile.write(file, out -> out.write(json.getBytes(UTF_8)));
    }

    private static Map<String, @Nullable Object> entry(ImportReport report) {
        Map<String, @Nullable Object> entry = Json.object(ImportCommand.COLUMNS, ImportCommand.summary(report));
        entry.put("reason", report.replacement().flatMap(ReplaceReport::reason).orElse(null));
        entry.put(
                "lost",
                report.replacement().stream()
                        .flatMap(how -> how.lost().stream())
                        .map(ReportFile::lost)
                        .toList());
        entry.put(
                "lostIsComplete",
                report.replacement().map(ReplaceReport::lostIsComplete).orElse(true));
        entry.put("salvaged", report.salvaged());
        entry.put(
                "shortcuts",
                report.shortcuts()
                        .map(written -> Json.object(
                                List.of("nodes", "properties", "relationships", "warnings"),
                                List.of(
                                        written.nodes(),
                                        written.properties(),
                                        written.relationships(),
                                        written.warnings())))
                        .orElse(null));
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

    private static Map<String, @Nullable Object> lost(ReplaceReport.Lost node) {
        return Json.object(
                List.of("stepId", "ifcType", "GlobalId", "labels", "properties", "reason"),
                Arrays.asList(
                        node.stepId(),
                        node.ifcType(),
                        node.globalId().orElse(null),
                        node.labels(),
                        node.properties(),
                        node.reason()));
    }

    private static Map<String, @Nullable Object> place(Warning.Occurrence at) {
        return Json.object(
                List.of("line", "stepId", "detail"),
                Arrays.asList(at.line(), at.stepId() < 0 ? null : at.stepId(), at.detail()));
    }
}

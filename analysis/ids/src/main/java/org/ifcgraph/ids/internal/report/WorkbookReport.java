package org.ifcgraph.ids.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.Workbook;

/** A sheet with a row for each specification, and one with a row for each failure. */
public final class WorkbookReport {
    private static final List<String> SUMMARY = List.of(
            "model",
            "specification",
            "identifier",
            "status",
            "applicable",
            "passed",
            "failed",
            "notes",
            "description",
            "instructions",
            "rules");
    private static final List<String> FAILURES = List.of(
            "model",
            "specification",
            "identifier",
            "stepId",
            "GlobalId",
            "ifcType",
            "Name",
            "storey",
            "requirement",
            "actual",
            "reason");

    private record Line(Verdict verdict, Failure failure) {}

    private WorkbookReport() {}

    public static void write(List<Verdict> verdicts, OutputStream out) throws IOException {
        List<Line> lines = verdicts.stream()
                .flatMap(verdict -> verdict.failures().stream().map(failure -> new Line(verdict, failure)))
                .toList();
        new Workbook()
                .table("Summary", SUMMARY, verdicts, WorkbookReport::summary)
                .table("Failures", FAILURES, lines, WorkbookReport::failure)
                .write(out);
    }

    private static List<Object> summary(Verdict verdict) {
        Specification specification = verdict.specification();
        return List.of(
                verdict.model().name(),
                specification.name(),
                specification.identifier().orElse(""),
                Words.status(verdict),
                verdict.applicable(),
                verdict.applicable() - verdict.failed(),
                verdict.failed(),
                String.join(" ", verdict.allNotes()),
                specification.description().orElse(""),
                String.join("\n", Words.instructions(specification)),
                specification.file());
    }

    private static List<Object> failure(Line line) {
        Specification specification = line.verdict().specification();
        Failure failure = line.failure();
        Ref object = failure.object();
        return List.of(
                line.verdict().model().name(),
                specification.name(),
                specification.identifier().orElse(""),
                object.stepId(),
                object.globalId().orElse(""),
                object.ifcType(),
                object.name().orElse(""),
                failure.storey().map(Ref::label).orElse(""),
                failure.requirement(),
                failure.actual().orElse(""),
                failure.reason());
    }
}

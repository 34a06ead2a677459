package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.Differences;
import org.ifcgraph.diff.StoreyMove;
import org.ifcgraph.findings.ReportFormat;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.Escapes;
import org.jspecify.annotations.Nullable;

/** The differences between two revisions, in each format. */
record DiffOutput(Differences differences) {
    private static final List<String> OBJECT = List.of("change", "GlobalId", "ifcType", "Name");
    private static final List<String> DETAIL = List.of("aspect", "name", "old", "new");

    void print(Format format, Console console) throws IOException {
        switch (format) {
            case JSON -> differences.report().write(ReportFormat.JSON, console.out());
            case CSV ->
                format.print(
                        console,
                        joined(OBJECT, List.of("aspect", "detail", "old", "new", "unit")),
                        differences.changes().stream().flatMap(DiffOutput::rows).iterator(),
                        row -> row);
            case TABLE -> terminal(console);
        }
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<@Nullable Object> after(Change change, List<? extends @Nullable Object> rest) {
        Ref object = change.object();
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(change.kind().name());
        cells.add(object.globalId().orElse(null));
        cells.add(object.ifcType());
        cells.add(object.name().orElse(null));
        cells.addAll(rest);
        return cells;
    }

    private static List<@Nullable Object> cells(Detail detail) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(detail.aspect().label(), detail.name()));
        cells.add(detail.before().orElse(null));
        cells.add(detail.after().orElse(null));
        cells.add(detail.unit().orElse(null));
        return cells;
    }

    private static Stream<List<@Nullable Object>> rows(Change change) {
        return change.details().isEmpty()
                ? Stream.of(after(change, Collections.nCopies(DETAIL.size() + 1, "")))
                : change.details().stream().map(detail -> after(change, csv(detail)));
    }

    /** CSV has no types, so two values that read alike there come with theirs. */
    private static List<@Nullable Object> csv(Detail detail) {
        List<@Nullable Object> cells = cells(detail);
        if (detail.before().map(String::valueOf).equals(detail.after().map(String::valueOf))) {
            cells.set(2, detail.beforeText());
            cells.set(3, detail.afterText());
        }
        return cells;
    }

    /** A block for each object, since its name and its details are too wide for one table. */
    private void terminal(Console console) throws IOException {
        if (differences.changes().isEmpty()) {
            console.out().write("No changes.\n".getBytes(UTF_8));
            return;
        }
        Format.TABLE.print(
                console,
                List.of("entity", "added", "removed", "changed"),
                differences.counts().iterator(),
                count -> List.of(count.ifcType(), count.added(), count.removed(), count.changed()));
        Writer out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8));
        out.write("\n");
        for (StoreyMove move : differences.storeyMoves()) {
            line(out, move.toString());
        }
        for (Change change : differences.summary()) {
            Ref object = change.object();
            line(
                    out,
                    "%-7s  %s  %s%s"
                            .formatted(
                                    change.kind(),
                                    object.ifcType(),
                                    object.globalId().orElse("#" + object.stepId()),
                                    object.name().map(name -> "  " + name).orElse("")));
            for (Detail detail : change.details()) {
                line(out, "    " + detail);
            }
        }
        out.flush();
    }

    private static void line(Writer out, String text) throws IOException {
        out.write(Escapes.line(text) + "\n");
    }
}

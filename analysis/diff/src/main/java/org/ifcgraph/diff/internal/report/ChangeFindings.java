package org.ifcgraph.diff.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.Differences;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.ReportContent.Tone;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** Turns differences into a report: a topic for each kind of change on each storey, and a finding for each detail. */
public final class ChangeFindings {
    private static final List<Column> COLUMNS = List.of(
            Column.inFiles("change"),
            Column.inFiles("GlobalId"),
            Column.inFiles("ifcType"),
            Column.inFiles("Name"),
            Column.inFiles("storey"),
            Column.of("aspect", "Aspect").withFilter(),
            Column.of("detail", "What"),
            Column.inFiles("old"),
            Column.inFiles("new"),
            Column.inFiles("unit"),
            Column.onPage("Old"),
            Column.onPage("New"));

    private final Differences differences;

    private ChangeFindings(Differences differences) {
        this.differences = differences;
    }

    /** The report, still without pictures. */
    public static ReportBuilder report(Differences differences) {
        Model before = differences.before();
        Model after = differences.after();
        ReportBuilder report = new ReportBuilder(
                        "Changes from " + before.name() + " to " + after.name(),
                        List.of(before, after),
                        COLUMNS,
                        new ChangeFindings(differences).topics())
                .line(revision("Old", before))
                .line(revision("New", after))
                .kindHeading("Change")
                .sheetName("Changes")
                .card(Tone.GOOD, differences.count(Change.Kind.ADDED), "added")
                .card(Tone.BAD, differences.count(Change.Kind.REMOVED), "removed")
                .card(Tone.WARN, differences.count(Change.Kind.CHANGED), "changed")
                .card(Tone.PLAIN, differences.unchanged(), "unchanged")
                .summary(new ReportContent.Summary(
                        "By entity",
                        List.of("Entity", "Added", "Removed", "Changed"),
                        differences.counts().stream()
                                .map(count -> List.<Object>of(
                                        count.ifcType(), count.added(), count.removed(), count.changed()))
                                .toList(),
                        true))
                .json((Iterable<Object>) () ->
                        differences.changes().stream().map(ChangeFindings::json).iterator());
        differences.warnings().forEach(report::note);
        differences
                .storeyMoves()
                .forEach(move -> report.note(move + " They count as changed, and have no row for that."));
        return differences.changes().isEmpty() ? report.line("No object or type differs.") : report;
    }

    private static String revision(String side, Model model) {
        return String.format(
                Locale.ROOT, "%s: %s, %s, %,d instances", side, model.sourceName(), model.edition(), model.instances());
    }

    private List<Topic> topics() {
        Map<String, List<Finding>> byTitle = new LinkedHashMap<>();
        for (Change change : differences.summary()) {
            String title = mark(change.kind()).label()
                    + change.storey().map(storey -> " on " + storey.label()).orElse(", on no storey");
            List<Finding> findings = byTitle.computeIfAbsent(title, any -> new ArrayList<>());
            if (change.details().isEmpty()) {
                findings.add(finding(change, mark(change.kind()), Collections.nCopies(7, null)));
            }
            change.details().forEach(detail -> findings.add(finding(change, mark(detail), cells(detail))));
        }
        String revisions =
                differences.before().sourceHash() + "\n" + differences.after().sourceHash();
        return byTitle.entrySet().stream()
                .map(topic -> Topic.of(revisions + "\n" + topic.getKey(), topic.getKey(), topic.getValue()))
                .toList();
    }

    private static Mark mark(Change.Kind kind) {
        return switch (kind) {
            case ADDED -> Mark.ADDED;
            case REMOVED -> Mark.REMOVED;
            case CHANGED -> Mark.CHANGED;
        };
    }

    /** A new GlobalId is not marked, because an export may give every object one. */
    private static Mark mark(Detail detail) {
        if (detail.aspect() == Aspect.ATTRIBUTE && detail.name().equals("GlobalId")) {
            return Mark.NONE;
        }
        return detail.aspect() == Aspect.PLACEMENT ? Mark.MOVED : Mark.CHANGED;
    }

    private static List<@Nullable Object> cells(Detail detail) {
        return Arrays.asList(
                detail.aspect().label(),
                detail.name(),
                detail.before().orElse(null),
                detail.after().orElse(null),
                detail.unit().orElse(null),
                detail.beforeText(),
                detail.afterText());
    }

    private Finding finding(Change change, Mark mark, List<@Nullable Object> detail) {
        Ref object = change.object();
        String oldModel = differences.before().name();
        List<Subject> subjects = new ArrayList<>(List.of(new Subject(
                mark == Mark.REMOVED ? oldModel : differences.after().name(), object, mark)));
        if (mark == Mark.MOVED) {
            subjects.add(new Subject(oldModel, change.before().orElseThrow(), Mark.OLD_PLACE));
        }
        Optional<String> storey = change.storey().map(Ref::label);
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                change.kind().name(),
                object.globalId().orElse(null),
                object.ifcType(),
                object.name().orElse(null),
                storey.orElse(null)));
        cells.addAll(detail);
        String kind = (mark == Mark.NONE ? Mark.CHANGED : mark).label().toLowerCase(Locale.ROOT);
        return new Finding(subjects, kind, storey, Optional.empty(), cells);
    }

    private static Object json(Change change) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("change", change.kind().name());
        json.put("GlobalId", change.object().globalId().orElse(null));
        json.put("ifcType", change.object().ifcType());
        json.put("Name", change.object().name().orElse(null));
        json.put("details", change.details().stream().map(ChangeFindings::json).toList());
        return json;
    }

    private static Object json(Detail detail) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("aspect", detail.aspect().label());
        json.put("name", detail.name());
        json.put("old", detail.before().orElse(null));
        json.put("new", detail.after().orElse(null));
        detail.unit().ifPresent(unit -> json.put("unit", unit));
        return json;
    }
}

package org.ifcgraph.ids.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportScene;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.ReportContent.Tone;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;

/** Turns verdicts into a report: a topic for each specification, and a finding for each failure. */
public final class VerdictFindings {
    /** The number of failures that a BCF topic lists in its description. */
    private static final int LISTED = 20;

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

    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(
                                    "model",
                                    "specification",
                                    "identifier",
                                    "stepId",
                                    "GlobalId",
                                    "ifcType",
                                    "Name",
                                    "storey",
                                    "requirement")
                            .map(Column::inFiles),
                    Stream.of(Column.of("actual", "Found"), Column.of("reason", "Reason")))
            .toList();

    private VerdictFindings() {}

    public static Report report(List<Verdict> verdicts, Collection<ReportScene> scenes) {
        List<List<Verdict>> byModel = Words.byModel(verdicts);
        List<Model> models = byModel.stream().map(own -> own.get(0).model()).toList();
        List<String> titles = verdicts.stream()
                .map(verdict -> Words.title(verdict.specification()))
                .distinct()
                .toList();
        ReportBuilder report = new ReportBuilder(
                        titles.size() == 1 ? titles.get(0) : "IDS check",
                        models,
                        COLUMNS,
                        topics(verdicts, models.size() > 1))
                .sections("Specification")
                .kindHeading("Required")
                .sheetName("Failures")
                .summary(new ReportContent.Summary(
                        "Summary",
                        SUMMARY,
                        verdicts.stream().map(VerdictFindings::summary).toList(),
                        false))
                .json(JsonReport.members(verdicts));
        for (List<Verdict> own : byModel) {
            own.get(0)
                    .modelNotes()
                    .forEach(note ->
                            report.note((models.size() > 1 ? own.get(0).model().name() + ": " : "") + note));
        }
        // A specification that passes has no topic, so its notes would otherwise be missing from BCF.
        if (verdicts.stream().anyMatch(verdict -> !verdict.allNotes().isEmpty())) {
            report.attachment(new ReportContent.Attachment(Words.total(verdicts), () -> TextReport.text(verdicts)));
        }
        cards(verdicts, report);
        scenes.forEach(report::scene);
        return report.build();
    }

    private static void cards(List<Verdict> verdicts, ReportBuilder report) {
        long passed = Words.passed(verdicts);
        long checks = verdicts.stream().mapToLong(Verdict::applicable).sum();
        long met = checks - verdicts.stream().mapToLong(Verdict::failed).sum();
        report.card(
                passed == verdicts.size() ? Tone.GOOD : Tone.BAD,
                percent(passed, verdicts.size()),
                passed + " of " + verdicts.size() + " specifications pass");
        report.card(Tone.PLAIN, percent(met, checks), met + " of " + checks + " checks of an object pass");
        long unused =
                verdicts.stream().filter(verdict -> verdict.applicable() == 0).count();
        if (unused > 0) {
            report.card(
                    Tone.WARN,
                    unused,
                    unused == 1 ? "specification applies to nothing" : "specifications apply to nothing");
        }
    }

    /** Rounded down, so that one failure among thousands does not show as 100%. */
    private static OptionalInt rate(long part, long all) {
        return all == 0 ? OptionalInt.empty() : OptionalInt.of((int) (100 * part / all));
    }

    private static String percent(long part, long all) {
        return all == 0 ? "-" : rate(part, all).getAsInt() + "%";
    }

    private static List<Topic> topics(List<Verdict> verdicts, boolean namesModels) {
        Map<String, Integer> seen = new HashMap<>();
        List<Topic> topics = new ArrayList<>();
        for (Verdict verdict : verdicts) {
            Specification specification = verdict.specification();
            String model = verdict.model().name();
            String key = String.join("\n", model, specification.title(), Words.name(specification));
            topics.add(new Topic(
                    key + "\n" + seen.merge(key, 1, Integer::sum),
                    Words.name(specification),
                    verdict.failures().stream()
                            .map(failure -> finding(verdict, failure))
                            .toList(),
                    Words.isIdle(verdict)
                            ? Topic.Status.NOTHING_CHECKED
                            : verdict.passed() ? Topic.Status.PASSED : Topic.Status.FAILED,
                    Words.count(verdict) + (namesModels ? " in " + model : ""),
                    rate(verdict.applicable() - verdict.failed(), verdict.applicable()),
                    verdict.notes(),
                    facts(specification),
                    Optional.of(Words.title(specification) + ", model " + model + ": " + Words.count(verdict) + ".\n"
                            + Words.account(verdict, LISTED)),
                    List.of(model)));
        }
        return topics;
    }

    private static List<Topic.Fact> facts(Specification specification) {
        List<Topic.Fact> facts = new ArrayList<>();
        specification.description().ifPresent(text -> facts.add(new Topic.Fact("Description", text)));
        specification.instructions().ifPresent(text -> facts.add(new Topic.Fact("Instructions", text)));
        facts.add(new Topic.Fact(
                specification.cardinality() == Specification.Cardinality.PROHIBITED ? "Prohibits" : "Applies to",
                String.join(" and ", specification.applicability())));
        specification
                .requirements()
                .forEach(each -> facts.add(new Topic.Fact(
                        "Requires",
                        each.text() + each.instructions().map(how -> ". " + how).orElse(""))));
        facts.add(new Topic.Fact("Rules", Words.title(specification)));
        return facts;
    }

    private static Finding finding(Verdict verdict, Failure failure) {
        Ref object = failure.object();
        Optional<String> storey = failure.storey().map(Ref::label);
        return new Finding(
                List.of(new Subject(verdict.model().name(), object, Mark.FAILED, failure.origin())),
                failure.requirement(),
                storey,
                Optional.empty(),
                List.of(
                        verdict.model().name(),
                        verdict.specification().name(),
                        verdict.specification().identifier().orElse(""),
                        object.stepId(),
                        object.globalId().orElse(""),
                        object.ifcType(),
                        object.name().orElse(""),
                        storey.orElse(""),
                        failure.requirement(),
                        failure.actual().orElse(""),
                        failure.reason()));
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
}

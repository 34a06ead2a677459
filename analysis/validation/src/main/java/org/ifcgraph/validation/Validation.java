package org.ifcgraph.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportScene;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.shared.Located;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Ref;

/** The result of validating one model. Immutable. */
public final class Validation {
    private final Model model;
    private final List<Violation> violations;
    private final boolean rulesChecked;
    private final List<String> notes;
    private final Map<Long, Located> located;
    private final Optional<ReportScene> scene;

    Validation(
            Model model,
            List<Violation> violations,
            boolean rulesChecked,
            List<String> notes,
            Map<Long, Located> located,
            Optional<ReportScene> scene) {
        this.model = model;
        this.violations = List.copyOf(violations);
        this.rulesChecked = rulesChecked;
        this.notes = notes;
        this.located = located;
        this.scene = scene;
    }

    /** The model that was validated. */
    public Model model() {
        return model;
    }

    /** The violations: those of the file's text and header, then those of the instances by STEP id, then the global rules. */
    public List<Violation> violations() {
        return violations;
    }

    /** The same violations, grouped by rule, with the most frequent rule first. */
    public List<List<Violation>> byRule() {
        Map<List<Object>, List<Violation>> groups = new LinkedHashMap<>();
        for (Violation each : violations) {
            groups.computeIfAbsent(List.of(each.kind(), each.rule()), any -> new ArrayList<>())
                    .add(each);
        }
        return groups.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(List::copyOf)
                .toList();
    }

    /** Whether the where rules and global rules were evaluated. If they were not, {@link #notes()} says why. */
    public boolean rulesChecked() {
        return rulesChecked;
    }

    /** What was not checked, and why. */
    public List<String> notes() {
        return notes;
    }

    /**
     * This result with the storey of each product at fault, for a {@link #report}.
     *
     * @param source the model that was validated
     * @param pictures whether to read its shapes too, so that the report has plans and snapshots
     */
    public Validation locatedIn(ModelSource source, boolean pictures) {
        List<Long> stepIds = violations.stream()
                .flatMap(each -> each.product().or(each::instance).stream())
                .map(Ref::stepId)
                .distinct()
                .toList();
        Map<Long, Located> found = Located.read(source, stepIds);
        List<Item> items =
                stepIds.stream().map(stepId -> new Item(model.name(), stepId)).toList();
        return new Validation(
                model,
                violations,
                rulesChecked,
                notes,
                found,
                pictures && !items.isEmpty() ? Optional.of(ReportScene.of(List.of(source), items)) : Optional.empty());
    }

    /** A report on some results, with a topic for each broken rule of each model. */
    public static Report report(List<Validation> results) {
        List<Topic> topics = new ArrayList<>();
        for (Validation result : results) {
            result.byRule().forEach(group -> topics.add(result.topic(group, results.size() > 1)));
        }
        List<Column> columns = Violation.COLUMNS.stream()
                .map(key -> key.equals("message") ? Column.of(key, "Message") : Column.inFiles(key))
                .toList();
        long count =
                results.stream().mapToLong(result -> result.violations.size()).sum();
        ReportBuilder report = new ReportBuilder(
                        "Schema validation",
                        results.stream().map(Validation::model).toList(),
                        columns,
                        topics)
                .sections("Rule")
                .sheetName("Violations")
                .markLabel(Mark.FAILED, "Has a violation")
                .card(
                        count == 0 ? ReportContent.Tone.GOOD : ReportContent.Tone.BAD,
                        count,
                        count == 1 ? "violation" : "violations")
                .card(
                        ReportContent.Tone.PLAIN,
                        results.stream()
                                .mapToLong(result -> result.model.instances())
                                .sum(),
                        "instances checked");
        results.stream().flatMap(result -> result.notes.stream()).distinct().forEach(report::note);
        results.forEach(result -> result.scene.ifPresent(report::scene));
        return report.build();
    }

    private Topic topic(List<Violation> group, boolean namesModel) {
        Violation first = group.get(0);
        return Topic.of(
                        String.join("\n", "validate", model.name(), first.kind().name(), first.rule()),
                        first.rule() + (namesModel ? " (" + model.name() + ")" : ""),
                        group.stream().map(this::finding).toList())
                .withStatus(Topic.Status.FAILED);
    }

    /** A finding is about the product where there is one, because plans and BCF viewers can show only products. */
    private Finding finding(Violation violation) {
        Optional<Located> object = violation
                .product()
                .or(violation::instance)
                .map(ref -> located.getOrDefault(
                        ref.stepId(), new Located(model.name(), ref, Optional.empty(), Optional.empty())));
        return new Finding(
                object.map(each -> each.subject(Mark.FAILED)).stream().toList(),
                violation.kind().name(),
                object.flatMap(Located::storey),
                Optional.empty(),
                violation.cells());
    }
}

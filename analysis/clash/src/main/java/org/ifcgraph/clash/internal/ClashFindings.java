package org.ifcgraph.clash.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.clash.Clashes;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.shared.ReportBuilder;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Origin;
import org.jspecify.annotations.Nullable;

/** Turns clashes into a report: a topic for each group, and a finding for each clash. */
public final class ClashFindings {
    private static final Map<String, String> HEADINGS = Map.of(
            "depth",
            "Depth (m)",
            "volume",
            "Volume (m³)",
            "distance",
            "Distance (m)",
            "space",
            "Space",
            "holeWidth",
            "Hole width (m)",
            "holeHeight",
            "Hole height (m)",
            "status",
            "Status");

    private ClashFindings() {}

    public static Report report(Clashes result, List<ModelSource> models, boolean pictures) {
        List<Clash> clashes = result.clashes();
        List<Topic> topics = clashes.stream()
                .collect(Collectors.groupingBy(Clash::group, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ClashFindings::topic)
                .toList();
        long open = clashes.stream().filter(Clash::isOpen).count();
        ReportBuilder report = new ReportBuilder(
                        "Clashes", models.stream().map(ModelSource::model).toList(), columns(clashes), topics)
                .sections("Group")
                .sheetName("Clashes")
                .card(
                        open == 0 ? ReportContent.Tone.GOOD : ReportContent.Tone.BAD,
                        open,
                        open == 1 ? "open clash" : "open clashes")
                .card(ReportContent.Tone.PLAIN, topics.size(), topics.size() == 1 ? "group" : "groups")
                .card(ReportContent.Tone.PLAIN, result.elements(), "elements compared");
        result.warnings().forEach(report::note);
        if (!result.notChecked().isEmpty()) {
            report.card(ReportContent.Tone.WARN, result.notChecked().size(), "not checked")
                    .summary(new ReportContent.Summary(
                            "Not checked",
                            List.of("Element and reason"),
                            result.notChecked().stream()
                                    .map(each -> List.<Object>of(each.toString()))
                                    .toList(),
                            true));
        }
        return (pictures ? report.draw(models) : report).build();
    }

    /** The page leaves out a column that is empty in every row. */
    private static List<Column> columns(List<Clash> clashes) {
        Set<String> used = new HashSet<>();
        for (Clash clash : clashes) {
            List<@Nullable Object> cells = clash.cells();
            IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i) != null)
                    .forEach(i -> used.add(Clash.COLUMNS.get(i)));
        }
        return Clash.COLUMNS.stream()
                .map(key -> Column.of(key, used.contains(key) ? HEADINGS.getOrDefault(key, "") : ""))
                .toList();
    }

    /** The key is the group's first pair of GlobalIds, so it stays the same when other groups come and go. */
    private static Topic topic(List<Clash> group) {
        Clash worst = group.get(0);
        String key = group.stream()
                .map(clash -> String.join(" ", ClashRecord.key(clash)) + " "
                        + Stream.of(clash.a().model(), clash.b().model())
                                .sorted()
                                .toList())
                .sorted()
                .findFirst()
                .orElseThrow();
        String title = worst.group() + ". " + names(group, Clash::a) + " and " + names(group, Clash::b);
        return Topic.of(
                        "clash\n" + key,
                        title,
                        group.stream().map(ClashFindings::finding).toList())
                .withSummary(group.size()
                        + (group.size() == 1 ? " clash" : " clashes")
                        + worst.storey().map(storey -> " on " + storey).orElse(""))
                .withStatus(group.stream().anyMatch(Clash::isOpen) ? Topic.Status.OPEN : Topic.Status.CLOSED);
    }

    private static String names(List<Clash> group, Function<Clash, Clash.Side> side) {
        long count = group.stream().map(side).distinct().count();
        return side.apply(group.get(0)).element().label() + (count == 1 ? "" : " (with " + (count - 1) + " more)");
    }

    private static Finding finding(Clash clash) {
        return new Finding(
                List.of(
                        new Subject(clash.a().model(), clash.a().element(), Mark.SIDE_A),
                        new Subject(clash.b().model(), clash.b().element(), Mark.SIDE_B)),
                clash.kind().name(),
                clash.storey(),
                Optional.of(new Origin(
                        clash.point().x(), clash.point().y(), clash.point().z())),
                clash.cells());
    }
}

package org.ifcgraph.findings.internal.bcf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.internal.table.CellText;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.objects.Ref;

/** The description of a topic. A viewer shows no table, so the first findings are listed in it. */
final class BcfDescription {
    private static final int LISTED = 20;

    private BcfDescription() {}

    static String of(ReportContent content, Topic topic, int viewpoints) {
        List<String> lines = new ArrayList<>(
                topic.description().map(text -> List.of(text.split("\n", 2))).orElseGet(() -> lines(content, topic)));
        if (viewpoints > 1) {
            lines.add(
                    1,
                    "They are shared out among " + viewpoints + " viewpoints, since viewers are slow with more than "
                            + BcfViewpoint.MAX_COMPONENTS + " in one.");
        }
        lines.addAll(content.pictureWarnings());
        return String.join("\n", lines);
    }

    private static List<String> lines(ReportContent content, Topic topic) {
        List<String> lines = new ArrayList<>(List.of(content.title() + ": " + topic.summary() + "."));
        lines.addAll(content.notes());
        lines.addAll(topic.notes());
        topic.facts().forEach(fact -> lines.add(fact.name() + ": " + fact.text()));
        topic.findings().stream().limit(LISTED).forEach(finding -> lines.add(line(content, finding)));
        if (topic.findings().size() > LISTED) {
            lines.add("... and " + (topic.findings().size() - LISTED) + " more, which an HTML or JSON report lists.");
        }
        return lines;
    }

    private static String line(ReportContent content, Finding finding) {
        List<String> parts = new ArrayList<>();
        parts.add(finding.subjects().stream()
                        .filter(subject -> subject.mark() != Mark.OLD_PLACE)
                        .limit(LISTED)
                        .map(BcfDescription::name)
                        .collect(Collectors.joining(" and "))
                + finding.storey().map(storey -> " on " + storey).orElse(""));
        parts.add(finding.kind().isEmpty() ? "" : content.kindHeading() + ": " + finding.kind());
        List<String> cells = CellText.rounded(finding.cells());
        for (int i = 0; i < cells.size(); i++) {
            String heading = content.columns().get(i).heading();
            parts.add(heading.isEmpty() || cells.get(i).isEmpty() ? "" : heading + ": " + cells.get(i));
        }
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .map(part -> part.endsWith(".") ? part : part + ".")
                .collect(Collectors.joining(" "));
    }

    private static String name(Subject subject) {
        Ref ref = subject.ref();
        return ref.ifcType() + " #" + ref.stepId()
                + ref.name().map(name -> " '" + name + "'").orElse("")
                + ref.globalId().map(id -> " (" + id + ")").orElse("");
    }
}

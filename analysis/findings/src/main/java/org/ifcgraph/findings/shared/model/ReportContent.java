package org.ifcgraph.findings.shared.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportScene;

/**
 * All that the writers read. {@link org.ifcgraph.findings.shared.ReportBuilder} puts it together, and describes each part.
 */
public record ReportContent(
        String title,
        List<Model> models,
        List<String> lines,
        List<String> notes,
        List<Card> cards,
        List<Summary> summaries,
        String topicHeading,
        String kindHeading,
        String sheetName,
        List<Column> columns,
        List<Topic> topics,
        Map<Mark, String> markLabels,
        List<ReportScene> scenes,
        Optional<Attachment> attachment) {
    /** The colour of a card's figure. */
    public enum Tone {
        PLAIN,
        GOOD,
        WARN,
        BAD
    }

    /** A headline figure at the top of the page. */
    public record Card(Tone tone, String figure, String caption) {}

    /** A small table: a sheet before the findings in the workbook, and optionally a folded table on the page. */
    public record Summary(String name, List<String> headings, List<List<Object>> rows, boolean isOnPage) {}

    /** A text document in a BCF archive. */
    public record Attachment(String description, Supplier<String> text) {}

    public List<Finding> findings() {
        return topics.stream().flatMap(topic -> topic.findings().stream()).toList();
    }

    /** What the pictures leave out. */
    public List<String> pictureWarnings() {
        return scenes.stream()
                .flatMap(scene -> scene.warnings().stream())
                .distinct()
                .toList();
    }
}

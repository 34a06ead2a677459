package org.ifcgraph.findings.shared;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportScene;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.internal.bcf.BcfArchive;
import org.ifcgraph.findings.internal.bcf.BcfVersion;
import org.ifcgraph.findings.internal.page.ReportPage;
import org.ifcgraph.findings.internal.table.FindingsJson;
import org.ifcgraph.findings.internal.table.FindingsWorkbook;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Topic;

/** Puts a {@link Report} together. Only the title, the models, the columns and the topics are required. */
public final class ReportBuilder {
    private final String title;
    private final List<Model> models;
    private final List<Column> columns;
    private final List<Topic> topics;
    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<ReportContent.Card> cards = new ArrayList<>();
    private final List<ReportContent.Summary> summaries = new ArrayList<>();
    private final Map<Mark, String> markLabels = new EnumMap<>(Mark.class);
    private final List<ReportScene> scenes = new ArrayList<>();
    private String topicHeading = "";
    private String kindHeading = "Kind";
    private String sheetName = "Findings";
    private Optional<ReportContent.Attachment> attachment = Optional.empty();
    private Optional<Iterable<?>> json = Optional.empty();

    public ReportBuilder(String title, List<Model> models, List<Column> columns, List<Topic> topics) {
        this.title = title;
        this.models = List.copyOf(models);
        this.columns = List.copyOf(columns);
        this.topics = List.copyOf(topics);
    }

    /** Adds a line below the page's title. Without any, the page names the models there. */
    public ReportBuilder line(String text) {
        lines.add(text);
        return this;
    }

    /** Adds what a reader must know, such as what was not checked. The page, the workbook and each BCF topic show it. */
    public ReportBuilder note(String text) {
        notes.add(text);
        return this;
    }

    public ReportBuilder card(ReportContent.Tone tone, Object figure, String caption) {
        cards.add(new ReportContent.Card(tone, figure.toString(), caption));
        return this;
    }

    public ReportBuilder summary(ReportContent.Summary summary) {
        summaries.add(summary);
        return this;
    }

    /** Makes the page list the topics as sections, and says what one is called, such as {@code Rule}. */
    public ReportBuilder sections(String heading) {
        topicHeading = heading;
        return this;
    }

    /** What the page calls a finding's kind. */
    public ReportBuilder kindHeading(String heading) {
        kindHeading = heading;
        return this;
    }

    /** The name of the workbook's sheet of findings. */
    public ReportBuilder sheetName(String name) {
        sheetName = name;
        return this;
    }

    /** What the legend calls a mark, in place of its default label. */
    public ReportBuilder markLabel(Mark mark, String label) {
        markLabels.put(mark, label);
        return this;
    }

    public ReportBuilder attachment(ReportContent.Attachment document) {
        attachment = Optional.of(document);
        return this;
    }

    /** Replaces the members of the JSON array, which are otherwise one flat object for each finding. */
    public ReportBuilder json(Iterable<?> members) {
        json = Optional.of(members);
        return this;
    }

    /**
     * Reads the shapes for plans and snapshots of models that are drawn on top of each other. Call it once for each model that
     * should have plans of its own. It reads nothing if no finding is about these models.
     */
    public ReportBuilder draw(List<ModelSource> together) {
        List<String> names =
                together.stream().map(source -> source.model().name()).toList();
        List<Item> marked = items(false).stream()
                .filter(item -> names.contains(item.model()))
                .toList();
        return marked.isEmpty() ? this : scene(ReportScene.of(together, marked));
    }

    /** Reads the shapes for the plans of a new revision, on which removed objects and old places are drawn from the old one. */
    public ReportBuilder drawRevisions(ModelSource before, ModelSource after) {
        return items(false).isEmpty() && items(true).isEmpty()
                ? this
                : scene(ReportScene.of(List.of(after), items(false)).withOldRevision(before, items(true)));
    }

    /** Adds shapes that were read earlier. */
    public ReportBuilder scene(ReportScene scene) {
        scenes.add(scene);
        return this;
    }

    private List<Item> items(boolean ofOldRevision) {
        return topics.stream()
                .flatMap(topic -> topic.findings().stream())
                .flatMap(finding -> finding.subjects().stream())
                .filter(subject -> subject.mark().isOfOldRevision() == ofOldRevision)
                .map(subject -> subject.marked().item())
                .distinct()
                .toList();
    }

    public Report build() {
        ReportContent content = new ReportContent(
                title,
                models,
                List.copyOf(lines),
                List.copyOf(notes),
                List.copyOf(cards),
                List.copyOf(summaries),
                topicHeading,
                kindHeading,
                sheetName,
                columns,
                topics,
                Map.copyOf(markLabels),
                List.copyOf(scenes),
                attachment);
        Iterable<?> members = json.orElseGet(() -> FindingsJson.flat(content));
        return (format, out) -> switch (format) {
            case HTML -> ReportPage.write(content, out);
            case XLSX -> FindingsWorkbook.write(content, out);
            case BCF -> BcfArchive.write(BcfVersion.V3_0, content, out);
            case BCFZIP -> BcfArchive.write(BcfVersion.V2_1, content, out);
            case JSON -> {
                FindingsJson.write(members, out);
                yield List.of();
            }
        };
    }
}

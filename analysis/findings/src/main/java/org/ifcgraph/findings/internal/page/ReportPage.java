package org.ifcgraph.findings.internal.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.MarkedItem;
import org.ifcgraph.drawing.shared.ReportPlans;
import org.ifcgraph.findings.internal.table.CellText;
import org.ifcgraph.findings.shared.model.Column;
import org.ifcgraph.findings.shared.model.Finding;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.findings.shared.model.Topic;
import org.ifcgraph.report.shared.HtmlPage;
import org.ifcgraph.report.shared.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes the report page. The rows and marks are written as data, from which {@code report.js} draws those that the filters keep. */
public final class ReportPage {
    /** A row's cells on the page start with its kind and its storey. */
    private static final int KIND = 0;

    private static final int STOREY = 1;

    private record PageRow(int section, Finding finding) {}

    private final ReportContent content;
    private final HtmlPage page;
    private final ReportPlans plans;
    private final List<Finding> findings;

    /** The indexes of the columns that the page shows. */
    private final List<Integer> columns;

    /** Each marked object once, and its index in that list. */
    private final List<Subject> subjects = new ArrayList<>();

    private final Map<MarkedItem, Integer> indexes = new HashMap<>();

    private ReportPage(ReportContent content, OutputStream out) throws IOException {
        this.content = content;
        this.findings = content.findings();
        this.columns = IntStream.range(0, content.columns().size())
                .filter(i -> !content.columns().get(i).heading().isEmpty())
                .boxed()
                .toList();
        Set<ReportPlans.Request> requests = new LinkedHashSet<>();
        for (Finding finding : findings) {
            for (Subject subject : finding.subjects()) {
                if (indexes.putIfAbsent(subject.marked(), subjects.size()) == null) {
                    subjects.add(subject);
                }
                requests.add(new ReportPlans.Request(subject.marked(), finding.point()));
            }
        }
        this.plans = new ReportPlans(content.scenes(), requests);
        this.page = HtmlPage.begin(
                out,
                content.title(),
                (plans.isEmpty() ? "" : ReportPlans.style()) + HtmlPage.resource(ReportPage.class, "report.css"),
                (plans.isEmpty() ? "" : ReportPlans.script()) + HtmlPage.resource(ReportPage.class, "report.js"));
    }

    /** Writes the whole page, and returns what its plans leave out. */
    public static List<String> write(ReportContent content, OutputStream out) throws IOException {
        ReportPage report = new ReportPage(content, out);
        report.header();
        report.side();
        report.table();
        report.data();
        report.page.end();
        return content.pictureWarnings();
    }

    private void header() throws IOException {
        page.add("<header><h1>%s</h1>\n", content.title());
        for (String line : content.lines().isEmpty()
                ? content.models().stream().map(ReportPage::line).toList()
                : content.lines()) {
            page.add("<p class=\"soft\">%s</p>\n", line);
        }
        notes(content.notes());
        notes(content.pictureWarnings());
        page.add("<div class=\"cards\">");
        for (ReportContent.Card card : content.cards()) {
            page.add(
                    "<div class=\"card\"><b class=\"%s\">%s</b>%s</div>\n",
                    card.tone().name().toLowerCase(Locale.ROOT), card.figure(), card.caption());
        }
        page.add("</div>\n");
        for (ReportContent.Summary summary : content.summaries()) {
            if (summary.isOnPage() && !summary.rows().isEmpty()) {
                summary(summary);
            }
        }
        if (!content.topicHeading().isEmpty() && !content.topics().isEmpty()) {
            page.add("<div id=\"sections\">\n");
            for (int i = 0; i < content.topics().size(); i++) {
                section(content.topics().get(i), i + 1);
            }
            page.add("</div>\n");
        }
        filters();
        page.add("</header>\n");
    }

    private static String line(Model model) {
        return "Model " + model.name() + ", from " + model.sourceName() + " ("
                + model.schema().identifier() + ")";
    }

    private void notes(List<String> notes) throws IOException {
        for (String note : notes) {
            page.add("<p class=\"note\">%s</p>\n", note);
        }
    }

    private void summary(ReportContent.Summary summary) throws IOException {
        page.add("<details class=\"overview\"><summary>%s</summary><table><tr>", summary.name());
        page.add(
                "<th>%s</th>".repeat(summary.headings().size()) + "</tr>\n",
                summary.headings().toArray());
        for (List<Object> row : summary.rows()) {
            page.add(
                    "<tr>" + "<td>%s</td>".repeat(row.size()) + "</tr>\n",
                    CellText.rounded(row).toArray());
        }
        page.add("</table></details>\n");
    }

    private void section(Topic topic, int number) throws IOException {
        page.add("<details id=\"s%s\"><summary>", number);
        if (topic.passRate().isPresent()) {
            page.add(
                    "<span class=\"rate\" title=\"Pass rate\">%1$s%%<span class=\"bar\"><i style=\"width:%1$s%%\"></i></span></span>",
                    topic.passRate().getAsInt());
        }
        page.markup(
                switch (topic.status()) {
                    case OPEN -> "";
                    case CLOSED -> "<span class=\"badge good\">CLOSED</span> ";
                    case FAILED -> "<span class=\"badge bad\">FAIL</span> ";
                    case PASSED -> "<span class=\"badge good\">PASS</span> ";
                    case NOTHING_CHECKED -> "<span class=\"badge warn\">PASS</span> ";
                });
        page.add("<b>%s</b> <span class=\"soft\">%s</span>", topic.title(), topic.summary());
        for (String note : topic.notes()) {
            page.add(" <span class=\"warn\">%s</span>", note);
        }
        page.add("</summary><dl>");
        for (Topic.Fact fact : topic.facts()) {
            page.add("<dt>%s</dt><dd>%s</dd>", fact.name(), Numbers.roundedIn(fact.text()));
        }
        page.add("</dl></details>\n");
    }

    private void filters() throws IOException {
        page.add("<div id=\"filters\"%s>", findings.isEmpty() ? " hidden" : "")
                .add(
                        "<input id=\"search\" type=\"search\" placeholder=\"Search names, GlobalIds and values\" aria-label=\"Search\">\n");
        if (!content.topicHeading().isEmpty()) {
            filter("section", content.topicHeading(), -1);
        }
        // Two revisions are one model to a reader.
        if (subjects.stream().noneMatch(subject -> subject.mark().isOfOldRevision())) {
            filter("model", "Model", -1);
        }
        filter("storey", "Storey", STOREY);
        filter("entity", "Entity", -1);
        filter("kind", content.kindHeading(), KIND);
        for (int i = 0; i < columns.size(); i++) {
            Column column = content.columns().get(columns.get(i));
            if (column.isFilter()) {
                filter("filter" + i, column.heading(), STOREY + 1 + i);
            }
        }
        page.add(
                "<span id=\"found\" class=\"soft\" role=\"status\"></span> <button id=\"clear\" class=\"link\" hidden>Show all</button></div>\n");
    }

    /** The script adds the choices. {@code cell} is the index of the cell that it filters, if it filters one. */
    private void filter(String id, String heading, int cell) throws IOException {
        page.add(
                "<select id=\"%s\" data-column=\"%s\" aria-label=\"%3$s\"><option value=\"\">%3$s: all</option></select>\n",
                id, cell, heading);
    }

    private void side() throws IOException {
        page.add("<aside id=\"side\">");
        if (!plans.isEmpty()) {
            Map<Mark, String> labels = new EnumMap<>(Mark.class);
            subjects.forEach(subject -> labels.put(
                    subject.mark(),
                    content.markLabels()
                            .getOrDefault(subject.mark(), subject.mark().label())));
            labels.remove(Mark.NONE);
            page.add("<div id=\"drawing\">");
            plans.write(page, labels, this::index);
            page.add("<p id=\"shapeless\" class=\"soft\" hidden></p></div>\n");
        }
        page.add(
                "<div id=\"details\" aria-live=\"polite\"><p class=\"soft\">Choose a row to see its object, or a mark to see its rows. Drag to pan, and scroll or pinch to zoom.</p></div></aside>\n");
    }

    /** An empty heading hides a cell that no row has. */
    private List<String> headings() {
        List<String> headings = new ArrayList<>();
        headings.add(findings.stream().allMatch(finding -> finding.kind().isEmpty()) ? "" : content.kindHeading());
        headings.add(findings.stream().allMatch(finding -> finding.storey().isEmpty()) ? "" : "Storey");
        columns.forEach(i -> headings.add(content.columns().get(i).heading()));
        return headings;
    }

    private void table() throws IOException {
        page.add("<div id=\"list\"><div id=\"rows\"><table><thead><tr><th>Object</th>");
        for (String heading : headings()) {
            page.add(heading.isEmpty() ? "" : "<th>%s</th>", heading);
        }
        page.add("""
                </tr></thead><tbody></tbody></table></div>
                <p id="none" hidden>No row matches the filters.</p>
                <div id="pager"><button id="previous">Previous</button><button id="next">Next</button><span id="place"></span></div>
                <noscript><p class="note">The rows and plans of this page need JavaScript.</p></noscript>
                """);
        page.add(findings.isEmpty() ? "<p>There are no rows to list.</p></div>\n" : "</div>\n");
    }

    private void data() throws IOException {
        page.data("headings", headings(), heading -> heading);
        page.data(
                "titles",
                content.topics(),
                topic -> page.text(content.topicHeading().isEmpty() ? "" : topic.title()));
        page.data(
                "objects",
                subjects,
                subject -> Stream.of(
                                subject.model(),
                                subject.ref().ifcType(),
                                subject.ref().name().orElse(""),
                                subject.ref().globalId().map(id -> id + " ").orElse("") + "#"
                                        + subject.ref().stepId(),
                                ReportPlans.styleName(subject.mark()))
                        .map(page::text)
                        .toList());
        List<PageRow> rows = new ArrayList<>();
        for (int section = 0; section < content.topics().size(); section++) {
            for (Finding finding : content.topics().get(section).findings()) {
                rows.add(new PageRow(section, finding));
            }
        }
        page.data("findings", rows, this::json);
    }

    private Object json(PageRow row) {
        Finding finding = row.finding();
        List<@Nullable Object> cells =
                new ArrayList<>(List.of(finding.kind(), finding.storey().orElse("")));
        columns.forEach(i -> cells.add(finding.cells().get(i)));
        return List.of(
                row.section(),
                finding.subjects().stream()
                        .map(subject -> index(subject.marked()))
                        .toList(),
                CellText.rounded(cells).stream().map(page::text).toList(),
                finding.point()
                        .filter(any -> !finding.subjects().isEmpty())
                        .map(point -> plans.position(finding.subjects().get(0).marked(), point))
                        .orElse(List.of()));
    }

    private int index(MarkedItem item) {
        return Objects.requireNonNull(indexes.get(item));
    }
}

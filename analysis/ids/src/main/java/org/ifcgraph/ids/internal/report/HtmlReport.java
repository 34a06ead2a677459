package org.ifcgraph.ids.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.drawing.shared.Backdrop;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.drawing.shared.ReportPlans;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.HtmlPage;

/** A summary with pass rates, then each specification with its failures. */
public final class HtmlReport {
    private static final List<String> COLUMNS =
            List.of("Object", "Name", "GlobalId", "Storey", "Required", "Found", "Reason");
    private static final String STYLE = """
            .bar { display: inline-block; width: 110px; height: 8px; margin-left: 8px; border-radius: 4px; overflow: hidden; background: var(--bad); }
            .bar i { display: block; height: 100%; background: var(--good); }
            dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 2px 14px; margin: 4px 0 10px; }
            dt { grid-column: 1; color: var(--soft); }
            dd { grid-column: 2; margin: 0; white-space: pre-wrap; }
            .rows td:nth-child(1), .rows td:nth-child(3) { white-space: nowrap; }
            .rows td:nth-child(3) { font-family: ui-monospace, monospace; font-size: 12px; }
            """;

    private final HtmlPage page;

    private final Map<String, Backdrop> backdrops;
    private final ReportPlans plans;

    private HtmlReport(HtmlPage page, Map<String, Backdrop> backdrops) {
        this.backdrops = backdrops;
        this.plans = new ReportPlans(page);
        this.page = page;
    }

    /**
     * Writes the whole page.
     *
     * @param backdrops for the models that get plans, by name
     */
    public static void write(List<Verdict> verdicts, Map<String, Backdrop> backdrops, OutputStream out)
            throws IOException {
        List<String> titles = verdicts.stream()
                .map(verdict -> Words.title(verdict.specification()))
                .distinct()
                .toList();
        HtmlPage page =
                ReportPlans.begin(out, titles.size() == 1 ? titles.get(0) : "IDS check", STYLE, !backdrops.isEmpty());
        HtmlReport report = new HtmlReport(page, backdrops);
        report.body(verdicts);
        report.plans.end();
        page.end();
    }

    private void body(List<Verdict> verdicts) throws IOException {
        List<List<Verdict>> groups = new ArrayList<>();
        for (List<Verdict> ofModel : Words.byModel(verdicts)) {
            Model model = ofModel.get(0).model();
            page.add(
                    "<p class=\"soft\">Model %s, from %s (%s)</p>\n",
                    model.name(), model.sourceName(), model.schema().identifier());
            for (String caveat : ofModel.get(0).modelNotes()) {
                page.add("<p class=\"note\">%s</p>\n", caveat);
            }
            groups.addAll(Words.byFile(ofModel));
        }
        cards(verdicts);
        page.search("Search by name, GlobalId, storey, requirement or value");
        int number = 0;
        for (List<Verdict> group : groups) {
            page.add(
                    "<section class=\"overview\"><h2>%s</h2>\n",
                    groups.size() == 1 ? "Summary" : "Summary of " + heading(group));
            page.add("""
                    <table><tr><th>Status</th><th>Specification</th><th class="number">Applies to</th>
                    <th class="number">Failed</th><th class="number">Pass rate</th></tr>
                    """);
            for (Verdict verdict : group) {
                row(verdict, ++number);
            }
            page.add("</table></section>\n");
        }
        number = 0;
        for (List<Verdict> group : groups) {
            page.add("<h2>%s</h2>\n", groups.size() == 1 ? "Specifications" : heading(group));
            for (Verdict verdict : group) {
                section(verdict, ++number);
            }
        }
    }

    private static String heading(List<Verdict> group) {
        return group.get(0).model().name() + ": " + Words.title(group.get(0).specification());
    }

    private void cards(List<Verdict> verdicts) throws IOException {
        long passed = Words.passed(verdicts);
        long checks = verdicts.stream().mapToLong(Verdict::applicable).sum();
        long met = checks - verdicts.stream().mapToLong(Verdict::failed).sum();
        String card = "<div class=\"card\"><b class=\"%s\">%s</b>%s</div>\n";
        page.add("<div class=\"cards\">");
        page.add(
                card,
                passed == verdicts.size() ? "good" : "bad",
                rate(passed, verdicts.size()),
                passed + " of " + verdicts.size() + " specifications pass");
        page.add(card, "", rate(met, checks), met + " of " + checks + " checks of an object pass");
        long idle =
                verdicts.stream().filter(verdict -> verdict.applicable() == 0).count();
        if (idle > 0) {
            page.add(
                    card,
                    "warn",
                    idle,
                    idle == 1 ? "specification applies to nothing" : "specifications apply to nothing");
        }
        page.add("</div>\n");
    }

    /** Rounded down, so that one failure among thousands does not show as 100%. */
    private static String rate(long part, long all) {
        return all == 0 ? "-" : 100 * part / all + "%";
    }

    private void row(Verdict verdict, int number) throws IOException {
        page.add("<tr><td>");
        badge(verdict);
        page.add("</td><td><a href=\"#s%s\">%s</a>", number, Words.name(verdict.specification()));
        for (String note : verdict.notes()) {
            page.add(" <span class=\"warn\">%s</span>", note);
        }
        String rate = rate(verdict.applicable() - verdict.failed(), verdict.applicable());
        page.add(
                "</td><td class=\"number\">%s</td><td class=\"number\">%s</td><td class=\"number\">%s",
                verdict.applicable(), verdict.failed(), rate);
        if (verdict.applicable() > 0) {
            page.add("<span class=\"bar\"><i style=\"width:%s\"></i></span>", rate);
        }
        page.add("</td></tr>\n");
    }

    private void badge(Verdict verdict) throws IOException {
        page.add(
                "<span class=\"badge %s\">%s</span>",
                Words.isIdle(verdict) ? "warn" : verdict.passed() ? "good" : "bad", Words.status(verdict));
    }

    private void section(Verdict verdict, int number) throws IOException {
        Specification specification = verdict.specification();
        page.add("<details id=\"s%s\"%s><summary>", number, verdict.passed() ? "" : " open");
        badge(verdict);
        page.add(
                " <b>%s</b> <span class=\"soft\">%s</span></summary>\n",
                Words.name(specification), Words.count(verdict));
        for (String note : verdict.notes()) {
            page.add("<p class=\"note\">%s</p>\n", note);
        }
        page.add("<dl>");
        entry("Description", specification.description().stream());
        entry("Instructions", specification.instructions().stream());
        entry(
                specification.cardinality() == Specification.Cardinality.PROHIBITED ? "Prohibits" : "Applies to",
                Stream.of(String.join(" and ", specification.applicability())));
        entry(
                "Requires",
                specification.requirements().stream()
                        .map(each -> each.text()
                                + each.instructions().map(how -> ". " + how).orElse("")));
        page.add("</dl>\n");
        if (!verdict.failures().isEmpty()) {
            Backdrop backdrop = backdrops.get(verdict.model().name());
            if (backdrop != null) {
                plans.add(
                        backdrop,
                        List.of(new ReportPlans.Marks(
                                Mark.FAILED,
                                backdrop,
                                verdict.failures().stream()
                                        .map(failure -> failure.object().stepId())
                                        .distinct()
                                        .toList())));
            }
            page.table(COLUMNS, verdict.failures(), HtmlReport::cells);
        }
        page.add("</details>\n");
    }

    private void entry(String term, Stream<String> texts) throws IOException {
        List<String> all = texts.toList();
        if (!all.isEmpty()) {
            page.add("<dt>%s</dt>", term);
        }
        for (String text : all) {
            page.add("<dd>%s</dd>", text);
        }
    }

    private static List<String> cells(Failure failure) {
        Ref object = failure.object();
        return List.of(
                object.ifcType() + " #" + object.stepId(),
                object.name().orElse(""),
                object.globalId().orElse(""),
                failure.storey().map(Ref::label).orElse(""),
                failure.requirement(),
                failure.actual().orElse(""),
                failure.reason());
    }
}

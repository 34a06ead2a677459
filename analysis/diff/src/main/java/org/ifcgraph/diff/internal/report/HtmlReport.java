package org.ifcgraph.diff.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.Differences;
import org.ifcgraph.diff.StoreyMove;
import org.ifcgraph.drawing.shared.ReportPlans;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.HtmlPage;
import org.ifcgraph.report.shared.WholeFile;

/** A summary, then a row for each detail with old and new side by side. */
public final class HtmlReport {
    private static final String NO_STOREY = "(none)";
    private static final List<String> COLUMNS =
            List.of("Change", "Entity", "Name", "GlobalId", "Storey", "Aspect", "What", "Old", "New");

    private static final String STYLE = """
            .counts { width: auto; min-width: 420px; }
            .rows td:nth-child(1) { font-weight: 600; }
            .rows td:nth-child(4) { font-family: monospace; font-size: 12px; white-space: nowrap; }
            .rows td:nth-child(n+7) { min-width: 11em; overflow-wrap: anywhere; }
            .rows td:nth-child(7) { min-width: 17em; }
            .rows td:nth-child(8):not(:empty) { background: rgba(220, 60, 50, 0.11); }
            .rows td:nth-child(9):not(:empty) { background: rgba(40, 160, 80, 0.13); }
            """;

    private record Row(Change change, Optional<Detail> detail) {
        String storey() {
            return change.storey().map(Ref::label).orElse(NO_STOREY);
        }

        String aspect() {
            return detail.map(each -> each.aspect().label()).orElse("");
        }

        List<String> cells() {
            Ref object = change.object();
            return List.of(
                    kind(change.kind()),
                    object.ifcType(),
                    object.name().orElse(""),
                    object.globalId().orElse("#" + object.stepId()),
                    storey(),
                    aspect(),
                    detail.map(Detail::name).orElse(""),
                    detail.map(Detail::beforeText).orElse(""),
                    detail.map(Detail::afterText).orElse(""));
        }
    }

    private HtmlReport() {}

    private static String kind(Change.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    public static void write(Differences differences, Optional<ChangePlans> plans, Path file) throws IOException {
        WholeFile.write(file, out -> {
            HtmlPage page = ReportPlans.begin(
                    out,
                    "Changes from " + differences.before().name() + " to "
                            + differences.after().name(),
                    STYLE,
                    plans.isPresent());
            summary(page, differences);
            if (differences.changes().isEmpty()) {
                page.add("<p class=\"good\">No object or type differs.</p>\n");
            } else {
                counts(page, differences);
                if (plans.isPresent()) {
                    ReportPlans drawn = new ReportPlans(page);
                    drawn.add(plans.get().backdrop(), plans.get().marks());
                    drawn.end();
                }
                changes(page, differences);
            }
            page.end();
        });
    }

    private static void summary(HtmlPage page, Differences differences) throws IOException {
        revision(page, "Old", differences.before());
        revision(page, "New", differences.after());
        for (String warning : differences.warnings()) {
            page.add("<p class=\"note\">%s</p>\n", warning);
        }
        for (StoreyMove move : differences.storeyMoves()) {
            page.add("<p class=\"note\">%s They count as changed, and have no row for that.</p>\n", move);
        }
        String card = "<div class=\"card\"><b class=\"%s\">%s</b>%s</div>\n";
        page.add("<div class=\"cards\">\n")
                .add(card, "good", differences.count(Change.Kind.ADDED), "added")
                .add(card, "bad", differences.count(Change.Kind.REMOVED), "removed")
                .add(card, "warn", differences.count(Change.Kind.CHANGED), "changed")
                .add(card, "soft", differences.unchanged(), "unchanged")
                .add("</div>\n");
    }

    private static void revision(HtmlPage page, String side, Model model) throws IOException {
        page.add(
                "<p class=\"soft\">%s: %s, %s, %s instances</p>\n",
                side, model.sourceName(), model.edition(), String.format(Locale.ROOT, "%,d", model.instances()));
    }

    private static void counts(HtmlPage page, Differences differences) throws IOException {
        page.add("<h2>By entity</h2>\n<table class=\"counts\"><thead><tr><th>Entity</th>")
                .add("<th class=\"number\">%s</th>".repeat(3), "Added", "Removed", "Changed")
                .add("</tr></thead><tbody>\n");
        for (Differences.Count count : differences.counts()) {
            page.add(
                    "<tr><td>%s</td>" + "<td class=\"number\">%s</td>".repeat(3) + "</tr>\n",
                    count.ifcType(),
                    count.added(),
                    count.removed(),
                    count.changed());
        }
        page.add("</tbody></table>\n");
    }

    private static void changes(HtmlPage page, Differences differences) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Change change : differences.summary()) {
            if (change.details().isEmpty()) {
                rows.add(new Row(change, Optional.empty()));
            }
            change.details().forEach(detail -> rows.add(new Row(change, Optional.of(detail))));
        }
        Map<String, List<String>> filters = new LinkedHashMap<>();
        filters.put("Storey", choices(rows, Row::storey));
        filters.put("Entity", choices(rows, row -> row.change().object().ifcType()));
        filters.put("Aspect", choices(rows, Row::aspect));
        filters.put("Change", choices(rows, row -> kind(row.change().kind())));
        page.add("<h2>Changes</h2>\n")
                .search("Search names, GlobalIds and values", filters)
                .table(COLUMNS, rows, Row::cells);
    }

    private static List<String> choices(List<Row> rows, Function<Row, String> cell) {
        return rows.stream()
                .map(cell)
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }
}

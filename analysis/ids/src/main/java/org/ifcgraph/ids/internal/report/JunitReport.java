package org.ifcgraph.ids.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.report.shared.Xml;

/** A suite for each model and rule file, and a test for each specification. One with nothing to check is skipped. */
public final class JunitReport {
    private static final int SHOWN = 100;

    private JunitReport() {}

    public static void write(List<Verdict> verdicts, Writer out) throws IOException {
        Xml xml = Xml.begin(out);
        open(xml, "testsuites", "IDS", verdicts);
        for (List<Verdict> ofModel : Words.byModel(verdicts)) {
            for (List<Verdict> suite : Words.byFile(ofModel)) {
                String name = suite.get(0).model().name() + ": "
                        + Words.title(suite.get(0).specification());
                open(xml, "testsuite", name, suite);
                // CI servers keep one test of each name.
                Map<String, Integer> seen = new HashMap<>();
                for (Verdict verdict : suite) {
                    String test = Words.name(verdict.specification());
                    int repeat = seen.merge(test, 1, Integer::sum);
                    xml.add(
                            "  <testcase classname=\"%s\" name=\"%s\">\n",
                            name, test + (repeat > 1 ? " (" + repeat + ")" : ""));
                    outcome(xml, verdict);
                    xml.add("  </testcase>\n");
                }
                xml.add("</testsuite>\n");
            }
        }
        xml.add("</testsuites>\n");
    }

    private static void open(Xml xml, String element, String name, List<Verdict> verdicts) throws IOException {
        xml.add(
                "<%s name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"0\" skipped=\"%s\">\n",
                element,
                name,
                verdicts.size(),
                verdicts.size() - Words.passed(verdicts),
                verdicts.stream().filter(Words::isIdle).count());
    }

    private static void outcome(Xml xml, Verdict verdict) throws IOException {
        if (!verdict.passed()) {
            xml.add(
                    "    <failure type=\"IDS\" message=\"%s\">%s</failure>\n",
                    Words.count(verdict), Words.account(verdict, SHOWN));
        } else if (Words.isIdle(verdict)) {
            xml.add("    <skipped message=\"%s\"/>\n", Words.count(verdict));
        }
        if (!verdict.allNotes().isEmpty()) {
            xml.add("    <system-out>%s</system-out>\n", String.join("\n", verdict.allNotes()));
        }
    }
}

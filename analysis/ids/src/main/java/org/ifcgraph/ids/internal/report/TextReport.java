package org.ifcgraph.ids.internal.report;

import java.util.List;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.report.shared.Escapes;

/** For a terminal. */
public final class TextReport {
    private static final int SHOWN = 3;
    private static final int MAX_LINE = 600;

    private TextReport() {}

    public static String text(List<Verdict> verdicts) {
        StringBuilder out = new StringBuilder();
        for (List<Verdict> ofModel : Words.byModel(verdicts)) {
            Model model = ofModel.get(0).model();
            for (List<Verdict> ofFile : Words.byFile(ofModel)) {
                line(
                        out,
                        "Model " + model.name() + " (" + model.schema().identifier() + "): "
                                + Words.title(ofFile.get(0).specification()));
                for (String caveat : ofModel.get(0).modelNotes()) {
                    line(out, "Note: " + caveat);
                }
                for (Verdict verdict : ofFile) {
                    write(verdict, out);
                }
                line(out, "");
            }
        }
        line(out, Words.total(verdicts));
        return out.toString();
    }

    private static void write(Verdict verdict, StringBuilder out) {
        line(out, Words.status(verdict) + "  " + Words.name(verdict.specification()) + ": " + Words.count(verdict));
        // The line above has said what the first note says of a pass that applies to nothing.
        int said = verdict.passed() && verdict.applicable() == 0 ? 1 : 0;
        for (String note : verdict.notes().stream().skip(said).toList()) {
            line(out, "      Note: " + note);
        }
        for (Failure failure : verdict.failures().stream().limit(SHOWN).toList()) {
            line(out, "      " + Words.object(failure));
            line(out, "        " + Words.fault(failure));
        }
        for (String more : Words.more(verdict, SHOWN).stream().toList()) {
            line(out, "      " + more);
        }
    }

    private static void line(StringBuilder out, String text) {
        out.append(Escapes.line(text.length() > MAX_LINE ? text.substring(0, MAX_LINE) + "..." : text))
                .append('\n');
    }
}

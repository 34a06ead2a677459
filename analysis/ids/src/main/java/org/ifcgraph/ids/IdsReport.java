package org.ifcgraph.ids;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ifcgraph.findings.Report;
import org.ifcgraph.findings.ReportFormat;
import org.ifcgraph.ids.internal.report.JunitReport;
import org.ifcgraph.ids.internal.report.TextReport;
import org.ifcgraph.ids.internal.report.VerdictFindings;
import org.ifcgraph.report.shared.WholeFile;

/** The forms in which verdicts are reported. Text from a model or from rules stays text in each. */
public enum IdsReport {
    /** For a terminal: a line for each specification, and its first failures. */
    TEXT(""),
    /** One searchable page that fetches nothing. */
    HTML(".html"),
    /** BCF 3.0: a topic for each failed specification, whose id is the same from run to run. */
    BCF(".bcf"),
    /** JUnit XML: a test for each specification. */
    JUNIT(".xml"),
    /** An object for each model and specification. */
    JSON(".json"),
    /** An Excel workbook: a summary sheet, and a sheet with a row for each failure. */
    XLSX(".xlsx"),
    /** The same topics as {@link #BCF} in version 2.1, which more tools read. */
    BCFZIP(".bcfzip");

    private final String extension;

    IdsReport(String extension) {
        this.extension = extension;
    }

    /** The form that a file's name asks for: .html, .bcf, .bcfzip, .xlsx, .xml or .json. */
    public static Optional<IdsReport> forFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(form -> form != TEXT && name.endsWith(form.extension))
                .findFirst();
    }

    /** The verdicts as a report, which writes every form but {@link #TEXT} and {@link #JUNIT} and returns its warnings. */
    public static Report of(List<Verdict> verdicts, Pictures pictures) {
        return VerdictFindings.report(verdicts, pictures.scenes());
    }

    /** Whether it shows {@link Pictures}. */
    public boolean hasPictures() {
        return this == HTML || this == BCF || this == BCFZIP;
    }

    /** Writes a file with no pictures. One that is there is replaced only by a whole one. */
    public void write(List<Verdict> verdicts, Path file) throws IOException {
        write(verdicts, Pictures.NONE, file);
    }

    /** The same, with plans or snapshots if this form has them. */
    public void write(List<Verdict> verdicts, Pictures pictures, Path file) throws IOException {
        WholeFile.write(file, out -> write(verdicts, pictures, out));
    }

    /** Writes to a stream with no pictures, with text in UTF-8, and leaves it open. */
    public void write(List<Verdict> verdicts, OutputStream out) throws IOException {
        write(verdicts, Pictures.NONE, out);
    }

    /** The same, with plans or snapshots if this form has them. */
    public void write(List<Verdict> verdicts, Pictures pictures, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 14);
        switch (this) {
            case TEXT -> text.write(TextReport.text(verdicts));
            case JUNIT -> JunitReport.write(verdicts, text);
            case HTML, BCF, BCFZIP, XLSX, JSON -> of(verdicts, pictures).write(ReportFormat.valueOf(name()), out);
        }
        text.flush();
    }
}

package org.ifcgraph.findings;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that a {@link Report} is written as. */
public enum ReportFormat {
    /** One page that fetches nothing, with the rows and their plans. */
    HTML,
    /** An Excel workbook with a row for each finding. */
    XLSX,
    /** A JSON array. */
    JSON,
    /** BCF 3.0. */
    BCF,
    /** BCF 2.1, which more programs read. */
    BCFZIP;

    /** The format that a file's extension asks for: .html, .htm, .xlsx, .json, .bcf or .bcfzip. */
    public static Optional<ReportFormat> forFile(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return name.endsWith(".HTM")
                ? Optional.of(HTML)
                : Stream.of(values())
                        .filter(format -> name.endsWith("." + format))
                        .findFirst();
    }

    /** Whether it shows plans or snapshots, for which the shapes of a model are needed. */
    public boolean hasPictures() {
        return this == HTML || this == BCF || this == BCFZIP;
    }
}

package org.ifcgraph.editor.internal.sheet;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.report.shared.Escapes;

/** Reads CSV with commas, semicolons or tabs. */
final class CsvSheets {
    /** The heading GlobalId with the delimiter before or after it. */
    private static final Pattern HEADER = Pattern.compile("(?im)(?:^|([,;\\t]))[ \"]*GlobalId[ \"]*(?:([,;\\t])|$)");

    /** The apostrophe that the command table puts before text which a spreadsheet would take for a formula. */
    private static final Pattern GUARDED = Pattern.compile("'(?:" + Escapes.FORMULA_START.pattern() + ")");

    private CsvSheets() {}

    static Grid read(Path file) throws IOException {
        String text = text(file);
        Matcher header = HEADER.matcher(text);
        String delimiter = header.find()
                ? Objects.requireNonNullElse(header.group(1), Objects.requireNonNullElse(header.group(2), ","))
                : ",";
        Grid grid = new Grid(file.toString(), delimiter.equals(";"));
        try (CSVParser records = CSVParser.parse(
                text,
                CSVFormat.EXCEL
                        .builder()
                        .setDelimiter(delimiter)
                        .setLenientEof(false)
                        .build())) {
            for (CSVRecord record : records) {
                grid.add(
                        (int) record.getRecordNumber(),
                        record.stream().map(CsvSheets::cell).toList());
            }
        }
        return grid;
    }

    private static Cell cell(String text) {
        if (text.isEmpty()) {
            return Cell.EMPTY;
        }
        return new Cell(Cell.Form.UNTYPED, GUARDED.matcher(text).lookingAt() ? text.substring(1) : text);
    }

    /** A file in another encoding is refused, because its bytes do not tell which one it is. */
    private static String text(Path file) throws IOException {
        try {
            String text = Files.readString(file);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new IfcGraphException(
                    file
                            + ": this file is not in UTF-8, so its accented letters would be misread. Save it as 'CSV UTF-8', or as .xlsx.",
                    e);
        }
    }
}

package org.ifcgraph.editor.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of a workbook that has a column GlobalId. */
final class XlsxSheets {
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A number format that shows a day or a year, outside quotes and square brackets. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)(?:\"[^\"]*\"|\\[[^\\]]*]|\\\\.|[^\"\\[\\\\])*?[dy]");

    private XlsxSheets() {}

    static Grid read(Path file) throws IOException {
        requireSmallContent(file);
        List<Grid> found = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets()
                    .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                Grid grid = new Grid(file + ", sheet '" + sheet.getName() + "'", false);
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.forEach(row -> grid.add(
                            row.getRowNum(), row.stream().map(XlsxSheets::cell).toList()));
                }
                if (grid.header() >= 0 && found.add(grid) && found.size() > 1) {
                    throw new IfcGraphException(
                            file
                                    + ": more than one sheet has a column GlobalId, so it is not clear which to apply. Delete or hide the others.");
                }
            }
        } catch (IfcGraphException e) {
            throw e;
        } catch (RuntimeException e) {
            // The library reports damaged XML with many kinds of unchecked exception.
            throw new IOException("the workbook is damaged", e);
        }
        return found.isEmpty() ? new Grid(file.toString(), false) : found.get(0);
    }

    /** Unpacks the parts without keeping them, because the sizes that an archive states may be false. */
    private static void requireSmallContent(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            long left = Grid.MAX_BYTES;
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    left -= in.skip(left + 1);
                }
                if (left < 0) {
                    throw Grid.tooLarge(file.toString(), (Grid.MAX_BYTES >> 20) + " MB of unpacked content");
                }
            }
        }
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR || value == null) {
            return new Cell(
                    Cell.Form.ERROR, value == null ? "=" + cell.getFormula() : String.valueOf(cell.getRawValue()));
        }
        if (value instanceof BigDecimal number) {
            String format = Objects.toString(cell.getDataFormatString(), "");
            if (cell.getType() == CellType.NUMBER && DATE_FORMAT.matcher(format).lookingAt()) {
                return new Cell(Cell.Form.DATE, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(cell.asDate()));
            }
            // LibreOffice saves a flag as a number with a format of its own.
            return format.startsWith("\"TRUE\"")
                    ? new Cell(Cell.Form.FLAG, String.valueOf(number.signum() != 0))
                    : new Cell(Cell.Form.NUMBER, number.toString());
        }
        if (value instanceof Boolean flag) {
            return new Cell(Cell.Form.FLAG, flag.toString());
        }
        return new Cell(
                Cell.Form.TEXT,
                ESCAPED.matcher(value.toString())
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }
}

package org.ifcgraph.report.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Streams sheets into an .xlsx package. Readers that stream trust a sheet's declared extent, which comes before its rows.
 * fastexcel always declares one cell, and Apache POI is many times the size of this product's libraries.
 */
public final class XlsxWriter {
    public static final int MAX_CHARACTERS = 32_767;
    private static final long MAX_EXACT = 999_999_999_999_999L;
    private static final int ROWS_FOR_WIDTH = 200;
    /** Excel's day 0, for days from March 1900 on. Its calendar is wrong before that. */
    private static final LocalDateTime EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();

    private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);
    /** What XML cannot hold is written as _x0000_, so text that looks like that must be escaped as well. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private static final String MAIN = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String RELATIONS =
            "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">";

    // The places of the formats in STYLES' cellXfs. Without its format, LibreOffice would show a flag as 1 or 0.
    private static final String HEADING = " s=\"1\"";
    private static final String FLAG = " s=\"2\"";
    private static final String DAY = " s=\"3\"";
    private static final String TIME = " s=\"4\"";
    private static final String STYLES = """
            <numFmts count="3"><numFmt numFmtId="164" formatCode="&quot;TRUE&quot;;&quot;TRUE&quot;;&quot;FALSE&quot;"/>
            <numFmt numFmtId="165" formatCode="yyyy-mm-dd"/><numFmt numFmtId="166" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFE7ECF2"/></patternFill></fill></fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            <cellXfs count="5"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>
            <xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="166" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            """;

    private final ZipOutputStream zip;
    private final Writer xml;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private long cut;

    private XlsxWriter(OutputStream out) {
        zip = new ZipOutputStream(out, UTF_8);
        zip.setLevel(2);
        xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16);
    }

    /** Leaves the stream open, and gives the number of texts that were cut to {@link #MAX_CHARACTERS}. */
    public static long write(List<Sheet> sheets, OutputStream out) throws IOException {
        XlsxWriter writer = new XlsxWriter(out);
        writer.contents(sheets.size());
        writer.book(sheets);
        for (int i = 0; i < sheets.size(); i++) {
            writer.part("xl/worksheets/sheet" + (i + 1) + ".xml");
            writer.sheet(sheets.get(i));
        }
        writer.texts();
        writer.xml.flush();
        writer.zip.finish();
        out.flush();
        return writer.cut;
    }

    private void part(String name) throws IOException {
        xml.flush();
        zip.putNextEntry(new ZipEntry(name));
        xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    private void contents(int sheets) throws IOException {
        part("[Content_Types].xml");
        xml.write("<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + type("workbook", "sheet.main") + type("styles", "styles") + type("sharedStrings", "sharedStrings"));
        for (int i = 1; i <= sheets; i++) {
            xml.write(type("worksheets/sheet" + i, "worksheet"));
        }
        xml.write("</Types>");
        part("_rels/.rels");
        xml.write(RELATIONS + relation(1, "officeDocument", "xl/workbook") + "</Relationships>");
        part("xl/_rels/workbook.xml.rels");
        xml.write(RELATIONS);
        for (int i = 1; i <= sheets; i++) {
            xml.write(relation(i, "worksheet", "worksheets/sheet" + i));
        }
        xml.write(relation(sheets + 1, "styles", "styles") + relation(sheets + 2, "sharedStrings", "sharedStrings")
                + "</Relationships>");
        part("xl/styles.xml");
        xml.write("<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static String relation(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATION + "/" + type + "\" Target=\"" + target
                + ".xml\"/>";
    }

    private void book(List<Sheet> sheets) throws IOException {
        part("xl/workbook.xml");
        xml.write("<workbook" + MAIN + " xmlns:r=\"" + RELATION + "\"><bookViews><workbookView/></bookViews><sheets>");
        for (int i = 1; i <= sheets.size(); i++) {
            xml.write("<sheet name=\"" + sheets.get(i - 1).name() + "\" sheetId=\"" + i + "\" r:id=\"rId" + i + "\"/>");
        }
        xml.write("</sheets><definedNames>");
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            xml.write("<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"" + i + "\" hidden=\"1\">'"
                    + sheet.name() + "'!$A$1:$" + letters(sheet.headings().size() - 1) + "$" + (sheet.rows() + 1)
                    + "</definedName>");
        }
        xml.write("</definedNames></workbook>");
    }

    private void sheet(Sheet sheet) throws IOException {
        List<String> columns = IntStream.range(0, sheet.headings().size())
                .mapToObj(XlsxWriter::letters)
                .toList();
        String extent = "A1:" + columns.get(columns.size() - 1) + (sheet.rows() + 1);
        xml.write(
                "<worksheet" + MAIN + "><dimension ref=\"" + extent + "\"/><sheetViews><sheetView workbookViewId=\"0\">"
                        + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/>"
                        + "</sheetView></sheetViews><cols>");
        int[] widths = widths(sheet);
        for (int column = 1; column <= widths.length; column++) {
            xml.write("<col min=\"" + column + "\" max=\"" + column + "\" width=\""
                    + Math.min(60, widths[column - 1] * 11 / 10 + 3) + "\" customWidth=\"1\"/>");
        }
        xml.write("</cols><sheetData><row r=\"1\">");
        for (int column = 0; column < columns.size(); column++) {
            cell(
                    columns.get(column) + 1,
                    HEADING + " t=\"s\"",
                    text(sheet.headings().get(column)));
        }
        for (int row = 0; row < sheet.rows(); row++) {
            String number = Integer.toString(row + 2);
            xml.write("</row><row r=\"" + number + "\">");
            List<? extends @Nullable Object> cells = sheet.cells().apply(row);
            for (int column = 0; column < columns.size(); column++) {
                Object value = cells.get(column);
                if (value != null && !value.equals("")) {
                    value(columns.get(column) + number, value);
                }
            }
        }
        xml.write("</row></sheetData><autoFilter ref=\"" + extent + "\"/></worksheet>");
    }

    private static int[] widths(Sheet sheet) {
        int[] widths = sheet.headings().stream()
                .mapToInt(heading -> heading.length() + 2)
                .toArray();
        for (int row = 0; row < Math.min(sheet.rows(), ROWS_FOR_WIDTH); row++) {
            List<? extends @Nullable Object> cells = sheet.cells().apply(row);
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(
                        widths[column], Objects.toString(cells.get(column), "").length());
            }
        }
        return widths;
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private void value(String place, Object value) throws IOException {
        if (value instanceof Boolean flag) {
            cell(place, FLAG + " t=\"b\"", flag ? 1 : 0);
        } else if (value instanceof Number number && isExact(number)) {
            cell(place, "", number);
        } else if (value instanceof LocalDate day && isInCalendar(day)) {
            cell(place, DAY, ChronoUnit.DAYS.between(EPOCH.toLocalDate(), day));
        } else if (value instanceof LocalDateTime time && isInCalendar(time.toLocalDate())) {
            cell(place, TIME, ChronoUnit.MILLIS.between(EPOCH, time) / 86_400_000.0);
        } else {
            cell(place, " t=\"s\"", text(value.toString()));
        }
    }

    private static boolean isExact(Number number) {
        return (number instanceof Double || number instanceof Float)
                ? Double.isFinite(number.doubleValue())
                : Math.abs(number.doubleValue()) <= (double) MAX_EXACT;
    }

    private static boolean isInCalendar(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && day.getYear() <= 9999;
    }

    private void cell(String place, String attributes, Number value) throws IOException {
        xml.write("<c r=\"" + place + "\"" + attributes + "><v>" + value + "</v></c>");
    }

    /** The number of a text among the shared ones. */
    private int text(String text) {
        String fit = text;
        if (text.length() > MAX_CHARACTERS) {
            cut++;
            int end = MAX_CHARACTERS - 1;
            fit = text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + "\u2026";
        }
        return texts.computeIfAbsent(fit, any -> texts.size());
    }

    private void texts() throws IOException {
        part("xl/sharedStrings.xml");
        xml.write("<sst" + MAIN + " uniqueCount=\"" + texts.size() + "\">");
        for (String text : texts.keySet()) {
            xml.write("<si><t xml:space=\"preserve\">");
            xml.write(ESCAPED.matcher(text)
                    .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0)))
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;"));
            xml.write("</t></si>");
        }
        xml.write("</sst>");
    }
}

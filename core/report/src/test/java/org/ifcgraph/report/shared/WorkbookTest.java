package org.ifcgraph.report.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String PYTHON = "/usr/bin/python3";

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @Test
    void rowsPastASheetsLimitGoOnInTheNext() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(new Workbook(601)
                        .table("a/b", List.of("n"), numbers(1201), List::of)
                        .write(out))
                .singleElement()
                .asString()
                .contains("3 sheets");
        List<String> sheets = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.add(sheet.getName() + ": " + sheet.read().size());
            }
        }
        assertThat(sheets).containsExactly("a b: 601", "a b 2: 601", "a b 3: 2");
    }

    @Test
    void tooManyColumnsAreRefused() {
        assertThatThrownBy(() -> new Workbook().table("a", Collections.nCopies(16_385, "c"), numbers(1), List::of))
                .hasMessageContaining("16384 columns");
    }

    @Test
    void textStaysTextAndWhatExcelCannotHoldBecomesText() throws IOException {
        List<Object> cells =
                List.of("=1+1", "<a> & b", Long.MAX_VALUE, Double.NaN, LocalDate.of(1850, 1, 2), "x".repeat(40_000));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(new Workbook()
                        .table("a", Collections.nCopies(6, "c"), List.of(cells), row -> row)
                        .write(out))
                .singleElement()
                .asString()
                .contains("cut to Excel's 32767");
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            Row row = book.getFirstSheet().read().get(1);
            assertThat(row).allMatch(cell -> cell.getType() == CellType.STRING);
            assertThat(row.stream().map(cell -> cell.getText()))
                    .containsExactly(
                            "=1+1",
                            "<a> & b",
                            "9223372036854775807",
                            "NaN",
                            "1850-01-02",
                            "x".repeat(32_766) + "\u2026");
        }
    }

    /** In its streaming mode, openpyxl trusts the extent that a sheet declares. Debian has it as python3-openpyxl. */
    @Test
    void openpyxlStreamsEveryCellWithNoWarning(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import importlib.util as u; exit(not u.find_spec('openpyxl'))")
                                .start()
                                .waitFor()
                        == 0);
        Path file = folder.resolve("doors.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            new Workbook()
                    .table(
                            "Doors",
                            List.of("a", "b", "c", "d", "e", "f"),
                            numbers(104),
                            row -> Arrays.asList(
                                    row,
                                    0.5,
                                    true,
                                    null,
                                    LocalDate.of(2024, 2, 29),
                                    LocalDateTime.of(2024, 2, 29, 13, 30, 5)))
                    .table("Wide", Collections.nCopies(703, "c"), numbers(0), List::of)
                    .write(out);
        }
        Process python = new ProcessBuilder(PYTHON, "-W", "error::UserWarning", "-c", """
                import sys, openpyxl
                for sheet in openpyxl.load_workbook(sys.argv[1], read_only=True):
                    rows = list(sheet.values)
                    print(sheet.calculate_dimension(), len(rows), *rows[-1][-6:])
                """, file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly(
                        "A1:F105 105 103 0.5 True None 2024-02-29 00:00:00 2024-02-29 13:30:05",
                        "A1:AAA1 1 c c c c c c");
    }
}

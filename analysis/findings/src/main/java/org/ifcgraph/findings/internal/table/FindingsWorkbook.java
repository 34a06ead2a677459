package org.ifcgraph.findings.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ifcgraph.findings.shared.model.ReportContent;
import org.ifcgraph.report.shared.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes a sheet for each summary, one with a row for each finding, and one with the notes if there are any. */
public final class FindingsWorkbook {
    private FindingsWorkbook() {}

    public static List<String> write(ReportContent content, OutputStream out) throws IOException {
        Workbook workbook = new Workbook();
        content.summaries()
                .forEach(summary -> workbook.table(summary.name(), summary.headings(), summary.rows(), row -> row));
        List<Integer> columns = IntStream.range(0, content.columns().size())
                .filter(i -> !content.columns().get(i).key().isEmpty())
                .boxed()
                .toList();
        workbook.table(
                content.sheetName(),
                columns.stream().map(i -> content.columns().get(i).key()).toList(),
                content.findings(),
                finding ->
                        columns.stream().map(i -> cell(finding.cells().get(i))).toList());
        if (!content.notes().isEmpty()) {
            workbook.table("Notes", List.of("note"), content.notes(), List::of);
        }
        return workbook.write(out);
    }

    private static Object cell(@Nullable Object value) {
        return value == null || value instanceof List || value instanceof Map ? CellText.exact(value) : value;
    }
}

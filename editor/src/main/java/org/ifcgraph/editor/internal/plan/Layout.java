package org.ifcgraph.editor.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Grid;
import org.ifcgraph.editor.internal.sheet.Recorded;

/** The columns of a sheet, and its rows below the header. */
public final class Layout {
    private static final Set<String> IDENTIFYING = Set.of("globalid", "model", "stepid", "ifctype", Recorded.HEADING);
    private static final String UNIT_SUFFIX = " unit";

    private final Grid grid;
    private final int header;
    private final List<String> headings;

    public Layout(Grid grid) {
        this.grid = grid;
        this.header = grid.header();
        this.headings = grid.rows().get(header).cells().stream().map(Cell::text).toList();
    }

    Grid grid() {
        return grid;
    }

    int headerRow() {
        return grid.rows().get(header).number();
    }

    List<Grid.Row> rows() {
        return grid.rows().subList(header + 1, grid.rows().size());
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    int width() {
        return headings.size();
    }

    /** The first column with a heading, in any letter case, or -1. */
    int column(String heading) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).strip().equalsIgnoreCase(heading.strip()))
                .findFirst()
                .orElse(-1);
    }

    /** Whether the next column has the heading with which a table gives each row's unit. */
    boolean mayBeFollowedByUnits(int column) {
        return heading(column + 1).equals(heading(column) + UNIT_SUFFIX);
    }

    /** Whether a column may hold values, and does not only identify a row. */
    boolean holdsValues(int column) {
        return !heading(column).isBlank()
                && !IDENTIFYING.contains(heading(column).strip().toLowerCase(Locale.ROOT));
    }

    /** Whether the command table wrote it. */
    boolean isFromTable() {
        return column("stepId") >= 0 && column("ifcType") >= 0;
    }

    /** The distinct names in the column {@code model}. */
    public List<String> models() {
        int column = column("model");
        return rows().stream()
                .map(row -> row.cell(column).text())
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }
}

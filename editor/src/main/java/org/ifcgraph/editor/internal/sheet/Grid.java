package org.ifcgraph.editor.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;

/** The rows of a sheet that are not empty, within the limits of size. */
public final class Grid {
    /** A sheet of this size fits a heap of one gigabyte. */
    static final int MAX_CELLS = 5_000_000;

    /** For a file as it is, and for the content of a workbook once it is unpacked. */
    static final long MAX_BYTES = 200L << 20;

    /**
     * One row.
     *
     * @param number the row's number as a spreadsheet shows it
     */
    public record Row(int number, List<Cell> cells) {
        public Cell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }
    }

    private final String source;
    private final boolean semicolons;
    private final List<Row> rows = new ArrayList<>();
    private long cells;

    /** @param semicolons whether it is CSV with semicolons, which is written where the comma is the decimal mark */
    public Grid(String source, boolean semicolons) {
        this.source = source;
        this.semicolons = semicolons;
    }

    public void add(int number, List<Cell> row) {
        int size = row.size();
        while (size > 0 && row.get(size - 1).isEmpty()) {
            size--;
        }
        cells += Math.max(1, size);
        if (cells > MAX_CELLS) {
            throw tooLarge(source, MAX_CELLS + " cells");
        }
        if (size > 0) {
            rows.add(new Row(number, List.copyOf(row.subList(0, size))));
        }
    }

    static IfcGraphException tooLarge(String source, String limit) {
        return new IfcGraphException(source + ": a sheet may have " + limit
                + " at most. Delete the rows and columns that you have not changed, or split the sheet.");
    }

    public String source() {
        return source;
    }

    public boolean hasSemicolons() {
        return semicolons;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The position of the header among the rows: the first with a cell GlobalId. It is negative if there is none. */
    public int header() {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).cells().stream().anyMatch(cell -> isGlobalId(cell.text())))
                .findFirst()
                .orElse(-1);
    }

    public static boolean isGlobalId(String heading) {
        return heading.strip().equalsIgnoreCase("GlobalId");
    }
}

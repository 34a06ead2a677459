package org.ifcgraph.resolver.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.resolver.Root;

/**
 * The cells of a schedule while it is being filled. In a large schedule most cells are empty or equal to another cell,
 * and those use no extra memory.
 */
final class CellGrid {
    private static final int SHARED_CELLS = 200_000;

    /** One column's cells, in the order of the rows that have one. */
    static final class Column {
        private int[] rows = new int[4];
        private Cell[] cells = new Cell[4];
        private int size;

        Cell get(int row) {
            int index = Arrays.binarySearch(rows, 0, size, row);
            return index < 0 ? Cell.EMPTY : cells[index];
        }

        /** Sets a cell. This is fastest if rows are set in ascending order. */
        private void set(int row, Cell cell) {
            int index = size == 0 || rows[size - 1] < row ? -size - 1 : Arrays.binarySearch(rows, 0, size, row);
            if (index < 0) {
                index = -index - 1;
                if (size == rows.length) {
                    rows = Arrays.copyOf(rows, 2 * size);
                    cells = Arrays.copyOf(cells, 2 * size);
                }
                System.arraycopy(rows, index, rows, index + 1, size - index);
                System.arraycopy(cells, index, cells, index + 1, size - index);
                size++;
            }
            rows[index] = row;
            cells[index] = cell;
        }

        boolean isEmpty() {
            return size == 0;
        }

        Stream<Cell> cells() {
            return Arrays.stream(cells, 0, size);
        }

        List<String> units() {
            return cells().map(Cell::unit)
                    .filter(unit -> !unit.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    private final List<Root> roots;
    private final Map<Cell, Cell> shared = new HashMap<>();

    CellGrid(List<Root> roots) {
        this.roots = roots.stream().distinct().sorted(CellGrid::compare).toList();
    }

    private static int compare(Root one, Root other) {
        int order = one.model().compareTo(other.model());
        return order != 0 ? order : Long.compare(one.stepId(), other.stepId());
    }

    List<Root> roots() {
        return roots;
    }

    /** The index of an instance's row, or a negative number if it has none. */
    int row(String model, long stepId) {
        return Collections.binarySearch(roots, new Root(model, stepId, "", Optional.empty()), CellGrid::compare);
    }

    void set(int row, Column column, Cell cell) {
        if (row >= 0 && !cell.values().isEmpty()) {
            column.set(
                    row,
                    shared.size() < SHARED_CELLS
                            ? shared.computeIfAbsent(cell, same -> same)
                            : shared.getOrDefault(cell, cell));
        }
    }
}

package org.ifcgraph.resolver;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schedule that knows the units of its values, and can be written as a workbook. Later releases may add methods. */
public interface Table {

    /** The units that measures are given in. */
    enum Units {
        AS_STORED,
        /** SI. A value that cannot be converted, such as a price, keeps its unit and gets a warning. */
        SI
    }

    /** The headings and rows. {@code Set.*} has become a column for each property that occurs. */
    Schedule schedule();

    /** The symbols of the units in a column, which is counted from 0. Most have one, or none. */
    List<String> units(int column);

    /** The symbol of the unit of one cell's values, or their symbols joined by "; " if they differ. */
    Optional<String> unit(int row, int column);

    /** Warnings for the user about units, and about empty columns together with the names that may have been meant. */
    List<String> warnings();

    /**
     * Writes an .xlsx workbook, and leaves the stream open.
     *
     * @return warnings of what Excel's limits changed
     * @throws org.ifcgraph.IfcGraphException if there are more columns than a sheet holds
     */
    List<String> writeWorkbook(OutputStream out) throws IOException;

    /** The table as a workbook has it. */
    Sheet sheet();

    /**
     * The layout of a table in a workbook.
     *
     * @param headings first those that identify the row, and then each column with its unit
     * @param rows the cells of each row: null, a string, a number, a boolean or a date
     */
    record Sheet(List<String> headings, List<List<@Nullable Object>> rows) {}
}

package org.ifcgraph.editor.internal.sheet;

/**
 * One cell of a sheet.
 *
 * @param text its value as text. A number or a flag of a workbook is written as Java writes it, and a date as ISO 8601 does
 */
public record Cell(Form form, String text) {
    public static final Cell EMPTY = new Cell(Form.TEXT, "");

    /** What the file says about a cell's type. */
    public enum Form {
        /** It is text, even if it looks like a number. */
        TEXT,
        /** The file does not say, as in CSV. */
        UNTYPED,
        NUMBER,
        FLAG,
        DATE,
        /** A formula that failed or was never calculated. */
        ERROR
    }

    public boolean isEmpty() {
        return text.isBlank();
    }
}

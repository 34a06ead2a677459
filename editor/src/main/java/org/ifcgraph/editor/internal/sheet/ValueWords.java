package org.ifcgraph.editor.internal.sheet;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people and spreadsheets write flags and numbers. */
public final class ValueWords {
    private static final Set<String> TRUE = Set.of("true", "yes", "y", ".t.", "wahr", "ja", "waar", "vrai", "oui");
    private static final Set<String> FALSE =
            Set.of("false", "no", "n", ".f.", "falsch", "nein", "onwaar", "nee", "faux", "non");

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");

    /** One mark before exactly three digits, which may be a decimal mark or a thousands separator. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

    /** Groups of three digits, and perhaps decimals after another mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., \u00A0\u202F'])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private static final int MAX_LENGTH = 60;

    /** Spreadsheets keep 15 digits, and a conversion between units 14. */
    private static final double SPREADSHEET_PRECISION = 1e-13;

    private final boolean commaIsDecimal;
    private final boolean pointIsDecimal;

    private ValueWords(boolean commaIsDecimal, boolean pointIsDecimal) {
        this.commaIsDecimal = commaIsDecimal;
        this.pointIsDecimal = pointIsDecimal;
    }

    /** The conventions of one sheet. Semicolons go with decimal commas, unless the sheet's own numbers show otherwise. */
    public static ValueWords of(Grid sheet) {
        boolean commas = sheet.hasSemicolons() && showsDecimal(sheet, ",");
        boolean points = !sheet.hasSemicolons() || showsDecimal(sheet, ".");
        return new ValueWords(sheet.hasSemicolons() && (commas || !points), points && !commas);
    }

    private static boolean showsDecimal(Grid sheet, String mark) {
        return sheet.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(Cell::text)
                .anyMatch(text -> text.contains(mark)
                        && PLAIN.matcher(text).matches()
                        && !AMBIGUOUS.matcher(text).matches());
    }

    public static Optional<Boolean> flag(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }

    /**
     * The number in a cell, if it has one.
     *
     * @throws Refusal if it could mean two numbers
     */
    public Optional<BigDecimal> number(Cell cell) {
        String text = cell.text().strip();
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher ambiguous = AMBIGUOUS.matcher(text);
        if (cell.form() != Cell.Form.NUMBER
                && ambiguous.matches()
                && !(ambiguous.group(1).equals(",") ? commaIsDecimal : pointIsDecimal)) {
            throw new Refusal(
                    "'" + text + "' is ambiguous, because its mark may be a decimal mark or separate thousands. Write "
                            + text.replaceAll("[.,]", "") + " or " + text + "0.");
        }
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text.replace(',', '.')));
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches()
                ? Optional.of(new BigDecimal(text.replace(grouped.group(1), "").replace(',', '.')))
                : Optional.empty();
    }

    /** Whether a cell is a number, however its marks are read, that equals a value to the digits that a spreadsheet keeps. */
    public static boolean canMean(String text, double value) {
        return text.length() <= MAX_LENGTH
                && PLAIN.matcher(text.strip()).matches()
                && Math.abs(Double.parseDouble(text.strip().replace(',', '.')) - value)
                        <= SPREADSHEET_PRECISION * Math.abs(value);
    }
}

package org.ifcgraph.editor.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * What {@code table --editable} wrote in one row, as short hashes in an extra column. They travel with their row, so the sheet may be sorted,
 * filtered and saved in another format. Each cell that had a value has a hash of its heading, one of its exact text, and one of the value
 * that a spreadsheet would make of that text.
 */
public final class Recorded {
    public static final String HEADING = "recorded (do not change)";

    private static final String PREFIX = "v1:";
    private static final int HASH = 6;
    private static final Pattern FORM = Pattern.compile(PREFIX + "(?:[0-9a-z]{" + 3 * HASH + "})*+");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(14);
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,30}([.,]\\d{0,30})?([eE][+-]?\\d{1,3})?");

    private final Map<String, String> byHeading = new HashMap<>();

    private Recorded(String text) {
        for (int at = PREFIX.length(); at < text.length(); at += 3 * HASH) {
            byHeading.put(text.substring(at, at + HASH), text.substring(at + HASH, at + 3 * HASH));
        }
    }

    /** Empty if the cell is not such a record. */
    public static Optional<Recorded> parse(Cell cell) {
        return FORM.matcher(cell.text().strip()).matches()
                ? Optional.of(new Recorded(cell.text().strip()))
                : Optional.empty();
    }

    public static String of(List<String> headings, List<? extends @Nullable Object> cells) {
        StringBuilder text = new StringBuilder(PREFIX);
        for (int i = 0; i < headings.size(); i++) {
            String value = Objects.toString(cells.get(i), "");
            if (!value.isBlank()) {
                text.append(hash(headings.get(i))).append(hash(value)).append(hash(loosely(value)));
            }
        }
        return text.toString();
    }

    public boolean hadValue(String heading) {
        return byHeading.containsKey(hash(heading));
    }

    /** Whether a cell still has what was written. A spreadsheet may have turned 007 into 7, or 1.5 into 1,5. */
    public boolean isUnchanged(String heading, Cell cell) {
        String hashes = byHeading.get(hash(heading));
        if (hashes == null || cell.isEmpty()) {
            return hashes == null && cell.isEmpty();
        }
        return hashes.startsWith(hash(cell.text()))
                || (cell.form() != Cell.Form.TEXT && hashes.endsWith(hash(loosely(cell.text()))));
    }

    private static String loosely(String text) {
        String value = text.strip();
        if (NUMBER.matcher(value).matches()) {
            return new BigDecimal(value.replace(',', '.'))
                    .round(SPREADSHEET_DIGITS)
                    .stripTrailingZeros()
                    .toString();
        }
        if (value.matches("\\d{4}-\\d\\d-\\d\\d[T ].*")) {
            return value.replace(' ', 'T').replaceFirst("(T00)?(:00)+$", "");
        }
        return ValueWords.flag(value).map(String::valueOf).orElse(value);
    }

    private static String hash(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.strip().replace("\r\n", "\n").getBytes(UTF_8));
        return Long.toString(checksum.getValue() | 1L << 40, Character.MAX_RADIX)
                .substring(2);
    }
}

package org.ifcgraph.report.shared;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Rounds numbers for people to read. Files that programs read keep every digit. */
public final class Numbers {
    private static final int SIGNIFICANT_DIGITS = 7;

    /** Large numbers keep this many decimals, so that a map coordinate in metres keeps its millimetres. */
    private static final int MIN_DECIMALS = 3;

    /** Numbers outside this range are written with an exponent. */
    private static final double SMALLEST_PLAIN = 1e-9;

    private static final double LARGEST_PLAIN = 1e15;

    /** A number with so many decimals comes from a calculation. It is not part of a name, such as a version or a code. */
    private static final Pattern LONG_DECIMAL = Pattern.compile("(?<![\\w.])\\d++\\.\\d{8,}+(?!\\w|\\.\\d)");

    private Numbers() {}

    /** For example, 0.9149999999999999 becomes {@code 0.915}, and 2.0 becomes {@code 2}. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = exact.round(new MathContext(SIGNIFICANT_DIGITS));
        if (value != 0 && (Math.abs(value) < SMALLEST_PLAIN || Math.abs(value) >= LARGEST_PLAIN)) {
            return rounded.stripTrailingZeros().toString();
        }
        return (rounded.scale() < MIN_DECIMALS ? exact.setScale(MIN_DECIMALS, RoundingMode.HALF_UP) : rounded)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Rounds each number in a text that has eight or more decimals. */
    public static String roundedIn(String text) {
        return text.indexOf('.') < 0
                ? text
                : LONG_DECIMAL.matcher(text).replaceAll(number -> rounded(Double.parseDouble(number.group())));
    }
}

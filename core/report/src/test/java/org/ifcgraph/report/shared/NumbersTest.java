package org.ifcgraph.report.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.9149999999999999, 0.915",
        "2.0, 2",
        "-0.0, 0",
        "0.000123456789, 0.0001234568",
        "5812345.678912, 5812345.679",
        "1.23456789e-14, 1.234568E-14",
        "NaN, NaN"
    })
    void aNumberIsRoundedForReading(double value, String text) {
        assertThat(Numbers.rounded(value)).isEqualTo(text);
    }

    @Test
    void onlyLongDecimalsInATextAreRounded() {
        assertThat(Numbers.roundedIn("(-0.30000000000000004, 1.50) in A1.23456789012 or 1.123456789.2."))
                .isEqualTo("(-0.3, 1.50) in A1.23456789012 or 1.123456789.2.");
    }
}

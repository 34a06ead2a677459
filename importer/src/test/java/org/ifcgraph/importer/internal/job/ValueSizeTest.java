package org.ifcgraph.importer.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ValueSizeTest {
    @Test
    void aLongTextCountsWhereverItStandsInAList() {
        String text = "x".repeat(10_000);

        assertThat(ValueSize.of(new String[] {"short", text}))
                .isEqualTo(10_021)
                .isEqualTo(ValueSize.of(new String[] {text, "short"}))
                .isEqualTo(ValueSize.of(List.of("short", text)));
    }

    @Test
    void numbersCountAlikeInAnArrayAndInAList() {
        assertThat(ValueSize.of(new double[] {1, 2, 3})).isEqualTo(24).isEqualTo(ValueSize.of(List.of(1.0, 2.0, 3.0)));
    }
}

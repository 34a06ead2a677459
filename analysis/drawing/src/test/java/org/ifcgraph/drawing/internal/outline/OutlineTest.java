package org.ifcgraph.drawing.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.drawing.internal.scene.Piece;
import org.junit.jupiter.api.Test;

/** A unit cube under seeded placements, mirrored and sheared ones included. */
class OutlineTest {
    private static final double[] CORNERS = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1};
    private static final int[] TRIANGLES = {
        0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7
    };

    private static Stream<double[]> placements() {
        Random random = new Random(21);
        return Stream.generate(() -> random.doubles(12, -3, 3).toArray()).limit(40);
    }

    /** The area in plan of the face that two columns of a placement span. */
    private static double span(double[] m, int a, int b) {
        return m[a] * m[4 + b] - m[b] * m[4 + a];
    }

    @Test
    void sectionsCloseAndAddUpToTheVolume() {
        assertThat(placements()).allSatisfy(m -> {
            Piece cube = new Piece(CORNERS, TRIANGLES, m, 0);
            List<Line> lines = IntStream.range(-1200, 1200)
                    .mapToObj(step -> Section.of(cube, step / 100.0))
                    .flatMap(List::stream)
                    .toList();
            assertThat(lines).allMatch(Line::closed);
            double volume = Math.abs(m[8] * span(m, 1, 2) - m[9] * span(m, 0, 2) + m[10] * span(m, 0, 1));
            assertThat(lines.stream().mapToDouble(Line::area).sum() / 100).isCloseTo(volume, within(0.03));
        });
    }

    @Test
    void theTopsCoverTheShadowOnce() {
        assertThat(placements()).allSatisfy(m -> {
            double shadow = Math.abs(span(m, 0, 1)) + Math.abs(span(m, 0, 2)) + Math.abs(span(m, 1, 2));
            assertThat(new Tops()
                            .of(new Piece(CORNERS, TRIANGLES, m, 0), Double.POSITIVE_INFINITY).stream()
                                    .mapToDouble(Tops.Patch::area)
                                    .sum())
                    .isCloseTo(shadow, within(0.01 * shadow + 0.1));
        });
    }
}

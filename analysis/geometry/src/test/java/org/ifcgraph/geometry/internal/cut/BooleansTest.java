package org.ifcgraph.geometry.internal.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.sweep.Sweeps;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.junit.jupiter.api.Test;

class BooleansTest {
    private static Polyhedron box(double x0, double y0, double z0, double x1, double y1, double z1) {
        return Sweeps.prism(Sweeps.rectangle(x0, y0, x1, y1), Transform.IDENTITY, z0, z1, new WorkBudget());
    }

    private static Polyhedron apply(Polyhedron first, Operator operator, Polyhedron second) {
        return Booleans.apply(first, List.of(new Booleans.Step(operator, second, "second")), 0, new WorkBudget());
    }

    /** Corners on a coarse grid make many faces flush, and many boxes touch at an edge or a corner. */
    @Test
    void volumesOfTurnedBoxesFollowFromTheirOverlap() {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            int[] low = random.ints(3, -2, 4).toArray();
            int[] high =
                    Arrays.stream(low).map(from -> from + 1 + random.nextInt(4)).toArray();
            double overlap = IntStream.range(0, 3)
                    .map(i -> Math.max(0, Math.min(3, high[i]) - Math.max(0, low[i])))
                    .reduce(1, (a, b) -> a * b);
            Transform turn = Transform.about(new Vec(5, 6, 7), new Vec(random.nextInt(3), random.nextInt(3), 1).unit());
            Polyhedron first = box(0, 0, 0, 3, 3, 3).moved(turn);
            Polyhedron second =
                    box(low[0], low[1], low[2], high[0], high[1], high[2]).moved(turn);
            assertThat(apply(first, Operator.INTERSECTION, second).moments().volume())
                    .isCloseTo(overlap, within(1e-9));
            assertThat(apply(first, Operator.DIFFERENCE, second).moments().volume())
                    .isCloseTo(27 - overlap, within(1e-9));
            assertThat(apply(first, Operator.UNION, second).moments().volume())
                    .isCloseTo(27 + second.moments().volume() - overlap, within(1e-9));
        }
    }

    @Test
    void aCutThatStopsJustShortLeavesNoSkin() {
        Polyhedron rest =
                apply(box(0, 0, 0, 1, 1, 2), Operator.DIFFERENCE, box(1e-5, 1e-5, 1, 1 - 1e-5, 1 - 1e-5, 2 - 1e-5));
        assertThat(new Bounds(rest.vertices()).maxZ).isCloseTo(1, within(1e-9));
        assertThat(rest.isClosed()).isTrue();
    }

    @Test
    void subtractingASolidFromItselfLeavesNothing() {
        assertThat(apply(box(0, 0, 0, 1, 2, 3), Operator.DIFFERENCE, box(0, 0, 0, 1, 2, 3))
                        .faces())
                .isZero();
    }
}

package org.ifcgraph.geometry.shared.proximity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.junit.jupiter.api.Test;

/** Distances, volumes and depths of boxes, whose right values follow from their intervals. */
class ProximityTest {
    private static final double TOLERANCE = 0.005;

    private static Polyhedron box(double x0, double y0, double z0, double x1, double y1, double z1) {
        MeshBuilder builder = new MeshBuilder(new WorkBudget());
        for (String face : List.of("0231", "4576", "0154", "2673", "0462", "1375")) {
            builder.convex(builder.vertices(Vec.flat(face.chars()
                    .map(digit -> digit - '0')
                    .mapToObj(corner -> new Vec(
                            (corner & 1) == 0 ? x0 : x1, (corner & 2) == 0 ? y0 : y1, (corner & 4) == 0 ? z0 : z1))
                    .toList())));
        }
        return builder.build().asSolid();
    }

    private static Body body(Polyhedron... solids) {
        return new Body(List.of(solids));
    }

    private static Optional<Interference> between(Body a, Body b) {
        return Interference.of(a, b, TOLERANCE, new Effort());
    }

    /** Along one axis, the deepest point is the one nearest to the host's middle. */
    private static double depth(double[] guest, double[] host) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    double at = Math.max(guest[axis], Math.min(guest[axis + 3], (host[axis] + host[axis + 3]) / 2));
                    return Math.min(at - host[axis], host[axis + 3] - at);
                })
                .min()
                .orElseThrow();
    }

    @Test
    void randomBoxesHaveTheirKnownFiguresInAnyPlaceAndOrder() {
        Random random = new Random(Fuzz.seed());
        for (int round = 0; round < Fuzz.rounds(400); round++) {
            // A coarse grid makes many faces flush.
            double[] p = randomBox(random);
            double[] q = randomBox(random);
            Transform place = round % 2 == 0
                    ? Transform.IDENTITY
                    : Transform.about(
                            new Vec(5e5, 6e6, 40), new Vec(random.nextDouble(), random.nextDouble(), 1).unit());
            Body a = body(box(p[0], p[1], p[2], p[3], p[4], p[5]).moved(place));
            Body b = body(box(q[0], q[1], q[2], q[3], q[4], q[5]).moved(place));
            double[] common = IntStream.range(0, 3)
                    .mapToDouble(i -> Math.min(p[i + 3], q[i + 3]) - Math.max(p[i], q[i]))
                    .toArray();
            double volume =
                    Arrays.stream(common).map(length -> Math.max(0, length)).reduce(1, (x, y) -> x * y);
            double gap = Math.sqrt(Arrays.stream(common)
                    .map(length -> length < 0 ? length * length : 0)
                    .sum());
            double depth = Math.max(depth(p, q), depth(q, p));
            String boxes = Arrays.toString(p) + Arrays.toString(q) + " round " + round;

            assertThat(OverlapVolume.of(a, b, new Effort())).as(boxes).isCloseTo(volume, within(1e-6));
            assertThat(Distance.between(a, b, 10, new Effort()).orElseThrow().length())
                    .as(boxes)
                    .isCloseTo(gap, within(1e-6));
            assertThat(between(a, b).map(Interference::depth).orElse(0.0))
                    .as(boxes)
                    .isCloseTo(volume > 1e-9 ? depth : 0, within(Math.max(0.002, 0.1 * depth)));
            assertThat(between(b, a).isPresent()).as(boxes).isEqualTo(volume > 1e-9);
        }
    }

    private static double[] randomBox(Random random) {
        double[] box = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            box[axis] = random.nextInt(8) / 8.0;
            box[axis + 3] = box[axis] + (1 + random.nextInt(random.nextBoolean() ? 4 : 24)) / 8.0;
        }
        return box;
    }

    @Test
    void theFacesBetweenAWallsLayersAreNotItsSurface() {
        Body layered = body(box(0, 0, 0, 4, 0.1, 3), box(0, 0.1, 0, 4, 0.2, 3));

        assertThat(between(layered, body(box(1, -1, 1, 1.05, 1, 1.05)))
                        .orElseThrow()
                        .depth())
                .isCloseTo(0.1, within(0.005));
        assertThat(between(layered, body(box(0, 0, 0, 4, 0.2, 3))).orElseThrow().isDuplicate())
                .isTrue();
    }

    @Test
    void aThinBodyClashesOnlyIfItComesOutOnBothSides() {
        Body plate = body(box(0, 0, 0, 1, 0.004, 1));

        assertThat(between(plate, body(box(0.2, -1, 0.5, 0.8, 1, 0.502)))).isPresent();
        assertThat(between(plate, body(box(0.2, -1, 0.5, 0.8, 0.003, 0.502))))
                .as("it ends in the plate")
                .isEmpty();
        assertThat(between(plate, body(box(-1, -1, -1, 0.003, 1, 2))))
                .as("the plate's edge is 3 mm in a wall")
                .isEmpty();
        assertThat(between(plate, body(box(0, 0.004, 0, 1, 0.008, 1))))
                .as("two sheets lie on each other")
                .isEmpty();
    }

    @Test
    void theWorkOnAPairIsBounded() {
        assertThatThrownBy(() -> Interference.of(
                        body(box(0, 0, 0, 1, 1, 1)), body(box(0.5, 0.5, 0.5, 2, 2, 2)), TOLERANCE, new Effort(10)))
                .isInstanceOf(Effort.Exceeded.class);
    }
}

package org.ifcgraph.geometry.internal.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.junit.jupiter.api.Test;

class TriangulationTest {
    /** A random star around the origin, whose corners are between the two radii. */
    private static double[] star(Random random, double inner, double outer) {
        double[] xy = new double[2 * (8 + random.nextInt(30))];
        for (int i = 0; i < xy.length; i += 2) {
            double radius = random.nextDouble(inner, outer);
            xy[i] = radius * Math.cos(2 * Math.PI * i / xy.length);
            xy[i + 1] = radius * Math.sin(2 * Math.PI * i / xy.length);
        }
        return xy;
    }

    private static void assertCovers(List<double[]> rings) {
        double[] xy = Rings.joined(rings);
        int[] triangles = Triangulation.of(rings, new WorkBudget());
        double area = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            area += Math.abs(Rings.turn(xy, triangles[i], triangles[i + 1], triangles[i + 2])) / 2;
        }
        assertThat(area).isCloseTo(rings.stream().mapToDouble(Rings::area).sum(), within(1e-9));
    }

    @Test
    void trianglesCoverAConcavePolygonWithAHoleExactlyOnce() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            assertCovers(List.of(star(random, 4, 10), Rings.reversed(star(random, 1, 3))));
        }
    }

    @Test
    void collinearPointsAndAHoleThatTouchesTheOutlineWork() {
        assertCovers(List.of(new double[] {0, 0, 1, 0, 2, 0, 4, 0, 4, 4, 0, 4}, new double[] {2, 0, 1, 2, 3, 2}));
    }

    @Test
    void splittingEdgesKeepsTheAreaAndInvertsNoTriangle() {
        Random random = new Random(5);
        List<double[]> rings = List.of(star(random, 4, 10), Rings.reversed(star(random, 1, 3)));
        DelaunayMesh mesh = new DelaunayMesh(rings, new WorkBudget());
        int before = mesh.edges();
        for (int splits = 0; splits < 100; ) {
            int edge = random.nextInt(mesh.edges());
            if (mesh.isInner(edge)) {
                mesh.split(edge);
                splits++;
            }
        }
        assertThat(mesh.edges()).isEqualTo(before + 600);
        double area = 0;
        for (int edge = 0; edge < mesh.edges(); edge += 3) {
            Vec first = mesh.point(mesh.from(edge));
            double twice = mesh.point(mesh.from(edge + 1))
                    .minus(first)
                    .cross(mesh.point(mesh.from(edge + 2)).minus(first))
                    .z();
            assertThat(twice).isPositive();
            area += twice / 2;
        }
        assertThat(area).isCloseTo(rings.stream().mapToDouble(Rings::area).sum(), within(1e-9));
    }
}

package org.ifcgraph.drawing.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.ifcgraph.drawing.internal.scene.Piece;

/**
 * What a mesh looks like from above: the smooth patches that face up, such as each tread of a stair or the upper half of a
 * pipe. Painted from the lowest up, they hide what they should, with no search for hidden lines. A mesh that is repeated
 * upright is taken apart once.
 */
public final class Tops {
    /** One patch, with its holes. */
    public record Patch(List<Line> lines, double height, double area) {}

    private final IdentityHashMap<int[], List<List<int[]>>> upright = new IdentityHashMap<>();

    /** The patches of a piece, as far as they are below a height. */
    public List<Patch> of(Piece piece, double below) {
        List<List<int[]>> patches = piece.isUpright()
                ? upright.computeIfAbsent(piece.triangles(), any -> Patches.of(piece.points(), piece.triangles(), 1))
                : Patches.of(piece.placed(), piece.triangles(), piece.isMirrored() ? -1 : 1);
        List<Patch> placed = new ArrayList<>();
        for (List<int[]> loops : patches) {
            List<Line> lines = new ArrayList<>(1);
            double height = Double.NEGATIVE_INFINITY;
            double area = 0;
            for (int[] loop : loops) {
                Line line = clipped(piece, loop, below);
                if (line.size() > 2) {
                    lines.add(line);
                    area += line.area();
                    for (int point : loop) {
                        height = Math.max(height, Math.min(below, piece.at(point, 2)));
                    }
                }
            }
            if (!lines.isEmpty()) {
                placed.add(new Patch(lines, height, Math.abs(area)));
            }
        }
        return placed;
    }

    private static Line clipped(Piece piece, int[] loop, double below) {
        double[] points = new double[4 * loop.length];
        int count = 0;
        for (int i = 0; i < loop.length; i++) {
            int from = loop[i];
            int to = loop[(i + 1) % loop.length];
            double start = piece.at(from, 2) - below;
            double end = piece.at(to, 2) - below;
            for (int axis = 0; axis < 2 && start <= 0; axis++) {
                points[count++] = piece.at(from, axis);
            }
            for (int axis = 0; axis < 2 && (start <= 0) != (end <= 0); axis++) {
                points[count++] =
                        piece.at(from, axis) + start / (start - end) * (piece.at(to, axis) - piece.at(from, axis));
            }
        }
        return new Line(Arrays.copyOf(points, count), true).simplified();
    }
}

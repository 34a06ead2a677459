package org.ifcgraph.spatial.internal.route;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/**
 * Finds the point of an area with the longest walk, by branch and bound. Within a triangle of the area, the walk can grow no faster than
 * the straight distance, so a triangle is only halved while it could still hold a longer walk.
 */
final class FurthestPoint {
    /** Routes are given in centimetres. */
    private static final double ACCURACY = 0.01;

    private record Triangle(Vec a, Vec b, Vec c, double bound) {}

    private final ToDoubleFunction<Vec> walk;
    private final PriorityQueue<Triangle> open =
            new PriorityQueue<>(Comparator.comparingDouble(triangle -> -triangle.bound()));
    private @Nullable Vec best;
    private double longest = Double.NEGATIVE_INFINITY;

    private FurthestPoint(ToDoubleFunction<Vec> walk) {
        this.walk = walk;
    }

    /** @param walk the length of the walk to a point, which is infinite if the point cannot be reached. Such points are passed over */
    static Optional<Vec> of(List<Polygon> parts, ToDoubleFunction<Vec> walk) {
        FurthestPoint search = new FurthestPoint(walk);
        for (Polygon part : parts) {
            PlanView.rings(part).forEach(ring -> ring.forEach(search::measure));
            PlanView.rings(ConstrainedDelaunayTriangulator.triangulate(part))
                    .forEach(ring -> search.add(ring.get(0), ring.get(1), ring.get(2)));
        }
        while (!search.open.isEmpty() && search.open.element().bound() > search.longest + ACCURACY) {
            Triangle next = search.open.remove();
            search.halve(next.a(), next.b(), next.c());
        }
        return Optional.ofNullable(search.best);
    }

    private double measure(Vec point) {
        double metres = walk.applyAsDouble(point);
        if (Double.isFinite(metres) && metres > longest) {
            longest = metres;
            best = point;
        }
        return metres;
    }

    private void add(Vec a, Vec b, Vec c) {
        Vec centre = a.towards(b, 0.5).towards(c, 1.0 / 3);
        double bound = measure(centre) + Math.max(centre.distance(a), Math.max(centre.distance(b), centre.distance(c)));
        if (Double.isFinite(bound)) {
            open.add(new Triangle(a, b, c, bound));
        }
    }

    private void halve(Vec a, Vec b, Vec c) {
        if (a.distance(b) < Math.max(b.distance(c), c.distance(a))) {
            halve(b, c, a);
        } else {
            add(a, a.towards(b, 0.5), c);
            add(a.towards(b, 0.5), b, c);
        }
    }
}

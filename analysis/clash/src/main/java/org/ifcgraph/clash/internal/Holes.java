package org.ifcgraph.clash.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.proximity.Crossing;
import org.ifcgraph.geometry.shared.proximity.Effort;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Works out the opening that a service needs in a wall or a slab. */
final class Holes {
    /** Faces whose normals have a greater dot product belong to one side of the wall. This allows for a curved wall. */
    private static final double SAME_SIDE = 0.9;

    /** A face whose normal has a greater vertical component belongs to a level slab. */
    private static final double LEVEL = 0.999;

    private Holes() {}

    /** The smallest rectangle around the passage, as seen through the wall. It is empty if the service does not come out on both sides. */
    static Optional<Clash.Hole> needed(Body wall, Body service, Effort effort) {
        List<Crossing> crossings = Crossing.between(wall, service, effort);
        return crossings.stream()
                .max(Comparator.comparingDouble(each -> each.line().length()))
                .map(Crossing::normalOfA)
                .filter(normal ->
                        crossings.stream().anyMatch(each -> each.normalOfA().dot(normal) < -SAME_SIDE))
                .map(normal -> around(crossings, normal));
    }

    private static Clash.Hole around(List<Crossing> crossings, Vec normal) {
        boolean level = Math.abs(normal.z()) > LEVEL;
        Vec across = level ? normal.perpendicular() : Vec.Z.cross(normal).unit();
        Vec up = normal.cross(across);
        Vec origin = crossings.get(0).line().from();
        Geometry outline = new GeometryFactory()
                .createMultiPointFromCoords(crossings.stream()
                        .flatMap(each ->
                                Stream.of(each.line().from(), each.line().to()))
                        .map(point -> new Coordinate(
                                point.minus(origin).dot(across),
                                point.minus(origin).dot(up)))
                        .toArray(Coordinate[]::new));
        if (level && MinimumAreaRectangle.getMinimumRectangle(outline) instanceof Polygon rectangle) {
            Coordinate[] corners = rectangle.getCoordinates();
            double one = Figures.length(corners[0].distance(corners[1]));
            double other = Figures.length(corners[1].distance(corners[2]));
            return new Clash.Hole(Math.max(one, other), Math.min(one, other));
        }
        Envelope box = outline.getEnvelopeInternal();
        return new Clash.Hole(Figures.length(box.getWidth()), Figures.length(box.getHeight()));
    }
}

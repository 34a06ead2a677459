package org.ifcgraph.geometry.shared;

import java.util.List;
import java.util.function.Consumer;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.mesh.Silhouette;
import org.ifcgraph.geometry.internal.plane.EdgePolygonizer;
import org.ifcgraph.geometry.internal.product.MeasuredShape;
import org.ifcgraph.geometry.internal.product.PlacedMesh;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A shape as JTS geometry in plan, in the model's X and Y. */
public final class Outlines {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** A cut runs this far above the height that is asked for, so that it lies in no face of a building. */
    private static final double ABOVE = 3.7e-5;

    private Outlines() {}

    private static List<PlacedMesh> pieces(Shape shape) {
        return ((MeasuredShape) shape).pieces();
    }

    /** What it covers as seen from above, as polygons. Empty if it has no mesh, or is only upright surfaces. */
    public static Geometry footprint(Shape shape) {
        return footprint(shape.parts());
    }

    /** The same for some parts. */
    public static Geometry footprint(List<Part> parts) {
        EdgePolygonizer loops = new EdgePolygonizer();
        for (Part part : parts) {
            PlacedMesh piece = (PlacedMesh) part;
            Silhouette.of(piece.polyhedron(), piece.transform(), loops::add);
        }
        return loops.polygons(FACTORY);
    }

    /** The material that a level cut meets, as polygons. Of a part that is not closed, only the loops that close count. */
    public static Geometry section(Shape shape, double z) {
        EdgePolygonizer loops = new EdgePolygonizer();
        pieces(shape)
                .forEach(piece -> PlaneSection.edges(
                        piece.polyhedron().vertices(),
                        piece.polyhedron().triangles(),
                        piece.transform(),
                        z + ABOVE,
                        loops::add));
        return loops.polygons(FACTORY);
    }

    /** Each flat convex face in the model's coordinates, as X, Y and Z of its corners. A solid's face outwards. */
    public static void faces(Shape shape, Consumer<double[]> out) {
        for (PlacedMesh piece : pieces(shape)) {
            Polyhedron mesh = piece.polyhedron().moved(piece.transform());
            for (int face = 0; face < mesh.faces(); face++) {
                out.accept(mesh.face(face));
            }
        }
    }
}

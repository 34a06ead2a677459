package org.ifcgraph.geometry.internal.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;

/** A product's shape with its figures. */
public record MeasuredShape(
        Ref ref,
        Optional<Box> box,
        OptionalDouble volume,
        OptionalDouble surfaceArea,
        OptionalDouble footprintArea,
        Optional<String> problem,
        List<PlacedMesh> pieces)
        implements Shape {

    static MeasuredShape failed(Ref ref, String problem) {
        OptionalDouble none = OptionalDouble.empty();
        return new MeasuredShape(ref, Optional.empty(), none, none, none, Optional.of(problem), List.of());
    }

    /** A wall that is all window is known to measure nothing. */
    static MeasuredShape nothing(Ref ref, String why) {
        OptionalDouble zero = OptionalDouble.of(0);
        return new MeasuredShape(ref, Optional.empty(), zero, zero, zero, Optional.of(why), List.of());
    }

    static MeasuredShape whole(Ref ref, Box box) {
        OptionalDouble none = OptionalDouble.empty();
        return new MeasuredShape(ref, Optional.of(box), none, none, none, Optional.empty(), List.of());
    }

    static MeasuredShape of(Ref ref, Assembly assembly, Transform placement, Optional<Colour> colour) {
        List<PlacedMesh> pieces = new ArrayList<>(assembly.pieces().size());
        Bounds bounds = new Bounds();
        double volume = 0;
        double area = 0;
        boolean anySolid = false;
        boolean anyOpen = false;
        for (PlacedMesh local : assembly.pieces()) {
            PlacedMesh piece = local.in(placement, colour);
            pieces.add(piece);
            Polyhedron mesh = piece.polyhedron();
            Transform transform = piece.transform();
            bounds.add(new Bounds(transform.points(mesh.vertices())));
            anySolid |= mesh.isClosed();
            anyOpen |= !mesh.isClosed() && !mesh.moments().isClosedSheet();
            volume += mesh.moments().volume() * Math.abs(transform.determinant());
            area += transform.keepsAngles()
                    ? mesh.moments().area() * transform.x().dot(transform.x())
                    : mesh.moved(transform.movedTo(Vec.ZERO)).moments().area();
        }
        if (!(bounds.min().length() + bounds.max().length() < 2 * Limits.COORDINATE
                && Double.isFinite(volume + area))) {
            throw new GeometryException("it is more than a million kilometres away, or as large");
        }
        boolean closed = anySolid && !anyOpen;
        if (closed && volume <= Tolerances.SAME_POINT / 100 * area) {
            throw new GeometryException("its solids have no thickness");
        }
        return new MeasuredShape(
                ref,
                Optional.of(new Box(point(bounds.min()), point(bounds.max()))),
                closed ? figure(volume) : OptionalDouble.empty(),
                figure(area),
                figure(assembly.footprint(placement)),
                Optional.empty(),
                Collections.unmodifiableList(pieces));
    }

    /** To the micrometre, which hides the noise of rotations. */
    private static Point point(Vec vec) {
        return new Point(
                Math.rint(vec.x() * 1e6) / 1e6 + 0.0,
                Math.rint(vec.y() * 1e6) / 1e6 + 0.0,
                Math.rint(vec.z() * 1e6) / 1e6 + 0.0);
    }

    /** To seven digits, so that a wall of 2.4 m³ has not 2.4000000000000004. */
    private static OptionalDouble figure(double value) {
        double scale = Math.pow(10, Math.max(0, Math.min(15, 6 - Math.floor(Math.log10(value)))));
        return OptionalDouble.of(value > 0 ? Math.rint(value * scale) / scale : 0);
    }

    @Override
    public List<Part> parts() {
        return Collections.unmodifiableList(pieces);
    }

    @Override
    public Mesh mesh() {
        return new PolyhedronMesh(Polyhedron.joined(pieces.stream()
                .map(piece -> piece.polyhedron().moved(piece.transform()))
                .toList()));
    }

    long corners() {
        long corners = 0;
        for (PlacedMesh piece : pieces) {
            corners += piece.polyhedron().cornerCount();
        }
        return corners;
    }

    @Override
    public String toString() {
        return ref.label() + ": "
                + problem.orElseGet(() -> box.map(Box::toString).orElse(""));
    }
}

package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.internal.cut.Booleans;
import org.ifcgraph.geometry.internal.cut.Operator;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.product.MeasuredShape;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** The solids and surfaces of one product in the model's coordinates, indexed for measuring. Threads may share a body. */
public final class Body {
    /** Joining larger solids would take longer than it is worth. Without it, a depth can only come out too small. */
    private static final int MAX_FACES_TO_JOIN = 3000;

    private final List<Polyhedron> solids;
    private final List<Polyhedron> surfaces;
    private final FaceTree solidFaces;
    private final FaceTree allFaces;
    private volatile @Nullable Body joined;

    Body(List<Polyhedron> meshes) {
        this.solids = meshes.stream().filter(Polyhedron::isClosed).toList();
        this.surfaces = meshes.stream().filter(mesh -> !mesh.isClosed()).toList();
        this.solidFaces = index(solids);
        this.allFaces = surfaces.isEmpty() ? solidFaces : index(meshes);
    }

    /** One body for some shapes, such as the parts of a whole. It is empty if they have no face. */
    public static Optional<Body> of(List<Shape> shapes) {
        List<Polyhedron> meshes = new ArrayList<>();
        for (Shape shape : shapes) {
            ((MeasuredShape) shape)
                    .pieces()
                    .forEach(piece -> meshes.add(piece.polyhedron().moved(piece.transform())));
        }
        return Optional.of(new Body(meshes)).filter(body -> !body.allFaces.isEmpty());
    }

    private static FaceTree index(List<Polyhedron> meshes) {
        List<ConvexPolygon> faces = new ArrayList<>();
        for (Polyhedron mesh : meshes) {
            for (int i = 0; i < mesh.faces(); i++) {
                ConvexPolygon face = ConvexPolygon.of(mesh.face(i));
                if (face != null) {
                    faces.add(face);
                }
            }
        }
        return new FaceTree(faces);
    }

    public Bounds bounds() {
        return allFaces.bounds();
    }

    /** Whether it consists only of solids. */
    public boolean isClosed() {
        return surfaces.isEmpty();
    }

    public FaceTree faces() {
        return allFaces;
    }

    /** The faces of its solids, without those of its open surfaces. */
    public FaceTree solid() {
        return solidFaces;
    }

    /** The distance from a point to the body, which is 0 inside it. */
    public double distance(Vec point) {
        return solidFaces.contains(point) ? 0 : allFaces.nearest(point).distance();
    }

    /** A point of each solid and surface. */
    List<Vec> samples() {
        return Stream.concat(solids.stream(), surfaces.stream())
                .filter(mesh -> mesh.faces() > 0)
                .map(mesh -> Vec.of(mesh.face(0), 0))
                .toList();
    }

    /** The same body with its solids united, so that the faces between the layers of a wall do not count as its surface. */
    Body joined() {
        Body known = joined;
        if (known == null) {
            known = solids.size() < 2 || solidFaces.all().size() > MAX_FACES_TO_JOIN ? this : join();
            joined = known;
        }
        return known;
    }

    private Body join() {
        // Far from the origin, the operations would lose digits.
        Transform there = Transform.IDENTITY.movedTo(bounds().centre());
        Transform here = there.inverse();
        List<Booleans.Step> steps = solids.stream()
                .skip(1)
                .map(solid -> new Booleans.Step(Operator.UNION, solid.moved(here), "a solid"))
                .toList();
        try {
            List<Polyhedron> meshes = new ArrayList<>(surfaces);
            meshes.add(Booleans.apply(solids.get(0).moved(here), steps, 0, new WorkBudget())
                    .moved(there));
            return new Body(meshes);
        } catch (GeometryException e) {
            // The separate solids occupy the same space.
            return this;
        }
    }
}

package org.ifcgraph.geometry.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.TrimmedCurve;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.LongIntMap;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.internal.mesh.ShellRepair;
import org.ifcgraph.geometry.internal.surface.Surface;
import org.ifcgraph.geometry.internal.surface.SurfaceTessellator;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Adds the faces of shells and face sets to one mesh. A point or an edge that several faces share is read once. */
final class Faces {
    private final ShapeContext context;
    private final MeshBuilder mesh;
    private final LongIntMap vertices = new LongIntMap(16);
    private final Map<Instance, List<Vec>> edges = new HashMap<>();
    private final Map<Instance, Vec> vertexPoints = new HashMap<>();
    private final Map<Instance, Surface> surfaces = new HashMap<>();

    Faces(ShapeContext context) {
        this.context = context;
        this.mesh = new MeshBuilder(context.budget());
    }

    MeshBuilder mesh() {
        return mesh;
    }

    /** A solid if the faces are closed, however they are wound. */
    Polyhedron build() {
        return ShellRepair.solidIfClosed(mesh.build(), context.budget());
    }

    Faces shell(Instance shell) {
        for (Instance face : Attributes.all(shell, "CfsFaces")) {
            face(face);
        }
        return this;
    }

    Faces face(Instance face) {
        try {
            Instance surface = face.ifcType().equals("IfcFace") ? null : Attributes.optional(face, "FaceSurface");
            if (surface == null || surface.ifcType().equals("IfcPlane")) {
                flat(face);
            } else {
                curved(face, surface);
            }
            return this;
        } catch (GeometryException e) {
            throw e.in(face);
        }
    }

    private void flat(Instance face) {
        List<int[]> loops = new ArrayList<>(1);
        for (Instance bound : Attributes.all(face, "Bounds")) {
            Instance loop = Attributes.required(bound, "Bound");
            int[] corners =
                    loop.ifcType().equals("IfcPolyLoop") ? polygon(loop) : mesh.vertices(Vec.flat(points(loop)));
            if (!Attributes.holds(bound, "Orientation")) {
                for (int i = 0, j = corners.length - 1; i < j; i++, j--) {
                    int swapped = corners[i];
                    corners[i] = corners[j];
                    corners[j] = swapped;
                }
            }
            loops.add(corners);
        }
        mesh.face(loops);
    }

    private int[] polygon(Instance loop) {
        List<Instance> points = Attributes.all(loop, "Polygon");
        context.budget().spend(50L * points.size());
        int[] corners = new int[points.size()];
        for (int i = 0; i < corners.length; i++) {
            Instance point = points.get(i);
            corners[i] = vertices.get(point.stepId());
            if (corners[i] == LongIntMap.ABSENT) {
                corners[i] = mesh.vertex(context.point(point));
                vertices.put(point.stepId(), corners[i]);
            }
        }
        return corners;
    }

    private void curved(Instance face, Instance geometry) {
        List<List<Vec>> loops = new ArrayList<>();
        List<Vec> tips = new ArrayList<>();
        for (Instance bound : Attributes.all(face, "Bounds")) {
            List<Vec> points = new ArrayList<>(points(Attributes.required(bound, "Bound")));
            if (!Attributes.holds(bound, "Orientation")) {
                Collections.reverse(points);
            }
            if (points.size() > 1) {
                loops.add(points);
            } else {
                tips.addAll(points);
            }
        }
        Surface surface = surfaces.computeIfAbsent(geometry, new Surfaces(context)::of);
        new SurfaceTessellator(surface, context.fineness(), mesh, context.budget())
                .cover(loops, tips, Attributes.holds(face, "SameSense"));
    }

    private List<Vec> points(Instance loop) {
        return switch (loop.ifcType()) {
            case "IfcPolyLoop" -> context.points(loop, "Polygon");
            case "IfcVertexLoop" -> List.of(context.point(loop, "LoopVertex"));
            case "IfcEdgeLoop" -> {
                List<Vec> points = new ArrayList<>();
                for (Instance edge : Attributes.all(loop, "EdgeList")) {
                    boolean oriented = edge.ifcType().equals("IfcOrientedEdge");
                    boolean forward = !oriented || Attributes.holds(edge, "Orientation");
                    List<Vec> own = edge(oriented ? Attributes.required(edge, "EdgeElement") : edge);
                    context.budget().spend(50L * own.size());
                    for (int i = 0, last = own.size() - 1; i < last; i++) {
                        points.add(own.get(forward ? i : last - i));
                    }
                }
                yield points;
            }
            default -> throw Attributes.unknown(loop, "loop");
        };
    }

    private List<Vec> edge(Instance edge) {
        List<Vec> points = edges.get(edge);
        if (points == null) {
            points = context.within(edge, () -> traced(edge));
            edges.put(edge, points);
        }
        return points;
    }

    private Vec vertex(Instance edge, String attribute) {
        return vertexPoints.computeIfAbsent(Attributes.required(edge, attribute), context::point);
    }

    /** Revit trims a line for every straight edge. Its vertices give the same points without reading the line. */
    private static boolean isStraight(Instance curve) {
        return (curve.ifcType().equals("IfcTrimmedCurve") ? Attributes.required(curve, "BasisCurve") : curve)
                .ifcType()
                .equals("IfcLine");
    }

    /** It ends exactly at its vertices, which its curve may miss by a little. */
    private List<Vec> traced(Instance edge) {
        Vec start = vertex(edge, "EdgeStart");
        Vec end = vertex(edge, "EdgeEnd");
        Instance carrier = requireNonNullElse(Attributes.optional(edge, "ParentEdge"), edge);
        Instance geometry = Attributes.optional(carrier, "EdgeGeometry");
        if (geometry == null || isStraight(geometry)) {
            return List.of(start, end);
        }
        Curve curve = new Curves(context).of(geometry);
        double from = curve.nearest(start);
        double to = start.distance(end) < Tolerances.JOINT ? from : curve.nearest(end);
        List<Vec> along = TrimmedCurve.between(curve, from, to, Attributes.holds(carrier, "SameSense"))
                .points(context.fineness());
        List<Vec> points = new ArrayList<>(List.of(start));
        points.addAll(along.subList(1, Math.max(1, along.size() - 1)));
        points.add(end);
        return points;
    }

    /** A triangulated or a polygonal face set. */
    Faces set(Instance set) {
        double[] xyz = context.pointList(Attributes.required(set, "Coordinates"));
        int[] places = Attributes.has(set, "PnIndex") ? Attributes.indexes(set, "PnIndex", xyz.length / 3) : null;
        int count = places == null ? xyz.length / 3 : places.length;
        int[] known = new int[count];
        IntUnaryOperator vertex = index -> {
            if (known[index] == 0) {
                int at = 3 * (places == null ? index : places[index]);
                known[index] = mesh.vertex(xyz[at], xyz[at + 1], xyz[at + 2]) + 1;
            }
            return known[index] - 1;
        };
        if (set.isA("IfcTriangulatedFaceSet")) {
            triangles(set, count, vertex);
            return this;
        }
        for (Instance face : Attributes.all(set, "Faces")) {
            List<int[]> loops = new ArrayList<>(1);
            loops.add(Attributes.indexes(face, "CoordIndex", count));
            if (face.ifcType().equals("IfcIndexedPolygonalFaceWithVoids")) {
                int[] inner = Attributes.indexes(face, "InnerCoordIndices", count);
                int[] offsets = Attributes.offsets(face, "InnerCoordIndices", inner.length);
                for (int i = 0; i + 1 < offsets.length; i++) {
                    loops.add(Arrays.copyOfRange(inner, offsets[i], offsets[i + 1]));
                }
            }
            for (int[] loop : loops) {
                for (int i = 0; i < loop.length; i++) {
                    loop[i] = vertex.applyAsInt(loop[i]);
                }
            }
            mesh.face(loops);
        }
        return this;
    }

    private void triangles(Instance set, int count, IntUnaryOperator vertex) {
        int[] indexes = Attributes.indexes(set, "CoordIndex", count);
        if (indexes.length > 0
                && Attributes.number(set, AttributeKeys.of("CoordIndex").width(), 0) != 3) {
            throw new GeometryException("not all of its triangles have three corners");
        }
        double[] flags = Attributes.numbers(set, "Flags");
        for (int i = 0; i + 2 < indexes.length; i += 3) {
            // In a terrain, a negative flag marks a hole or a void.
            if (i / 3 >= flags.length || flags[i / 3] >= 0) {
                mesh.triangle(
                        vertex.applyAsInt(indexes[i]),
                        vertex.applyAsInt(indexes[i + 1]),
                        vertex.applyAsInt(indexes[i + 2]));
            }
        }
    }
}

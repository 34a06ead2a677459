package org.ifcgraph.geometry.internal.read;

import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.mesh.Polyhedron;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.instances.shared.Instance;

/** Chooses the mesh for each kind of item of a body. */
public record Solids(ShapeContext context) {
    private static final List<String> BODILESS = List.of(
            "IfcCurve",
            "IfcPoint",
            "IfcGeometricCurveSet",
            "IfcBoundingBox",
            "IfcTextLiteral",
            "IfcAnnotationFillArea",
            "IfcPlacement",
            "IfcLightSource",
            "IfcVertex",
            "IfcEdge",
            "IfcLoop",
            "IfcPath",
            "IfcStyledItem",
            "IfcSegment",
            "IfcDefinedSymbol",
            "IfcDraughtingCallout");

    /** Whether an item that is no mapped item has a solid or a surface. */
    public static boolean hasFaces(Instance item) {
        return item.ifcType().equals("IfcGeometricSet")
                ? item.targets("Elements").stream().anyMatch(element -> element.isA("IfcSurface"))
                : item.isA("IfcSolidModel") || BODILESS.stream().noneMatch(item::isA);
    }

    public Polyhedron of(Instance item) {
        if (item.isA("IfcSurface") && !item.isA("IfcSectionedSurface")) {
            return surfaces(List.of(item));
        }
        return context.within(item, () -> switch (item.ifcType()) {
            case "IfcExtrudedAreaSolid", "IfcExtrudedAreaSolidTapered" -> new SweptSolids(context).extruded(item);
            case "IfcFacetedBrep", "IfcAdvancedBrep", "IfcFacetedBrepWithVoids", "IfcAdvancedBrepWithVoids" ->
                brep(item);
            case "IfcTriangulatedFaceSet", "IfcTriangulatedIrregularNetwork", "IfcPolygonalFaceSet" ->
                new Faces(context).set(item).build();
            case "IfcBooleanResult", "IfcBooleanClippingResult" -> new BooleanResults(context).of(item, new Bounds());
            case "IfcCsgSolid" -> of(Attributes.required(item, "TreeRootExpression"));
            case "IfcShellBasedSurfaceModel" -> shells(Attributes.all(item, "SbsmBoundary"));
            case "IfcFaceBasedSurfaceModel" -> shells(Attributes.all(item, "FbsmFaces"));
            case "IfcClosedShell", "IfcOpenShell", "IfcConnectedFaceSet" -> shells(List.of(item));
            case "IfcFace", "IfcFaceSurface", "IfcAdvancedFace" ->
                new Faces(context).face(item).build();
            case "IfcGeometricSet" -> surfaces(Attributes.all(item, "Elements"));
            case "IfcRevolvedAreaSolid", "IfcRevolvedAreaSolidTapered" -> new SweptSolids(context).revolved(item);
            case "IfcSweptDiskSolid", "IfcSweptDiskSolidPolygonal" -> new SweptSolids(context).disk(item);
            case "IfcSurfaceCurveSweptAreaSolid",
                    "IfcFixedReferenceSweptAreaSolid",
                    "IfcDirectrixDerivedReferenceSweptAreaSolid" -> new SweptSolids(context).guided(item);
            case "IfcSectionedSolidHorizontal" -> new SectionedSolids(context).horizontal(item);
            case "IfcSectionedSurface" -> new SectionedSolids(context).surface(item);
            case "IfcSectionedSpine" -> new SectionedSolids(context).spine(item);
            default -> new Primitives(context).of(item);
        });
    }

    private Polyhedron brep(Instance brep) {
        Polyhedron outer =
                new Faces(context).shell(Attributes.required(brep, "Outer")).build();
        List<Instance> voids = Attributes.all(brep, "Voids");
        if (voids.isEmpty()) {
            return outer;
        }
        MeshBuilder mesh = new MeshBuilder(context.budget());
        mesh.add(outer, false);
        boolean closed = outer.isClosed();
        double volume = outer.moments().volume();
        for (Instance shell : voids) {
            Polyhedron hollow = new Faces(context).shell(shell).build();
            closed &= hollow.isClosed();
            volume -= hollow.moments().volume();
            mesh.add(hollow, true);
        }
        if (closed && volume <= 0) {
            throw new GeometryException("its voids are larger than it is");
        }
        return closed ? mesh.build().asSolid() : mesh.build();
    }

    /** Each shell is a solid of its own. Those that are open may be closed together. */
    private Polyhedron shells(List<Instance> shells) {
        if (shells.size() == 1) {
            return new Faces(context).shell(shells.get(0)).build();
        }
        MeshBuilder all = new MeshBuilder(context.budget());
        Faces open = new Faces(context);
        for (Instance shell : shells) {
            Polyhedron mesh = new Faces(context).shell(shell).build();
            (mesh.isClosed() ? all : open.mesh()).add(mesh, false);
        }
        Polyhedron rest = open.build();
        all.add(rest, false);
        Polyhedron joined = all.build();
        boolean closed = rest.isClosed()
                || rest.faces() == 0
                || (rest.moments().isClosedSheet() && joined.faces() > rest.faces());
        return closed ? joined.asSolid() : joined;
    }

    private Polyhedron surfaces(List<Instance> elements) {
        Faces faces = new Faces(context);
        for (Instance element : elements) {
            try {
                if (element.isA("IfcSurface")) {
                    new Surfaces(context).cover(element, faces.mesh());
                }
            } catch (GeometryException e) {
                throw e.in(element);
            }
        }
        return faces.build();
    }
}

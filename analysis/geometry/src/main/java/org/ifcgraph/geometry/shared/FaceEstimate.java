package org.ifcgraph.geometry.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;

/**
 * Estimates how many faces products have, without making their shapes. Only meshes and boundary representations count, since no
 * other kind of solid has faces by the million. A report uses this to avoid shapes that would cost it minutes or the heap.
 */
public final class FaceEstimate {
    /** A report makes no shape that has more faces than this. */
    public static final long MAX_FACES = 250_000;

    /** The attributes that lead from a representation item to the items inside it. */
    private static final List<String> NESTED = List.of(
            "Outer",
            "SbsmBoundary",
            "FbsmFaces",
            "FirstOperand",
            "SecondOperand",
            "MappingSource",
            "MappedRepresentation",
            "Representations",
            "Items");

    /** The faces of each mesh by its STEP id. A mesh that several products use is made once. */
    private final Map<Long, Long> meshes = new HashMap<>();

    private long added;

    private FaceEstimate() {}

    /**
     * A product's faces.
     *
     * @param added those that it does not share with an earlier product
     */
    public record Faces(Ref product, long all, long added) {}

    /** Estimates each of some products, in their order. */
    public static List<Faces> of(ModelSource source, long... stepIds) {
        FaceEstimate estimate = new FaceEstimate();
        List<Faces> faces = new ArrayList<>();
        try (Instances instances = Openable.open(source)) {
            for (Instance product : instances.withStepIds(stepIds)) {
                estimate.added = 0;
                Instance shape = product.target("Representation");
                long all = shape == null ? 0 : estimate.count(shape);
                faces.add(new Faces(Refs.of(product), all, estimate.added));
            }
        }
        return faces;
    }

    /** It walks with a stack of its own, because a chain of cuts may be thousands deep, and a damaged file may have a cycle. */
    private long count(Instance start) {
        long faces = 0;
        Set<Long> seen = new HashSet<>();
        Deque<Instance> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Instance item = waiting.pop();
            if (!seen.add(item.stepId())) {
                continue;
            }
            if (item.isA("IfcTessellatedFaceSet") || item.isA("IfcConnectedFaceSet")) {
                faces += meshes.computeIfAbsent(item.stepId(), any -> countMesh(item));
            } else if (!item.isA("IfcCurve") && !item.isA("IfcSweptAreaSolid") && !item.isA("IfcPoint")) {
                NESTED.forEach(attribute -> waiting.addAll(item.targets(attribute)));
            }
        }
        return faces;
    }

    private long countMesh(Instance mesh) {
        long faces = mesh.isA("IfcTriangulatedFaceSet")
                ? mesh.roughSize("CoordIndex") / 3
                : mesh.roughSize(mesh.isA("IfcConnectedFaceSet") ? "CfsFaces" : "Faces");
        added += faces;
        return faces;
    }
}

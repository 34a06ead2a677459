package org.ifcgraph.drawing.shared;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.paint.PngFile;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.SceneReader;
import org.ifcgraph.drawing.internal.scene.StoreyReader;
import org.ifcgraph.drawing.internal.solid.ShadedView;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.Frame;

/**
 * The shapes that a report needs of one model: the marked objects, and its walls, floors, doors, windows, stairs and rooms.
 * Of a model with no walls and no rooms, such as one of services, it has all.
 */
public final class Backdrop {
    /** A picture, as PNG, and the camera that it was taken with. */
    @SuppressWarnings("ArrayRecordComponent") // Snapshots are never compared.
    public record Snapshot(Camera camera, byte[] png) {}

    private final Scene scene;
    private final Predicate<Role> surroundings;
    private final Map<Long, List<Product>> byStepId = new HashMap<>();

    private Backdrop(ModelSource source, Collection<Long> marked, Predicate<Role> surroundings) {
        this.surroundings = surroundings;

        scene = SceneReader.read(
                List.of(source),
                StoreyReader.read(List.of(source)),
                (role, isMarked) -> isMarked || surroundings.test(role),
                marked.stream()
                        .map(stepId -> new Item(source.model().name(), stepId))
                        .collect(Collectors.toSet()),
                false);
        for (Product product : scene.products()) {
            product.lineage()
                    .forEach(item -> byStepId.computeIfAbsent(item.stepId(), any -> new ArrayList<>(1))
                            .add(product));
        }
    }

    /** Of a model with no geometry, it is empty. */
    public static Backdrop of(ModelSource source, Collection<Long> marked) {
        boolean walled;
        try (Instances instances = Openable.open(source)) {
            walled = instances.stepIds(List.of("IfcWall", "IfcSpace")).length > 0;
        }
        Backdrop fabric = walled ? new Backdrop(source, marked, Role::isFabric) : null;
        return fabric == null || fabric.isEmpty() ? new Backdrop(source, marked, role -> role != Role.VOID) : fabric;
    }

    /** Only the marked objects, to be shown on the plans of another revision. */
    public static Backdrop only(ModelSource source, Collection<Long> marked) {
        return new Backdrop(source, marked, role -> false);
    }

    public boolean isEmpty() {
        return scene.products().isEmpty();
    }

    Scene scene() {
        return scene;
    }

    /** An object's own shape and those of its parts. */
    List<Product> products(long stepId) {
        return byStepId.getOrDefault(stepId, List.of());
    }

    /** Frames these objects, or all if none of them has a shape. What is above them is left out. It must not be empty. */
    public Snapshot snapshot(Collection<Long> stepIds) throws IOException {
        List<Product> marked =
                stepIds.stream().flatMap(stepId -> products(stepId).stream()).toList();
        Extent box = (marked.isEmpty() ? scene.products() : marked)
                .stream().map(Product::box).reduce(Extent::with).orElseThrow();
        Camera camera = Camera.framing(new Frame.Vector(box.midX(), box.midY(), box.midZ()), box.diagonal() / 2);
        boolean onlyRooms = scene.products().stream().allMatch(product -> product.role() == Role.SPACE);
        List<Product> around = scene.products().stream()
                .filter(product -> surroundings.test(product.role()) && (product.role() != Role.SPACE || onlyRooms))
                .filter(product -> product.box().minZ() < Math.max(box.minZ() + 0.5, box.maxZ() - 0.3))
                .toList();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PngFile.write(ShadedView.of(camera, around, marked), Camera.WIDTH, png);
        return new Snapshot(camera, png.toByteArray());
    }
}

package org.ifcgraph.drawing.shared;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.drawing.internal.paint.PngFile;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.FaceBudget;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.internal.scene.Scene;
import org.ifcgraph.drawing.internal.scene.SceneReader;
import org.ifcgraph.drawing.internal.scene.StoreyReader;
import org.ifcgraph.drawing.internal.solid.ShadedView;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.shared.rule.Frame;

/**
 * The shapes from which a report's plans and snapshots are drawn: the marked objects, and the walls, floors, doors, windows,
 * stairs and rooms around them. If no model has walls or rooms, as in a model of services, all elements are the background.
 */
public final class ReportScene {
    /** A camera that looks at a point shows at least this much around it, in metres. */
    private static final double POINT_RADIUS = 1;

    /** A snapshot leaves out what starts higher than this below the top of its subject, such as a ceiling. In metres. */
    private static final double OPEN_BELOW_TOP = 0.3;

    /** It always keeps what starts lower than this above the bottom of its subject, such as the floor. In metres. */
    private static final double KEPT_ABOVE_BOTTOM = 0.5;

    /**
     * A picture and its camera.
     *
     * @param triangles how many triangles were painted, as a measure of the work
     */
    @SuppressWarnings("ArrayRecordComponent") // Snapshots are never compared.
    public record Snapshot(Camera camera, byte[] png, long triangles) {}

    /** A scene, with the products of each object and of its parts. */
    private record Shapes(Scene scene, Map<Item, List<Product>> byItem, List<String> warnings) {
        static Shapes read(List<ModelSource> models, Collection<Item> marked, Predicate<Role> background) {
            FaceBudget budget = new FaceBudget();
            Scene scene = SceneReader.read(
                    models,
                    StoreyReader.read(models),
                    (role, isMarked) -> isMarked || background.test(role),
                    Set.copyOf(marked),
                    budget);
            Map<Item, List<Product>> byItem = new HashMap<>();
            for (Product product : scene.products()) {
                product.lineage()
                        .forEach(item -> byItem.computeIfAbsent(item, any -> new ArrayList<>(1))
                                .add(product));
            }
            return new Shapes(
                    scene,
                    byItem,
                    Stream.concat(budget.warning().stream(), new Federation(models).warning().stream())
                            .toList());
        }
    }

    private final Shapes current;
    private final Optional<Shapes> old;
    private final Predicate<Role> background;

    private ReportScene(Shapes current, Optional<Shapes> old, Predicate<Role> background) {
        this.current = current;
        this.old = old;
        this.background = background;
    }

    /** Makes the shapes of models that are drawn on top of each other. It is empty if they have no geometry. */
    public static ReportScene of(List<ModelSource> models, Collection<Item> marked) {
        if (models.stream().anyMatch(ReportScene::hasWallsOrRooms)) {
            ReportScene scene = read(models, marked, Role::isFabric);
            if (!scene.isEmpty()) {
                return scene;
            }
        }
        return read(models, marked, role -> role != Role.VOID);
    }

    private static ReportScene read(List<ModelSource> models, Collection<Item> marked, Predicate<Role> background) {
        return new ReportScene(Shapes.read(models, marked, background), Optional.empty(), background);
    }

    private static boolean hasWallsOrRooms(ModelSource source) {
        try (Instances instances = Openable.open(source)) {
            return instances.stepIds(List.of("IfcWall", "IfcSpace")).length > 0;
        }
    }

    /** Adds the shapes of some objects in an old revision, for the marks that {@link Mark#isOfOldRevision}. */
    public ReportScene withOldRevision(ModelSource revision, Collection<Item> marked) {
        return marked.isEmpty()
                ? this
                : new ReportScene(
                        current, Optional.of(Shapes.read(List.of(revision), marked, role -> false)), background);
    }

    public boolean isEmpty() {
        return current.scene().products().isEmpty();
    }

    /** Says which shapes were left out, and whether the models may be misaligned. */
    public List<String> warnings() {
        return Stream.concat(Stream.of(current), old.stream())
                .flatMap(shapes -> shapes.warnings().stream())
                .toList();
    }

    /** Whether the object's model is in this scene. */
    public boolean hasModelOf(MarkedItem marked) {
        return shapesFor(marked)
                .filter(shapes -> shapes.scene().models().contains(marked.item().model()))
                .isPresent();
    }

    public boolean hasModel(String name) {
        return current.scene().models().contains(name);
    }

    private Optional<Shapes> shapesFor(MarkedItem marked) {
        return marked.mark().isOfOldRevision() ? old : Optional.of(current);
    }

    Scene scene() {
        return current.scene();
    }

    /** An object's own shape and those of its parts. */
    List<Product> products(MarkedItem marked) {
        return shapesFor(marked)
                .map(shapes -> shapes.byItem().get(marked.item()))
                .orElse(List.of());
    }

    /**
     * Paints the marked objects among their surroundings, without what is above them. The scene must not be empty.
     *
     * @param points what the camera frames. If there are none, it frames the objects, or the whole scene if they have no shapes
     */
    public Snapshot snapshot(List<MarkedItem> objects, List<Origin> points) throws IOException {
        List<Product> all = current.scene().products();
        Map<Mark, List<Product>> marked = new EnumMap<>(Mark.class);
        objects.forEach(object ->
                marked.computeIfAbsent(object.mark(), any -> new ArrayList<>()).addAll(products(object)));
        Extent box = framed(objects, points);
        Camera camera = camera(objects, points);
        boolean onlyRooms = all.stream().allMatch(product -> product.role() == Role.SPACE);
        double top = points.isEmpty() ? box.maxZ() : box.maxZ() - POINT_RADIUS;
        double highest = Math.max(box.minZ() + KEPT_ABOVE_BOTTOM, top - OPEN_BELOW_TOP);
        List<Product> around = all.stream()
                .filter(product -> background.test(product.role()) && (product.role() != Role.SPACE || onlyRooms))
                .filter(product -> product.box().minZ() < highest)
                .toList();
        ShadedView view = ShadedView.of(camera, around, marked, points);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PngFile.write(view.pixels(), Camera.WIDTH, png);
        return new Snapshot(camera, png.toByteArray(), view.triangles());
    }

    /** The camera of {@link #snapshot}. */
    public Camera camera(List<MarkedItem> objects, List<Origin> points) {
        Extent box = framed(objects, points);
        return Camera.framing(new Frame.Vector(box.midX(), box.midY(), box.midZ()), box.diagonal() / 2);
    }

    private Extent framed(List<MarkedItem> objects, List<Origin> points) {
        return Extent.around(points.stream()
                        .map(point -> Extent.at(point.x(), point.y(), point.z()).grown(POINT_RADIUS)))
                .or(() -> Extent.around(objects.stream()
                        .flatMap(object -> products(object).stream())
                        .map(Product::box)))
                .or(() -> Extent.around(current.scene().products().stream().map(Product::box)))
                .orElseThrow();
    }
}

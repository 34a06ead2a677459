package org.ifcgraph.drawing.internal.scene;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.geometry.Colour;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Types;
import org.jspecify.annotations.Nullable;

/** Reads what a drawing needs of some models. */
public final class SceneReader {
    /** Which products get their shapes made. */
    public interface Choice {
        boolean takes(Role role, boolean marked);
    }

    /** All of a product but its shape. */
    private record Draft(Role role, long storey, List<Long> wholes, String longName, Product.@Nullable Hand hand) {}

    @SuppressWarnings("ArrayRecordComponent") // Meshes are large, and these are never compared.
    private record Triangles(double[] points, int[] corners) {}

    private final List<Product> products = new ArrayList<>();
    private final List<Scene.Gap> gaps = new ArrayList<>();
    private final Map<Mesh, Triangles> meshes = new HashMap<>();

    private SceneReader() {}

    /**
     * Makes the shapes of the chosen products.
     *
     * @param coloured whether the pieces get the colours that their models give them
     */
    public static Scene read(
            List<ModelSource> models, List<Storey> storeys, Choice choice, Set<Item> marked, boolean coloured) {
        return read(models, storeys, choice, marked, coloured, (source, stepIds) -> stepIds);
    }

    /** Makes the shapes of as many of the chosen products as the budget allows. */
    public static Scene read(
            List<ModelSource> models, List<Storey> storeys, Choice choice, Set<Item> marked, FaceBudget budget) {
        return read(models, storeys, choice, marked, false, budget::admit);
    }

    private static Scene read(
            List<ModelSource> models,
            List<Storey> storeys,
            Choice choice,
            Set<Item> marked,
            boolean coloured,
            BiFunction<ModelSource, long[], long[]> admit) {
        SceneReader reader = new SceneReader();
        Federation federation = new Federation(models);
        for (ModelSource source : models) {
            if (source.model().omittedEntities().isEmpty()) {
                IfcShapes shapes = IfcShapes.of(source).inCoordinatesOf(federation.reference(source));
                Map<Long, Draft> drafts = drafts(source, federation.transform(source), choice, marked);
                long[] stepIds = admit.apply(
                        source,
                        drafts.keySet().stream().mapToLong(Long::longValue).toArray());
                reader.add(
                        coloured ? shapes.withColours() : shapes, source.model().name(), stepIds, drafts);
            }
        }
        return new Scene(
                models.stream().map(source -> source.model().name()).toList(), storeys, reader.products, reader.gaps);
    }

    private static Map<Long, Draft> drafts(ModelSource source, Transform into, Choice choice, Set<Item> marked) {
        String model = source.model().name();
        Map<Long, Draft> drafts = new LinkedHashMap<>();
        try (Instances instances = Openable.open(source)) {
            ObjectRules aspects = new ObjectRules(instances);
            for (Instance product : instances.of("IfcProduct")) {
                List<Instance> wholes = wholes(product);
                Role role = Role.of(product, wholes);
                boolean isMarked = marked.contains(new Item(model, product.stepId()))
                        || wholes.stream().anyMatch(whole -> marked.contains(new Item(model, whole.stepId())));
                if (choice.takes(role, isMarked) && product.target("Representation") != null) {
                    drafts.put(
                            product.stepId(),
                            new Draft(
                                    role,
                                    aspects.locations()
                                            .storey(product)
                                            .map(Ref::stepId)
                                            .orElse(-1L),
                                    wholes.stream().map(Instance::stepId).toList(),
                                    role == Role.SPACE ? requireNonNullElse(product.text("LongName"), "") : "",
                                    product.isA("IfcDoor") ? hand(product, aspects, into) : null));
                }
            }
        }
        return drafts;
    }

    /** The elements that it is a part of, the nearest first. */
    private static List<Instance> wholes(Instance product) {
        List<Instance> wholes = new ArrayList<>(0);
        for (Instance part = product; part != null; ) {
            part = Parents.AGGREGATED.above(part).stream()
                    .filter(whole -> whole.isA("IfcElement") && !whole.equals(product) && !wholes.contains(whole))
                    .findFirst()
                    .orElse(null);
            if (part != null) {
                wholes.add(part);
            }
        }
        return wholes;
    }

    private static Product.@Nullable Hand hand(Instance door, ObjectRules aspects, Transform into) {
        Optional<String> operation = Stream.concat(Stream.of(door), Stream.ofNullable(Types.of(door)))
                .flatMap(owner -> Stream.ofNullable(owner.text("OperationType")))
                .filter(literal -> !literal.equals("NOTDEFINED"))
                .findFirst();
        double width = requireNonNullElse(door.number("OverallWidth"), 0.0)
                * aspects.units().assigned("LENGTHUNIT", door).factor();
        return operation
                .flatMap(literal -> aspects.placements()
                        .of(door)
                        .map(frame -> new Product.Hand(literal, into.frame(frame), width, leafShare(door))))
                .orElse(null);
    }

    /** The PanelWidth of the swinging panel of a door's type. Without one, the two panels are drawn equally wide. */
    private static double leafShare(Instance door) {
        return Stream.ofNullable(Types.of(door))
                .flatMap(type -> type.targets("HasPropertySets").stream())
                .filter(set -> set.isA("IfcDoorPanelProperties") && "SWINGING".equals(set.text("PanelOperation")))
                .flatMap(panel -> Stream.ofNullable(panel.number("PanelWidth")))
                .filter(share -> share > 0 && share <= 1)
                .findFirst()
                .orElse(0.5);
    }

    private void add(IfcShapes shapes, String model, long[] stepIds, Map<Long, Draft> drafts) {
        try (Stream<Shape> made = shapes.withStepIds(stepIds)) {
            made.forEach(shape -> {
                Ref ref = shape.ref();
                Draft draft = requireNonNull(drafts.get(ref.stepId()));
                shape.problem()
                        .ifPresent(problem ->
                                gaps.add(new Scene.Gap(new Item(model, ref.stepId()), ref, draft.storey(), problem)));
                List<Piece> pieces = shape.parts().stream()
                        .map(this::piece)
                        .filter(piece -> piece.triangles().length > 0)
                        .toList();
                if (!pieces.isEmpty()) {
                    products.add(new Product(
                            model,
                            ref,
                            draft.role(),
                            Extent.of(shape.box().orElseThrow()),
                            pieces,
                            draft.storey(),
                            draft.wholes(),
                            draft.longName(),
                            draft.hand()));
                }
            });
        }
    }

    private Piece piece(Part part) {
        Triangles triangles =
                meshes.computeIfAbsent(part.mesh(), mesh -> new Triangles(mesh.vertices(), mesh.triangles()));
        double[] columns = part.matrix();
        double[] rows = new double[12];
        Arrays.setAll(rows, i -> columns[i % 4 * 4 + i / 4]);
        return new Piece(
                triangles.points(),
                triangles.corners(),
                rows,
                part.colour().map(SceneReader::argb).orElse(0));
    }

    /** Nothing is made wholly invisible, though a file may say so of its glass. */
    private static int argb(Colour colour) {
        return channel(Math.max(0.15, colour.opacity())) << 24
                | channel(colour.red()) << 16
                | channel(colour.green()) << 8
                | channel(colour.blue());
    }

    private static int channel(double share) {
        return (int) Math.round(255 * share);
    }
}

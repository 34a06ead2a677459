package org.ifcgraph.geometry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.internal.product.ShapeIterator;
import org.ifcgraph.geometry.internal.product.UnknownProduct;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.EntityNames;

/**
 * Works out the shapes of one model's products. It only reads, and stores no mesh. Safe to share between threads if the
 * graph is.
 *
 * <pre>{@code
 * try (Stream<Shape> walls = IfcShapes.of(IfcFile.read(Path.of("house.ifc"))).ofType("IfcWall")) {
 *     walls.forEach(wall -> System.out.println(wall.ref().label() + ": " + wall.volume()));
 * }
 * }</pre>
 *
 * <p>A stream has a shape for each product that has a body, parts with bodies, or a problem. They are made on all cores, a
 * little ahead of the reader. Consume a stream on the thread that asked for it, and close it. Bad geometry is a {@link
 * Shape#problem()}. An {@link IfcGraphException} means that the model was imported without geometry, that the database
 * failed, or that the model was replaced or dropped meanwhile.
 */
public final class IfcShapes {
    private final ModelSource source;
    private final ModelSource reference;
    private final boolean coloured;
    private final DoubleConsumer progress;

    private IfcShapes(ModelSource source, ModelSource reference, boolean coloured, DoubleConsumer progress) {
        this.source = requireNonNull(source, "source");
        this.reference = requireNonNull(reference, "reference");
        this.coloured = coloured;
        this.progress = requireNonNull(progress, "progress");
    }

    /** The shapes of a stored model, as the catalog has it now. */
    public static IfcShapes of(Graph graph, String model) {
        return of(ModelSource.of(graph, model));
    }

    /** The shapes of a stored model or of a file. */
    public static IfcShapes of(ModelSource source) {
        return new IfcShapes(source, source, false, fraction -> {});
    }

    /** The same, with the colours of the parts. */
    public IfcShapes withColours() {
        return new IfcShapes(source, reference, true, progress);
    }

    /** The same, telling a listener what part of a stream has been made, on the thread that consumes it. */
    public IfcShapes withProgress(DoubleConsumer listener) {
        return new IfcShapes(source, reference, coloured, listener);
    }

    /**
     * Returns a copy that gives the shapes in the coordinates of another model. This moves them only if both models are
     * georeferenced to the same coordinate reference system.
     */
    public IfcShapes inCoordinatesOf(ModelSource other) {
        return new IfcShapes(source, other, coloured, progress);
    }

    /** Those of all products but openings, by STEP id. */
    public Stream<Shape> all() {
        return ofType("IfcProduct");
    }

    /**
     * Those of an entity, its subtypes included, or of a select, by STEP id. Openings are among them only if the entity
     * is a kind of IfcFeatureElement.
     *
     * @throws IfcGraphException if the model's edition has no such type
     */
    public Stream<Shape> ofType(String type) {
        List<String> entities = EntityNames.of(source.model().schema(), type);
        return stream(instances -> {
            LongStream unknown = UnknownProduct.all(instances).stream()
                    .filter(product -> entities.stream().anyMatch(product::isA)
                            && (!product.isA("IfcOpeningElement") || entities.contains("IfcOpeningElement")))
                    .mapToLong(Instance::stepId);
            return LongStream.concat(Arrays.stream(EntityNames.withoutOpenings(instances, entities)), unknown)
                    .sorted()
                    .toArray();
        });
    }

    /** Those of the products with these STEP ids, in the order given. */
    public Stream<Shape> withStepIds(long... stepIds) {
        long[] wanted = stepIds.clone();
        return stream(instances -> wanted);
    }

    /** That of the product with this STEP id. */
    public Optional<Shape> withStepId(long stepId) {
        try (Stream<Shape> shapes = withStepIds(stepId)) {
            return shapes.toList().stream().findFirst();
        }
    }

    private Stream<Shape> stream(Function<Instances, long[]> products) {
        Model model = source.model();
        if (!model.omittedEntities().isEmpty()) {
            throw new IfcGraphException(
                    "Model '" + model.name() + "' was imported without geometry, so it has no shapes."
                            + " Import it again with --replace and without --no-geometry.");
        }
        Transform into = reference.equals(source)
                ? Transform.IDENTITY
                : new Federation(List.of(reference, source)).transform(source);
        Instances instances = Openable.open(source);
        try {
            ShapeIterator run =
                    new ShapeIterator(source, instances, products.apply(instances), into, coloured, progress);
            return StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(run, Spliterator.ORDERED | Spliterator.NONNULL), false)
                    .onClose(run::close);
        } catch (RuntimeException e) {
            instances.close();
            throw e;
        }
    }
}

package org.ifcgraph.objects;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.internal.describe.KeyCounter;
import org.ifcgraph.objects.internal.describe.ModelDescription;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.ObjectSnapshot;

/**
 * Reads the objects of one model, with their properties, types, storeys and materials. It reads the instances, never
 * the shortcuts, and does not write. It is thread-safe if the graph is.
 *
 * <pre>{@code
 * try (Stream<IfcObject> doors = IfcObjects.of(Graph.of(driver), "house").ofType("IfcDoor")) {
 *     doors.forEach(door -> System.out.println(door.ref().label() + " is on " + door.storey()));
 * }
 * }</pre>
 *
 * <p>Every method throws an {@link org.ifcgraph.IfcGraphException} if the database fails, or the model is replaced or
 * dropped under it.
 */
public final class IfcObjects {
    private final ModelSource source;

    private IfcObjects(ModelSource source) {
        this.source = requireNonNull(source, "source");
    }

    /** The objects of a stored model, as the catalog has it now. */
    public static IfcObjects of(Graph graph, String model) {
        return of(ModelSource.of(graph, model));
    }

    /** The objects of a stored model or of a file. */
    public static IfcObjects of(ModelSource source) {
        return new IfcObjects(source);
    }

    /** The object with this STEP id. */
    public Optional<IfcObject> withStepId(long stepId) {
        return read(aspects -> aspects.instances().withStepId(stepId).map(found -> ObjectSnapshot.of(found, aspects)));
    }

    /** The objects with this GlobalId, by STEP id. A file may repeat one. */
    public List<IfcObject> withGlobalId(String globalId) {
        return read(aspects -> aspects.instances().withGlobalId(globalId).stream()
                .map(found -> ObjectSnapshot.of(found, aspects))
                .toList());
    }

    /**
     * The instances of an entity, its subtypes included, or of a select, by STEP id. They are read a page at a time, on the
     * thread that consumes them. Close the stream.
     *
     * @throws org.ifcgraph.IfcGraphException if the model's edition has no such type
     */
    public Stream<IfcObject> ofType(String type) {
        List<String> entities = EntityNames.of(source.model().schema(), type);
        Instances instances = Openable.open(source);
        try {
            ObjectRules aspects = new ObjectRules(instances);
            Stream<IfcObject> objects = StreamSupport.stream(
                            instances.of(entities).spliterator(), false)
                    .map(found -> ObjectSnapshot.of(found, aspects));
            Stream<IfcObject> end = Stream.of(instances).mapMulti((read, none) -> read.requireUnchanged());
            return Stream.concat(objects, end).onClose(instances::close);
        } catch (RuntimeException e) {
            instances.close();
            throw e;
        }
    }

    /** The model's units, spatial tree and elements. */
    public Description describe() {
        return read(ModelDescription::of);
    }

    /**
     * The attributes with plain values, and the properties, that the instances of an entity or a select have.
     *
     * @throws org.ifcgraph.IfcGraphException if the model's edition has no such type
     */
    public List<KeyUse> describe(String type) {
        return read(aspects -> KeyCounter.of(aspects, type));
    }

    private <T> T read(Function<ObjectRules, T> work) {
        try (Instances instances = Openable.open(source)) {
            T result = work.apply(new ObjectRules(instances));
            instances.requireUnchanged();
            return result;
        }
    }
}

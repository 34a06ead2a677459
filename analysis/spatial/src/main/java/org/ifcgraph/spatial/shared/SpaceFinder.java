package org.ifcgraph.spatial.shared;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.internal.model.Spaces;
import org.ifcgraph.spatial.internal.relate.Containment;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.Face;

/** Finds the space that a point or a shape is in, among the spaces of several models. */
public final class SpaceFinder {
    /** A point in the middle of a thick wall is about this far from the room beside it. */
    private static final double BESIDE = 0.3;

    /** A space, with the name of its model. */
    public record Space(String model, Ref ref) {}

    private final Map<String, Rooms> byModel = new LinkedHashMap<>();

    /** The spaces are brought into the coordinates that the federation gives each model. */
    public SpaceFinder(List<ModelSource> models, Federation federation) {
        for (ModelSource model : models) {
            try (Instances instances = Openable.open(model)) {
                if (model.model().omittedEntities().isEmpty() && instances.stepIds(List.of("IfcSpace")).length > 0) {
                    byModel.put(
                            model.model().name(),
                            Spaces.of(IfcShapes.of(model).inCoordinatesOf(federation.reference(model)), instances));
                }
            }
        }
    }

    public boolean isEmpty() {
        return byModel.isEmpty();
    }

    /** The space that holds a point, or else the nearest one beside it. */
    public Optional<Space> at(Vec point) {
        return first(rooms -> rooms.at(point).map(Room::ref))
                .or(() -> first(rooms -> rooms.near(Bounds.around(point), BESIDE).stream()
                        .min(Comparator.comparingDouble(room -> room.volume().distance(point)))
                        .filter(room -> room.volume().distance(point) <= BESIDE)
                        .map(Room::ref)));
    }

    /** The main space of a shape, by the rules of the shortcut inSpace. */
    public Optional<Space> of(Shape shape) {
        return shape.box()
                .filter(any -> !shape.parts().isEmpty())
                .flatMap(box -> first(rooms -> new Containment(rooms)
                        .of(shape.ref(), Bounds.of(box), () -> Face.of(shape), true).stream()
                                .findFirst()
                                .map(Relation::to)));
    }

    private Optional<Space> first(Function<Rooms, Optional<Ref>> search) {
        return byModel.entrySet().stream()
                .flatMap(model -> search.apply(model.getValue()).map(ref -> new Space(model.getKey(), ref)).stream())
                .findFirst();
    }
}

package org.ifcgraph.spatial.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.Face;
import org.locationtech.jts.geom.Geometry;

/** Reads a model's spaces. */
public final class Spaces {
    /** A space that is lower than this is only an outline. */
    private static final double NO_HEIGHT = 0.01;

    private Spaces() {}

    /** Reads the spaces that have a usable body, with warnings that name the others. */
    public static Rooms of(IfcShapes source, Instances instances) {
        Map<Long, Ref> bodiless = new LinkedHashMap<>();
        Set<Long> gross = new HashSet<>();
        for (Instance space : instances.of("IfcSpace")) {
            bodiless.put(space.stepId(), Refs.of(space));
            if (Types.predefined(space).equals(Optional.of("GFA"))) {
                gross.add(space.stepId());
            }
        }
        List<Room> rooms = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        List<Ref> open = new ArrayList<>();
        try (Stream<Shape> shapes = source.withStepIds(
                bodiless.keySet().stream().mapToLong(Long::longValue).toArray())) {
            shapes.forEach(shape -> {
                bodiless.remove(shape.ref().stepId());
                shape.problem().ifPresent(problem -> broken.add(Refs.named(shape.ref()) + ", as " + problem));
                if (shape.parts().isEmpty()) {
                    return;
                }
                Geometry outline = Outlines.footprint(shape);
                List<Face> faces = Face.of(shape);
                Bounds box = Face.bounds(faces);
                if (outline.isEmpty() || box.maxZ - box.minZ < NO_HEIGHT) {
                    broken.add(Refs.named(shape.ref()) + ", as its body has no floor or no height");
                } else if (shape.volume().isEmpty()) {
                    open.add(shape.ref());
                    rooms.add(new Room(shape.ref(), Face.prism(outline, box.minZ, box.maxZ), outline));
                } else {
                    rooms.add(new Room(shape.ref(), faces, outline));
                }
            });
        }
        List<String> warnings = new ArrayList<>();
        Messages.warn(warnings, "Spaces with no body, to which nothing can be related", bodiless.values());
        Messages.warn(warnings, "Spaces whose body cannot be made, to which nothing can be related", broken);
        Messages.warn(
                warnings,
                "Spaces whose body is not closed, each taken as its outline from its lowest point to its highest",
                open);
        return new Rooms(rooms, room -> gross.contains(room.ref().stepId()), warnings);
    }
}

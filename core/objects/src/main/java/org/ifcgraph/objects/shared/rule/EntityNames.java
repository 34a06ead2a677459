package org.ifcgraph.objects.shared.rule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.shared.Spelling;

/** Resolves the name of an entity or a select, as a user typed it. */
public final class EntityNames {
    private EntityNames() {}

    /**
     * The models whose edition has this type. If none has it, all models are returned, so that the caller gets the
     * usual error from the first.
     */
    public static List<Model> knowing(List<Model> models, String type) {
        List<Model> knowing = models.stream()
                .filter(model -> model.schema().declaration(type).isPresent())
                .toList();
        return knowing.isEmpty() ? models : knowing;
    }

    /** The entity, or the entities of the select, in the schema's spelling. */
    public static List<String> of(Schema schema, String type) {
        Declaration declared = schema.declaration(type).orElse(null);
        List<String> entities = (declared instanceof Declaration.Select select
                        ? schema.members(select).stream()
                        : Stream.ofNullable(declared))
                .filter(Entity.class::isInstance)
                .map(Declaration::name)
                .toList();
        if (entities.isEmpty()) {
            throw unknown(schema, type);
        }
        return entities;
    }

    /** The error for a name that is not an entity of this schema. */
    public static IfcGraphException unknown(Schema schema, String type) {
        return new IfcGraphException(schema.edition() + " has no entity " + type + "."
                + Spelling.nearest(type, schema.entities().stream().map(Entity::name))
                        .map(" Did you mean %s?"::formatted)
                        .orElse(" Name one such as IfcDoor."));
    }

    /** The STEP ids of these entities' instances. Openings are included only if every entity is an IfcFeatureElement. */
    public static long[] withoutOpenings(Instances instances, List<String> entities) {
        Schema schema = instances.model().schema();
        long[] all = instances.stepIds(entities);
        if (entities.stream()
                .allMatch(entity -> schema.entity(entity).orElseThrow().isA("IfcFeatureElement"))) {
            return all;
        }
        long[] openings = instances.stepIds(List.of("IfcOpeningElement", "IfcVoidingFeature"));
        return Arrays.stream(all)
                .filter(stepId -> Arrays.binarySearch(openings, stepId) < 0)
                .toArray();
    }
}

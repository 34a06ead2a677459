package org.ifcgraph.objects.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.ifcgraph.objects.shared.rule.ImpliedEntities;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;

/**
 * Selects instances by the names of entities, as a user typed them.
 *
 * @param openings whether a general name, such as IfcElement, also selects openings
 */
public record ByEntity(List<String> names, boolean openings) {
    private static final List<String> EDITIONS = List.of("IFC4", "IFC4X3_ADD2", "IFC2X3");

    /**
     * Refuses a misspelt name, and a list of which no model knows any name. A list may have names of other IFC editions, so
     * that one list serves for all of a project's models.
     */
    public void requireKnown(List<Model> models) {
        List<String> unknown = names.stream()
                .filter(name -> models.stream().noneMatch(model -> isKnown(name, model.schema())))
                .toList();
        for (String name : models.isEmpty() ? List.<String>of() : unknown) {
            if (unknown.size() == names.size()
                    || EDITIONS.stream().noneMatch(edition -> isKnown(name, Schemas.named(edition)))) {
                throw EntityNames.unknown(models.get(0).schema(), name);
            }
        }
    }

    private static boolean isKnown(String name, Schema schema) {
        return schema.declaration(name).isPresent() || isImplied(name, schema);
    }

    /** Whether this schema expresses the entity only through type objects. */
    public static boolean isImplied(String name, Schema schema) {
        return !ImpliedEntities.occurrencesOf(name, schema).isEmpty();
    }

    /** The STEP ids, in ascending order. */
    public long[] stepIds(Instances instances) {
        return names.stream()
                .flatMapToLong(name -> stepIds(instances, name))
                .sorted()
                .distinct()
                .toArray();
    }

    private LongStream stepIds(Instances instances, String name) {
        Schema schema = instances.model().schema();
        if (schema.declaration(name).isPresent()) {
            List<String> entities = EntityNames.of(schema, name);
            return Arrays.stream(
                    openings ? instances.stepIds(entities) : EntityNames.withoutOpenings(instances, entities));
        }
        return StreamSupport.stream(
                        instances
                                .of(ImpliedEntities.occurrencesOf(name, schema))
                                .spliterator(),
                        false)
                .filter(object -> ImpliedEntities.of(object, Types.of(object), schema)
                        .filter(name::equalsIgnoreCase)
                        .isPresent())
                .mapToLong(Instance::stepId);
    }

    /** Why nothing was selected in a model. */
    public String whyNone(Model model) {
        Schema schema = model.schema();
        List<String> sentences =
                new ArrayList<>(List.of("Model '" + model.name() + "' has no " + String.join(" or ", names) + "."));
        for (String name : names) {
            if (isImplied(name, schema)) {
                sentences.add("In %s, %s means an %s whose type object is an %sType."
                        .formatted(
                                schema.identifier(),
                                name,
                                String.join(" or ", ImpliedEntities.occurrencesOf(name, schema)),
                                name));
            } else if (!isKnown(name, schema)) {
                sentences.add(schema.edition() + " has no entity " + name + ".");
            } else if (model.omittedEntities().stream()
                    .flatMap(omitted -> schema.entity(omitted).stream())
                    .anyMatch(omitted -> EntityNames.of(schema, name).stream().anyMatch(omitted::isA))) {
                sentences.add("The model was imported without geometry, which left out " + name + ".");
            }
        }
        return String.join(" ", sentences);
    }
}

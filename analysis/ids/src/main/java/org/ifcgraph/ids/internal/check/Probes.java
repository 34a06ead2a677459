package org.ifcgraph.ids.internal.check;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.ids.internal.rules.Constraint;
import org.ifcgraph.ids.internal.rules.Facet;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Makes the probes of one check. */
final class Probes {
    private final Schema schema;
    private final Map<Facet, Probe> probes = new HashMap<>();
    private final Map<Constraint, Filter> filters = new HashMap<>();
    private final Map<Facet.Relation, Wholes> wholes = new EnumMap<>(Facet.Relation.class);
    private final Map<Entity, List<String>> names = new HashMap<>();
    private final WantedProperties wanted = new WantedProperties();

    Probes(Schema schema) {
        this.schema = schema;
    }

    Probe of(Facet facet) {
        return probes.computeIfAbsent(facet, this::make);
    }

    private Probe make(Facet facet) {
        if (facet instanceof Facet.OfEntity entity) {
            return entity(entity);
        }
        if (facet instanceof Facet.OfAttribute attribute) {
            return new AttributeProbe(schema, filter(attribute.name()), filter(attribute.value()));
        }
        if (facet instanceof Facet.OfProperty property) {
            return new PropertyProbe(
                    wanted,
                    filter(property.set()),
                    filter(property.name()),
                    property.dataType().orElse(null),
                    filter(property.value()));
        }
        if (facet instanceof Facet.OfClassification classification) {
            return new ClassificationProbe(filter(classification.system()), filter(classification.value()));
        }
        if (facet instanceof Facet.OfMaterial material) {
            return new MaterialProbe(filter(material.value()));
        }
        Facet.PartOf partOf = (Facet.PartOf) facet;
        return new PartOfProbe(
                entity(partOf.whole()),
                wholes.computeIfAbsent(partOf.relation(), relation -> new Wholes(schema, relation)),
                partOf.relation().noun());
    }

    private EntityProbe entity(Facet.OfEntity facet) {
        return new EntityProbe(filter(facet.name()), filter(facet.predefinedType()), this::namesOf);
    }

    private List<String> namesOf(Entity entity) {
        return names.computeIfAbsent(entity, any -> Kind.possibleNames(entity, schema));
    }

    private Filter filter(Constraint constraint) {
        return filters.computeIfAbsent(constraint, Filter::new);
    }

    private @Nullable Filter filter(Optional<Constraint> constraint) {
        return constraint.map(this::filter).orElse(null);
    }
}

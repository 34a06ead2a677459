package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Finds all instances that refer to an instance, in whichever attribute of the schema. Not thread-safe. */
public final class AnyReferrers {
    /** An instance that refers to another, and the attribute in which it does. */
    public record Referrer(Instance instance, String attribute) {}

    private final Schema schema;
    private final Domains domains;
    private final Map<Entity, List<String>> attributes = new HashMap<>();

    public AnyReferrers(Schema schema) {
        this.schema = schema;
        this.domains = new Domains(schema);
    }

    /** The names of the attributes that can refer to this instance. */
    public List<String> attributesFor(Instance target) {
        Entity entity = target.entity();
        return entity == null ? List.of() : attributes.computeIfAbsent(entity, this::attributesThatAdmit);
    }

    public List<Referrer> of(Instance target) {
        List<Referrer> found = new ArrayList<>();
        for (String attribute : attributesFor(target)) {
            target.referrers(attribute).forEach(referrer -> found.add(new Referrer(referrer, attribute)));
        }
        return found;
    }

    private List<String> attributesThatAdmit(Entity target) {
        return schema.entities().stream()
                .flatMap(entity -> entity.attributes().stream()
                        .filter(attribute -> attribute.owner().equals(entity.name())))
                .filter(attribute -> admits(domains.of(attribute.type()), target))
                .map(Attribute::name)
                .distinct()
                .toList();
    }

    private static boolean admits(Domain domain, Entity target) {
        return domain instanceof Domain.ListOf list
                ? admits(list.member(), target)
                : domain instanceof Domain.Choice choice && choice.admits(target);
    }
}

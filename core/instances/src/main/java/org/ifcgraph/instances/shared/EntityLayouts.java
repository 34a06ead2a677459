package org.ifcgraph.instances.shared;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Caches what the instance readers need to know about each entity of one schema. Thread-safe. */
public final class EntityLayouts {
    private static final Map<Schema, EntityLayouts> ALL = new ConcurrentHashMap<>();

    /**
     * One entity's attributes.
     *
     * @param references for each attribute that can hold references, whether it can hold several
     */
    public record Layout(
            String ifcType,
            @Nullable Entity entity,
            Map<String, AttributeCodec> codecs,
            Map<String, Boolean> references) {}

    private final Schema schema;
    private final Domains domains;
    private final Map<String, Layout> known = new ConcurrentHashMap<>();

    private EntityLayouts(Schema schema) {
        this.schema = schema;
        this.domains = new Domains(schema);
    }

    public static EntityLayouts of(Schema schema) {
        return ALL.computeIfAbsent(schema, EntityLayouts::new);
    }

    public Domains domains() {
        return domains;
    }

    public Layout of(String ifcType) {
        Layout layout = known.get(ifcType);
        return layout != null ? layout : known.computeIfAbsent(ifcType, this::layout);
    }

    private Layout layout(String ifcType) {
        Entity entity = schema.entity(ifcType).orElse(null);
        Map<String, AttributeCodec> codecs = new LinkedHashMap<>();
        Map<String, Boolean> references = new HashMap<>();
        references.put(Names.EXTRA_ATTRIBUTES, true);
        for (Attribute attribute : entity == null ? List.<Attribute>of() : entity.attributes()) {
            AttributeCodec codec = new AttributeCodec(attribute, domains);
            codecs.put(attribute.name(), codec);
            if (holdsReferences(codec.domain())) {
                references.put(attribute.name(), holdsSeveral(codec.domain()));
            }
        }
        return new Layout(ifcType, entity, codecs, references);
    }

    private static boolean holdsReferences(Domain domain) {
        return domain instanceof Domain.ListOf list
                ? holdsReferences(list.member())
                : domain instanceof Domain.Choice choice && (!choice.entities().isEmpty() || holdsSeveral(choice));
    }

    private static boolean holdsSeveral(Domain domain) {
        return !(domain instanceof Domain.Choice choice)
                || choice.types().values().stream()
                        .anyMatch(type -> !type.domain().holdsPlainValues());
    }
}

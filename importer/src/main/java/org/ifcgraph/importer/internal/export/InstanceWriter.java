package org.ifcgraph.importer.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.StoredText;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Turns a node and its forward relationships back into an instance's line. */
public final class InstanceWriter {
    private static final Pattern KEYWORD = Pattern.compile("[\\w+.#!-]+");

    private final Schema schema;
    private final Domains domains;
    private final LongPredicate exists;
    private final Map<String, List<AttributeCodec>> codecs = new HashMap<>();
    private final StringBuilder line = new StringBuilder();

    InstanceWriter(Schema schema, LongPredicate exists) {
        this.schema = schema;
        this.domains = new Domains(schema);
        this.exists = exists;
    }

    /** The line is valid until the next call. */
    public CharSequence line(Map<?, ?> node, Map<String, List<References.Found>> references) {
        String entity = String.valueOf(node.get(Names.IFC_TYPE)).toUpperCase(Locale.ROOT);
        List<StepValue> values = new ArrayList<>();
        long written = node.get(Names.ATTRIBUTE_COUNT) instanceof Long count ? count : Long.MAX_VALUE;
        int needed = 0;
        for (AttributeCodec codec : codecs.computeIfAbsent(entity, name -> codecs(name, node))) {
            StepValue value = StoredText.valueOf(
                    codec, node, references.getOrDefault(codec.attribute().name(), List.of()), exists);
            values.add(value);
            needed = value != codec.absent() || values.size() <= written ? values.size() : needed;
        }
        if (node.get(Names.EXTRA_ATTRIBUTES) instanceof String text
                && StoredText.parse(text).orElse(null) instanceof StepValue.Items extras) {
            values.addAll(extras.members());
            needed = values.size();
        }
        line.setLength(0);
        return new Patch.Line(entity, values.subList(0, needed))
                .appendTo(line, ((Number) requireNonNull(node.get(Names.STEP_ID))).longValue())
                .append('\n');
    }

    private List<AttributeCodec> codecs(String entity, Map<?, ?> node) {
        if (node.get(Names.IFC_TYPE) == null || !KEYWORD.matcher(entity).matches()) {
            throw new IfcGraphException(
                    "Instance #" + node.get(Names.STEP_ID) + " has no valid ifcType. Set it to an entity's name.");
        }
        return schema.entity(entity).map(Entity::attributes).orElse(List.of()).stream()
                .map(attribute -> new AttributeCodec(attribute, domains))
                .toList();
    }
}

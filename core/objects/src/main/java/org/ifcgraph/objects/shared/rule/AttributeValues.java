package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.PlainValueCodec;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.EntityLayouts;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** Reads an attribute's plain values with their types. */
public final class AttributeValues {

    /** A value with its type: a String, Long, Double or Boolean, or a list of those */
    public record Typed(String type, Object value) {}

    private final Schema schema;
    private final EntityLayouts layouts;

    AttributeValues(Schema schema) {
        this.schema = schema;
        this.layouts = EntityLayouts.of(schema);
    }

    public boolean declares(Instance owner, String attribute) {
        return layouts.of(owner.ifcType()).codecs().containsKey(attribute);
    }

    /** The attribute's value, or its members if it is a collection. References are left out. */
    public List<Typed> of(Instance owner, String attribute) {
        Object stored = owner.get(attribute);
        AttributeCodec codec =
                stored == null ? null : layouts.of(owner.ifcType()).codecs().get(attribute);
        if (stored == null || codec == null) {
            return List.of();
        }
        if (!(stored instanceof List<?>)) {
            if (!(codec.domain() instanceof Domain.Choice)) {
                return List.of(new Typed(codec.attribute().type().toString(), stored));
            }
            if (owner.get(codec.keys().type()) instanceof String type) {
                return List.of(new Typed(type, stored));
            }
        }
        Type declared = codec.attribute().type();
        StepValue value = codec.decode(owner.properties(), List.of());
        if (value instanceof StepValue.Items items && declared instanceof Type.Aggregate list) {
            return items.members().stream()
                    .map(member -> typed(list.member().toString(), member))
                    .toList();
        }
        return List.of(typed(declared.toString(), value));
    }

    private Typed typed(String declared, StepValue value) {
        return value instanceof StepValue.Typed typed
                ? typed(schema.declaration(typed.type()).map(Declaration::name).orElse(typed.type()), typed.value())
                : new Typed(
                        declared,
                        plain(
                                layouts.domains()
                                        .member(declared)
                                        .map(Domain.Member::domain)
                                        .orElse(null),
                                value));
    }

    private static Object plain(@Nullable Domain domain, StepValue value) {
        if (value instanceof StepValue.Items items) {
            Domain member = domain instanceof Domain.ListOf list ? list.member() : null;
            return items.members().stream().map(each -> plain(member, each)).toList();
        }
        return requireNonNullElse(PlainValueCodec.encode(domain, value), "");
    }
}

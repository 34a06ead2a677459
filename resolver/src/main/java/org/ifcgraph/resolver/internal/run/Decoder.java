package org.ifcgraph.resolver.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.PlainValueCodec;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.jspecify.annotations.Nullable;

/** Converts values from their stored form to {@link Value}. */
public record Decoder(TypeSystem types) {

    RootValues.Found found(Map<?, ?> item) {
        return new RootValues.Found(item(item), item.get("owner") instanceof Long owner ? owner : -1);
    }

    private Value item(Map<?, ?> item) {
        String type = String.valueOf(item.get("type"));
        return item.get("elementId") instanceof String elementId
                ? new Value.Instance(type, item.get("stepId") instanceof Long stepId ? stepId : -1, elementId)
                : value(type, requireNonNull(item.get("value")));
    }

    /** A value of a type, as a node stores it. */
    public Value value(String type, Object stored) {
        if (stored instanceof Map<?, ?> item) {
            return item(item);
        }
        if (stored instanceof List<?> members) {
            String memberType = types.member(type).orElse(type);
            return new Value.Aggregate(
                    type,
                    members.stream().map(member -> value(memberType, member)).toList());
        }
        Domain domain = types.domain(type).orElse(null);
        return leaf(type, PlainValueCodec.decode(domain, PlainValueCodec.restore(domain, stored)), domain);
    }

    private static Value leaf(String type, StepValue value, @Nullable Domain domain) {
        if (value instanceof StepValue.Real real) {
            return new Value.Real(type, real.value());
        }
        if (value instanceof StepValue.Int whole) {
            return new Value.Whole(type, whole.value());
        }
        if (value instanceof StepValue.Literal literal) {
            if (domain instanceof Domain.Literals) {
                return new Value.Literal(type, literal.name());
            }
            return literal.name().equals("U")
                    ? new Value.Unknown(type)
                    : new Value.Bool(type, literal.name().equals("T"));
        }
        return value instanceof StepValue.Binary binary
                ? new Value.Binary(type, binary.digits())
                : new Value.Text(type, value instanceof StepValue.Text text ? text.value() : StepText.of(value));
    }
}

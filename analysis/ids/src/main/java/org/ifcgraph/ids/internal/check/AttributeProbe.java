package org.ifcgraph.ids.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/** One of the named attributes must have a value, and each that has one must meet the constraint. None is inherited. */
final class AttributeProbe extends Probe {
    private static final Outcome UNKNOWN = Outcome.absent("Its entity has no such attribute that a file holds");
    private static final Outcome UNSET = Outcome.absent("The attribute is not set");

    private final Schema schema;
    private final Filter name;
    private final @Nullable Filter value;
    private final Map<String, List<Attribute>> byEntity = new HashMap<>();

    AttributeProbe(Schema schema, Filter name, @Nullable Filter value) {
        this.schema = schema;
        this.name = name;
        this.value = value;
    }

    private List<Attribute> named(String entity) {
        return byEntity.computeIfAbsent(
                entity,
                any -> schema.entity(entity).stream()
                        .flatMap(found -> found.attributes().stream())
                        .filter(attribute -> !attribute.derived() && name.accepts(attribute.name()))
                        .toList());
    }

    @Override
    boolean suits(Entity entity) {
        return !named(entity.name()).isEmpty();
    }

    @Override
    Outcome look(Subject subject) {
        List<Attribute> named = named(subject.ifcType());
        Outcome met = null;
        Outcome wrong = null;
        Outcome empty = null;
        for (Attribute attribute : named) {
            Subject.Given given = subject.attribute(attribute).orElse(null);
            if (given == null) {
                continue;
            }
            Supplier<String> actual =
                    () -> (named.size() > 1 ? attribute.name() + ": " : "") + Values.text(given.datum());
            if (Values.isEmpty(given.datum())) {
                empty = Outcome.wrong("The attribute is empty or unknown", actual)
                        .forbidding(value == null);
                continue;
            }
            String fault = fault(given);
            if (fault == null) {
                met = Outcome.met(actual);
            } else if (wrong == null) {
                wrong = Outcome.wrong(fault, actual);
            }
        }
        if (wrong != null) {
            return wrong.forbidding(met != null);
        }
        return met != null ? met : empty != null ? empty : named.isEmpty() ? UNKNOWN : UNSET;
    }

    private @Nullable String fault(Subject.Given given) {
        if (value == null) {
            return null;
        }
        if (!given.plain()) {
            return "IDS cannot compare an object, a list or a select with a value";
        }
        if (!Values.isComparable(given.datum())) {
            return "The attribute's unit cannot be converted to SI";
        }
        if (value.wantsTextFor(given.datum().value())) {
            return Values.NO_TEXT;
        }
        return value.acceptsValue(given.datum().value()) ? null : "The attribute has another value";
    }
}

package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.cypher.internal.value.Keys;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.table.Shorthand;

/** One instance, as far as a check needs it. */
public final class Stored {
    private final StoredModel model;
    private final Map<?, ?> properties;
    private final String elementId;
    private final Map<String, List<Long>> references;

    Stored(StoredModel model, Map<?, ?> properties, String elementId, Map<String, List<Long>> references) {
        this.model = model;
        this.properties = properties;
        this.elementId = elementId;
        this.references = references;
    }

    long stepId() {
        return (Long) requireNonNull(properties.get(Names.STEP_ID));
    }

    String type() {
        return String.valueOf(properties.get(Names.IFC_TYPE));
    }

    Root root() {
        return new Root(model.model().name(), stepId(), type(), text(Names.GLOBAL_ID));
    }

    Value.Instance asValue() {
        return new Value.Instance(type(), stepId(), elementId);
    }

    boolean isA(String entity) {
        return model.model()
                .schema()
                .entity(type())
                .filter(own -> own.isA(entity))
                .isPresent();
    }

    boolean declares(String attribute) {
        return model.model()
                .schema()
                .entity(type())
                .flatMap(own -> own.attribute(attribute))
                .isPresent();
    }

    Optional<String> text(String attribute) {
        return Optional.ofNullable(properties.get(attribute))
                .map(String::valueOf)
                .filter(text -> !text.isEmpty());
    }

    List<Value> values(String attribute) {
        return model.decoder().attribute(properties, attribute);
    }

    Optional<Double> number(String attribute) {
        return properties.get(attribute) instanceof Number number
                ? Optional.of(number.doubleValue())
                : Optional.empty();
    }

    /** What it holds, if it is a property or a quantity. */
    Optional<List<Value>> held() {
        return Shorthand.valuesOf(model.decoder(), properties);
    }

    /** A list's plain members by their place in it, from 1. The list may have gaps. */
    Map<Long, Value> placed(String attribute) {
        List<Value> values = values(attribute);
        List<?> places = properties.get(Keys.of(attribute).positions()) instanceof List<?> given ? given : List.of();
        Map<Long, Value> placed = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            placed.put(i < places.size() && places.get(i) instanceof Long place ? place : i + 1L, values.get(i));
        }
        return placed;
    }

    /** Whether the file had a reference in this attribute that leads nowhere. */
    boolean dangles(String attribute) {
        return text(Keys.of(attribute).step())
                .filter(text -> text.chars().filter(c -> c == '#').count()
                        > ids(attribute).size())
                .isPresent();
    }

    List<Long> ids(String attribute) {
        return references.getOrDefault(attribute, List.of());
    }

    /** The instances that an attribute refers to. Half a formula or chain must not pass for the whole. */
    List<Stored> all(String attribute) {
        if (dangles(attribute)) {
            throw new IfcGraphException(
                    "The " + attribute + " of " + this + " refers to an instance that the file lacks.");
        }
        return model.fetch(ids(attribute));
    }

    Optional<Stored> one(String attribute) {
        return all(attribute).stream().findFirst();
    }

    @Override
    public String toString() {
        return type() + " #" + stepId();
    }
}

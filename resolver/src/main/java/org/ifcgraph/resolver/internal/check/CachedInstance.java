package org.ifcgraph.resolver.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Value;

/** One instance, with the accessors that a check needs. */
public final class CachedInstance {
    private final InstanceCache model;
    private final Instance instance;

    CachedInstance(InstanceCache model, Instance instance) {
        this.model = model;
        this.instance = instance;
    }

    Instance instance() {
        return instance;
    }

    long stepId() {
        return instance.stepId();
    }

    String type() {
        return instance.ifcType();
    }

    Root root() {
        return new Root(model.model().name(), stepId(), type(), text(Names.GLOBAL_ID));
    }

    boolean isA(String entity) {
        return instance.isA(entity);
    }

    boolean declares(String attribute) {
        return model.aspects().data().declares(instance, attribute);
    }

    Optional<String> text(String attribute) {
        return Optional.ofNullable(instance.get(attribute)).map(String::valueOf).filter(text -> !text.isEmpty());
    }

    List<Value> values(String attribute) {
        return model.aspects().data().of(instance, attribute).stream()
                .map(typed -> model.decoder().value(typed.type(), typed.value()))
                .toList();
    }

    /** A list's plain members by their place in it, from 1. The list may have gaps. */
    Map<Long, Value> placed(String attribute) {
        List<Value> values = values(attribute);
        List<?> places =
                instance.get(AttributeKeys.of(attribute).positions()) instanceof List<?> given ? given : List.of();
        Map<Long, Value> placed = new HashMap<>();
        for (int i = 0; i < values.size(); i++) {
            placed.put(i < places.size() && places.get(i) instanceof Long place ? place : i + 1L, values.get(i));
        }
        return placed;
    }

    List<Long> ids(String attribute) {
        return targets(attribute).stream().map(CachedInstance::stepId).toList();
    }

    private List<CachedInstance> targets(String attribute) {
        return instance.targets(attribute).stream().map(model::of).toList();
    }

    /**
     * The instances that an attribute refers to. It fails if one is missing, because an incomplete formula or chain
     * would give a wrong result.
     */
    List<CachedInstance> all(String attribute) {
        if (instance.dangles(attribute)) {
            throw new IfcGraphException(
                    "The " + attribute + " of " + this + " refers to an instance that the file lacks.");
        }
        return targets(attribute);
    }

    Optional<CachedInstance> one(String attribute) {
        return all(attribute).stream().findFirst();
    }

    @Override
    public String toString() {
        return instance.toString();
    }
}

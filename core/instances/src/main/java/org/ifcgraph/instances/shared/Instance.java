package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/**
 * One instance, with its values as the graph format stores them. Only references of the file are followed: never an
 * inverse, a shortcut or a user's relationship. Two instances of one model are equal if their STEP ids are.
 */
public abstract class Instance {
    private final long stepId;
    private final String ifcType;
    private final @Nullable Entity entity;

    /** A reference from this instance, and its place in each list around it: outermost first, from 1. */
    public record Reference(Instance target, List<Long> place) {
        /** As {@code AttributeCodec.decode} takes it. */
        public References.Found found() {
            return new References.Found(target.stepId(), place);
        }
    }

    protected Instance(long stepId, String ifcType, @Nullable Entity entity) {
        this.stepId = stepId;
        this.ifcType = ifcType;
        this.entity = entity;
    }

    /** The node's properties, with arrays as lists. Look up the keys you want: there may be others, such as shortcuts. */
    public abstract Map<String, Object> properties();

    /** The references in an attribute, by their place. Empty if the entity has no such attribute. */
    public abstract List<Reference> references(String attribute);

    /** The instances that refer to this one in an attribute of that name, each once, by STEP id. */
    public abstract List<Instance> referrers(String attribute);

    /** Its attributes as STEP values. Each call may read them again, so keep the result. */
    public abstract StepRecord stepRecord();

    /** Its node's element id, or empty if it is not stored. */
    public String elementId() {
        return "";
    }

    public final long stepId() {
        return stepId;
    }

    public final String ifcType() {
        return ifcType;
    }

    /** Null if the schema does not know the entity. */
    public final @Nullable Entity entity() {
        return entity;
    }

    /** The name is in the schema's spelling. */
    public final boolean isA(String name) {
        return entity != null && entity.isA(name);
    }

    /** One of {@link #properties()}. */
    public @Nullable Object get(String key) {
        return properties().get(key);
    }

    public final @Nullable String text(String key) {
        return get(key) instanceof String text ? text : null;
    }

    public final @Nullable Double number(String key) {
        return get(key) instanceof Number number ? number.doubleValue() : null;
    }

    public List<Instance> targets(String attribute) {
        List<Reference> references = references(attribute);
        List<Instance> targets = new ArrayList<>(references.size());
        references.forEach(reference -> targets.add(reference.target()));
        return targets;
    }

    /** The first target. */
    public @Nullable Instance target(String attribute) {
        List<Reference> references = references(attribute);
        return references.isEmpty() ? null : references.get(0).target();
    }

    /** Whether the file had a reference in this attribute that leads nowhere. */
    public final boolean dangles(String attribute) {
        String text = text(AttributeKeys.of(attribute).step());
        return text != null
                && text.chars().filter(c -> c == '#').count()
                        > references(attribute).size();
    }

    /** The referrers that are of an entity. */
    public List<Instance> referrers(String referrer, String attribute) {
        List<Instance> found = new ArrayList<>();
        for (Instance each : referrers(attribute)) {
            if (each.isA(referrer)) {
                found.add(each);
            }
        }
        return found;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Instance instance && instance.stepId == stepId;
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(stepId);
    }

    @Override
    public final String toString() {
        return ifcType + " #" + stepId;
    }
}

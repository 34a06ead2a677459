package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/**
 * One IFC instance, with its values as the graph format stores them. Navigation follows only the file's own references,
 * never an inverse relationship, a shortcut or a user's relationship. Two instances of one model are equal if their
 * STEP ids are equal.
 */
public abstract class Instance {
    private final long stepId;
    private final String ifcType;
    private final @Nullable Entity entity;

    /**
     * A reference from this instance, with its position in each enclosing list. Positions start at 1, with the
     * outermost list first.
     */
    public record Reference(Instance target, List<Long> place) {
        /** This reference in the form that {@code AttributeCodec.decode} takes. */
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

    /** The references in an attribute, in list order. Empty if the entity has no such attribute. */
    public abstract List<Reference> references(String attribute);

    /** The distinct instances that refer to this one through an attribute of that name, sorted by STEP id. */
    public abstract List<Instance> referrers(String attribute);

    /** Its attributes as STEP values. Each call may read them again, so keep the result. */
    public abstract StepRecord stepRecord();

    /** The element id of its node, or an empty string if it comes from a file. */
    public String elementId() {
        return "";
    }

    public final long stepId() {
        return stepId;
    }

    public final String ifcType() {
        return ifcType;
    }

    /** Its entity, or null if the schema does not have that entity. */
    public final @Nullable Entity entity() {
        return entity;
    }

    /** Whether it is an instance of this entity or of a subtype. The name must be spelled as in the schema. */
    public final boolean isA(String name) {
        return entity != null && entity.isA(name);
    }

    /** The value of one key of {@link #properties()}. */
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

    /** The first instance that an attribute refers to, or null. */
    public @Nullable Instance target(String attribute) {
        List<Reference> references = references(attribute);
        return references.isEmpty() ? null : references.get(0).target();
    }

    /**
     * About how many numbers or references an attribute holds. It reads as little as it can, so that a caller can avoid an
     * instance that is too large. The count may include the values of the other attributes.
     */
    public abstract long roughSize(String attribute);

    /** Whether this attribute refers to an instance that is missing from the file. */
    public final boolean dangles(String attribute) {
        String text = text(AttributeKeys.of(attribute).step());
        return text != null
                && text.chars().filter(c -> c == '#').count()
                        > references(attribute).size();
    }

    /** The instances of one entity that refer to this instance through that attribute. */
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

package org.ifcgraph.editor.internal.key;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Attribute;

/**
 * What a key has on one object, and where a new value would go.
 *
 * @param current the values that a table shows
 */
public record Slot(List<TypedValue> current, Target target) {
    /** Where a new value goes. */
    public sealed interface Target {}

    /** An attribute of the object, or of the instance at the end of a path. */
    public record OfAttribute(Field field) implements Target {}

    /**
     * A property in one of the object's own sets.
     *
     * @param chain the set, any complex properties, and then the property. For an attribute of a predefined set it is only the set
     */
    public record OwnProperty(List<Instance> chain, Field field) implements Target {}

    /**
     * A property that the object does not have itself.
     *
     * @param example where the object's type, or else another object, holds the same key
     */
    public record NewProperty(Optional<Field> example) implements Target {}

    /**
     * A value that cannot be edited.
     *
     * @param reason a sentence for the user
     */
    public record ReadOnly(String reason) implements Target {}

    /** The attribute of an instance that holds a value. */
    public record Field(Instance owner, Attribute attribute) {
        public int position() {
            return requireNonNull(owner.entity()).attributes().indexOf(attribute);
        }
    }

    /** The field that the new value is modelled on, if there is one. */
    public Optional<Field> field() {
        if (target instanceof NewProperty property) {
            return property.example();
        }
        return target instanceof OwnProperty own
                ? Optional.of(own.field())
                : target instanceof OfAttribute plain ? Optional.of(plain.field()) : Optional.empty();
    }
}

package org.ifcgraph.validation.internal.value;

import java.util.List;

/** An instance of the model, or an entity value that a function has constructed. */
public non-sealed interface EntityValue extends Value {
    /** The {@link #stepId} of a constructed value. */
    long NO_STEP_ID = -1;

    long stepId();

    TypeNames types();

    /** The upper-case names of its explicit attributes, in file order. */
    List<String> explicitAttributes();

    /** An explicit, derived or inverse attribute by its upper-case name. It is indeterminate if there is none. */
    Value attribute(String key);

    /** Whether the two are the same instance. */
    default boolean isSame(EntityValue other) {
        return this == other || (stepId() != NO_STEP_ID && stepId() == other.stepId());
    }
}

package org.ifcgraph.instances.shared;

import org.ifcgraph.cypher.shared.value.StepValue;
import org.jspecify.annotations.Nullable;

/** The attributes of one instance as STEP values, including those that do not fit the schema. */
public interface StepRecord {
    /** The number of attributes in the record, which may differ from the number that its entity has. */
    int size();

    /** The value of one attribute. The index starts at 0 and must be less than {@link #size}. */
    StepValue get(int index);

    /** The instance that a reference in one of the entity's attributes leads to, or null if the model does not have it. */
    @Nullable
    Instance target(int index, long stepId);

    /** A rough measure of the memory that this record holds, for callers that keep many records. */
    long bytes();
}

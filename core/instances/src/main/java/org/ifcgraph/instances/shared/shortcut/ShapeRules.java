package org.ifcgraph.instances.shared.shortcut;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.ifcgraph.cypher.ModelSource;

/** Works out the shortcuts that come from shapes. The spatial module provides it as a service, since the importer does not depend on that. */
public interface ShapeRules {

    /**
     * The shortcuts of those instances that have any. All are products.
     *
     * @param warnings a line for each kind of thing that could not be related
     */
    record Found(Map<Long, Shortcuts> byStepId, List<String> warnings) {}

    /**
     * All that holds within one model.
     *
     * @param expectsSpaces whether it is worth a warning that the model has none
     */
    Found within(ModelSource model, boolean expectsSpaces, DoubleConsumer progress);

    /** Only relationships, and they end in the second model. */
    Found across(ModelSource elements, ModelSource spaces, DoubleConsumer progress);
}

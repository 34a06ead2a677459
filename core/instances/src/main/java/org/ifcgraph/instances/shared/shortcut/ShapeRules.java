package org.ifcgraph.instances.shared.shortcut;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.ifcgraph.cypher.ModelSource;

/**
 * Computes the shortcuts that come from shapes. The spatial module provides this as a service, because the importer
 * does not depend on that module.
 */
public interface ShapeRules {

    /**
     * The shortcuts of those products that have any.
     *
     * @param warnings a line for each kind of thing that could not be related
     */
    record Found(Map<Long, Shortcuts> byStepId, List<String> warnings) {}

    /**
     * Computes the shortcuts within one model.
     *
     * @param expectsSpaces whether it is worth a warning that the model has none
     */
    Found within(ModelSource model, boolean expectsSpaces, DoubleConsumer progress);

    /** Computes the relationships from the elements of one model to the spaces of another. */
    Found across(ModelSource elements, ModelSource spaces, DoubleConsumer progress);
}

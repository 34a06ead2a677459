package org.ifcgraph.instances.shared.shortcut;

import java.util.List;
import java.util.function.Consumer;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instances;

/**
 * Computes a model's shortcuts. The objects module provides this as a service, because the importer does not depend on
 * that module.
 */
public interface ShortcutRules {

    /** The entities whose instances can have shortcuts. Every shortcut's relationship starts at one of them. */
    List<String> carriers();

    /**
     * Reports the shortcuts of each instance of the {@link #carriers()}, in order of STEP id. Instances without
     * shortcuts are reported too.
     *
     * @param instances the source as the calling thread has opened it
     * @return a line for each kind of thing that was left out or changed
     */
    List<String> derive(ModelSource source, Instances instances, Consumer<Shortcuts> out);
}

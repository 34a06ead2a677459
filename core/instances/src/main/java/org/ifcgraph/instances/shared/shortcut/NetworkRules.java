package org.ifcgraph.instances.shared.shortcut;

import org.ifcgraph.cypher.ModelSource;

/** Computes the shortcuts for networks. The network module provides this as a service, because the importer does not depend on that module. */
public interface NetworkRules {
    /** The {@code joinedTo} relationships within one model. */
    ShapeRules.Found joins(ModelSource model);
}

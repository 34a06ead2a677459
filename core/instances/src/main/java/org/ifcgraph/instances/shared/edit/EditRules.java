package org.ifcgraph.instances.shared.edit;

import java.util.List;
import org.ifcgraph.cypher.ModelSource;

/** Applies a model's edits to a new revision. The editor module provides this as a service, because the importer does not depend on it. */
public interface EditRules {
    /**
     * What applying the edits gave.
     *
     * @param log the edits with their new statuses, as the database keeps them
     * @param conflicts a sentence for each edit whose value the revision has changed
     * @param orphans a sentence for each edit whose object the revision lacks
     */
    record Applied(Patch patch, String log, List<String> conflicts, List<String> orphans) {}

    /**
     * Works out the changes that the edits make to a revision.
     *
     * @param firstFreeId the lowest STEP id that a new instance may have
     */
    Applied apply(String log, ModelSource revision, long firstFreeId);
}

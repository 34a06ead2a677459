package org.ifcgraph.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a file took the place of a model. Later releases may add methods. */
public interface ReplaceReport {
    /** The ways in which a model is replaced. Later releases may add some. */
    enum Way {
        /** Only what differs was written. The other nodes keep their element ids. */
        CHANGES,
        /** The whole model was written beside the old one, which was then deleted. */
        WHOLE_MODEL,
        /** A local store was written anew. */
        NEW_STORE
    }

    /** Labels and values of yours that one node, or a relationship that starts at it, had in the old model and has no more. */
    interface Lost {
        /** The node's STEP id in the old model. */
        long stepId();

        /** Its entity. */
        String ifcType();

        /** Its GlobalId, if it had one. */
        Optional<String> globalId();

        /** The labels. */
        List<String> labels();

        /** The properties. A value is a String, Long, Double or Boolean, or a list of those; a date or a point is text. */
        Map<String, Object> properties();

        /** Why they are gone, in a few words. */
        String reason();
    }

    /** Which way ran. */
    Way way();

    /** Why more than the changes was written. Empty for {@link Way#CHANGES}. */
    Optional<String> reason();

    /** The number of instances that got a new node. Where the whole model was written, that is all of them. */
    long added();

    /** The number of instances whose entity or attributes were changed in their node. */
    long changed();

    /** The number of instances whose node was deleted. */
    long removed();

    /**
     * What could not be carried over, and the edits that were undone, by STEP id. A node can have several entries, each with
     * its own reason. Empty if the options said to discard your data.
     */
    List<Lost> lost();

    /**
     * Whether {@link #lost()} also has every edit of an IFC attribute, and every added or deleted instance, that the replace
     * undid. Those are only found by {@link Way#CHANGES}, in a model that release 1.3 or later imported.
     */
    default boolean lostIsComplete() {
        return false;
    }
}

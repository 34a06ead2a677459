package org.ifcgraph.editor;

import java.util.Optional;

/**
 * An edit that a stored model remembers. A value is a String, Long, Double or Boolean, or a list of those.
 *
 * @param id its number, by which it can be undone
 * @param globalId the object's GlobalId
 * @param key the attribute, property or path
 * @param fileValue what the file had when the edit was made
 * @param value the new value. It is empty if the edit removes the value
 * @param status how the edit stands to the current revision
 */
public record Edit(
        long id, String globalId, String key, Optional<Object> fileValue, Optional<Object> value, Status status) {
    /** How an edit stands to the current revision of its model. */
    public enum Status {
        /** The revision still has the value that was edited, so the model has the edit. */
        APPLIED,
        /** The revision has the same value as the edit. */
        ADOPTED,
        /** The revision has some other value, and the model has that one. */
        CONFLICT,
        /** The revision lacks the object. The edit applies again if the object returns. */
        ORPHANED
    }
}

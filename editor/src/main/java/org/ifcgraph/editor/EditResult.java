package org.ifcgraph.editor;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Ref;

/**
 * What applying a sheet did, or would do.
 *
 * @param changes the cells that differ from the model. They were only written if there is no problem
 * @param problems the cells that cannot be applied. If there is any, nothing was changed
 * @param warnings what was skipped, such as columns that cannot be edited
 */
public record EditResult(List<Change> changes, List<Problem> problems, List<String> warnings) {
    /** Copies the lists. */
    public EditResult {
        changes = List.copyOf(changes);
        problems = List.copyOf(problems);
        warnings = List.copyOf(warnings);
    }

    /**
     * One value that changes. A value is a String, Long, Double or Boolean in the model's own unit, or a list of those.
     *
     * @param object the object
     * @param key the attribute, property or path
     * @param oldValue what the object had, itself or from its type
     * @param newValue empty if the value is removed
     */
    public record Change(Ref object, String key, Optional<Object> oldValue, Optional<Object> newValue) {}

    /**
     * A cell that cannot be applied.
     *
     * @param row its row as a spreadsheet counts it. For assignments, it is the position of the object, or 0 for the key itself
     * @param column its heading
     * @param cause what is wrong, and what to do about it
     */
    public record Problem(int row, String column, String cause) {}
}

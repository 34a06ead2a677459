package org.ifcgraph.editor.internal.apply;

import java.util.List;
import org.ifcgraph.editor.Edit;
import org.ifcgraph.editor.internal.key.Key;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.jspecify.annotations.Nullable;

/**
 * One edit, as a model remembers it.
 *
 * @param id its number in the model's log, or 0 if it has none yet
 * @param value empty if the edit removes the value
 * @param fileValue what the file had when the edit was made, or null if that is yet to be read
 */
public record LoggedEdit(
        long id,
        String globalId,
        Key key,
        List<TypedValue> value,
        @Nullable List<TypedValue> fileValue,
        Edit.Status status) {
    public static LoggedEdit fresh(String globalId, Key key, List<TypedValue> value) {
        return new LoggedEdit(0, globalId, key, value, null, Edit.Status.APPLIED);
    }

    public Edit toEdit() {
        return new Edit(
                id,
                globalId,
                key.toString(),
                TypedValue.cell(fileValue == null ? List.of() : fileValue),
                TypedValue.cell(value),
                status);
    }
}

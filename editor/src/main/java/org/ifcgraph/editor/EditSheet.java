package org.ifcgraph.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.internal.plan.Layout;
import org.ifcgraph.editor.internal.plan.Planner;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Grid;
import org.ifcgraph.editor.internal.sheet.Recorded;
import org.ifcgraph.editor.internal.sheet.SheetFiles;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.resolver.Table;
import org.jspecify.annotations.Nullable;

/** The values that some objects should have: a sheet with a GlobalId in each row, and a column for each key. Immutable. */
public final class EditSheet {
    private final Layout layout;
    private final Set<String> removals;
    private final boolean changesShared;

    private EditSheet(Layout layout, Set<String> removals, boolean changesShared) {
        this.layout = layout;
        this.removals = removals;
        this.changesShared = changesShared;
    }

    /**
     * Reads an .xlsx, .csv or .json file.
     *
     * @throws IfcGraphException if it cannot be read, is too large, or has no column GlobalId
     */
    public static EditSheet read(Path file) {
        return new EditSheet(new Layout(SheetFiles.read(file)), Set.of(), false);
    }

    /**
     * The same changes for each of some objects.
     *
     * @param values the text of the new value for each key, as it would be typed in a cell
     * @param removed the keys whose values are to be removed
     * @throws IfcGraphException if a value is empty
     */
    public static EditSheet of(List<String> globalIds, Map<String, String> values, List<String> removed) {
        values.forEach((key, value) -> {
            if (value.isBlank() || removed.contains(key)) {
                throw new IfcGraphException(
                        "Give " + key + " either a value that is not empty, or remove it with --unset.");
            }
        });
        Grid grid = new Grid("the assignments", false);
        grid.add(
                0,
                cells(Stream.of(List.of("GlobalId"), values.keySet(), removed).flatMap(Collection::stream)));
        for (int i = 0; i < globalIds.size(); i++) {
            grid.add(i + 1, cells(Stream.concat(Stream.of(globalIds.get(i)), values.values().stream())));
        }
        return new EditSheet(new Layout(grid), Set.copyOf(removed), false);
    }

    /**
     * The GlobalIds of the selected instances of a model.
     *
     * @throws IfcGraphException if nothing is selected, or an instance has no GlobalId
     */
    public static List<String> globalIdsOf(Selected selected, ModelSource model) {
        selected.whyEmpty().ifPresent(reason -> {
            throw new IfcGraphException(reason);
        });
        List<String> globalIds = new ArrayList<>();
        try (Instances instances = Openable.open(model)) {
            for (Instance each :
                    instances.withStepIds(selected.stepIds(model.model().name()))) {
                globalIds.add(Refs.of(each)
                        .globalId()
                        .orElseThrow(() -> new IfcGraphException(each
                                + " has no GlobalId. Select an object that uses it, and give a path as the key.")));
            }
        }
        return globalIds;
    }

    private static List<Cell> cells(Stream<String> texts) {
        return texts.map(text -> new Cell(Cell.Form.UNTYPED, text)).toList();
    }

    /** The same sheet, with permission to change instances that other objects share, such as a material at the end of a path. */
    public EditSheet changingShared() {
        return new EditSheet(layout, removals, true);
    }

    /** The names in its column {@code model}, if it has one. */
    public List<String> models() {
        return layout.models();
    }

    /**
     * A table with one more column, which records the values in each row. When it is read again, only the cells that a person has changed
     * or cleared are applied.
     */
    public static Table.Sheet editable(Table table) {
        Table.Sheet plain = table.sheet();
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<@Nullable Object> row : plain.rows()) {
            List<@Nullable Object> extended = new ArrayList<>(row);
            extended.add(Recorded.of(plain.headings(), row));
            rows.add(extended);
        }
        return new Table.Sheet(
                Stream.concat(plain.headings().stream(), Stream.of(Recorded.HEADING))
                        .toList(),
                rows);
    }

    Planner.Plan planFor(ModelSource model) {
        return Planner.plan(layout, removals, model, changesShared);
    }
}

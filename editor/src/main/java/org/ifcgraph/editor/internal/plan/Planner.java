package org.ifcgraph.editor.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.editor.EditResult;
import org.ifcgraph.editor.internal.apply.LoggedEdit;
import org.ifcgraph.editor.internal.key.Heading;
import org.ifcgraph.editor.internal.key.Key;
import org.ifcgraph.editor.internal.key.Slot;
import org.ifcgraph.editor.internal.key.Slots;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Grid;
import org.ifcgraph.editor.internal.sheet.Recorded;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.editor.internal.sheet.ValueWords;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.schema.Entity;

/** Compares a sheet with a model. Each cell that differs becomes an edit, or a problem. */
public final class Planner {
    /** The outcome. If it has any problem, nothing may be changed. */
    public record Plan(
            List<LoggedEdit> edits,
            List<EditResult.Change> changes,
            List<EditResult.Problem> problems,
            List<String> warnings) {}

    /** @param unitColumn the column that gives each row's unit, or -1 */
    private record Column(int index, String text, Heading heading, int unitColumn) {}

    private final Layout sheet;
    private final Instances instances;
    private final Slots slots;
    private final CellEditor editor;
    private final Set<String> removals;
    private final Plan plan = new Plan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final Map<List<Object>, List<TypedValue>> assigned = new HashMap<>();
    private final List<EditResult.Problem> problemsIfSi = new ArrayList<>();
    private boolean hasSiValues;

    private Planner(Layout sheet, Set<String> removals, Instances instances, boolean changesShared) {
        this.sheet = sheet;
        this.removals = removals;
        this.instances = instances;
        this.slots = new Slots(instances);
        this.editor = new CellEditor(slots, ValueWords.of(sheet.grid()), changesShared);
    }

    /**
     * Plans the edits of one model.
     *
     * @param removals the headings of the columns whose values are to be removed from every object
     */
    public static Plan plan(Layout sheet, Set<String> removals, ModelSource model, boolean changesShared) {
        try (Instances instances = Openable.open(model)) {
            Planner planner = new Planner(sheet, removals, instances, changesShared);
            planner.run();
            instances.requireUnchanged();
            planner.plan.problems().sort(Comparator.comparingInt(EditResult.Problem::row));
            return planner.plan;
        }
    }

    private void run() {
        RowFinder.Found found = RowFinder.find(sheet, instances, plan.problems(), plan.warnings());
        List<Column> columns = found.rows().isEmpty() ? List.of() : columns(found.entities());
        int recordColumn = sheet.column(Recorded.HEADING);
        for (Instance object : instances.withStepIds(
                found.rows().keySet().stream().mapToLong(Long::longValue).toArray())) {
            Grid.Row row = requireNonNull(found.rows().get(object.stepId()));
            Optional<Recorded> recorded = Recorded.parse(row.cell(recordColumn));
            for (Column column : columns) {
                try {
                    compare(
                            object,
                            row,
                            column,
                            recorded,
                            found.withoutIdentity().contains(object.stepId()));
                } catch (Refusal e) {
                    plan.problems().add(new EditResult.Problem(row.number(), column.text(), e.getMessage()));
                }
            }
        }
        plan.problems().addAll(hasSiValues ? problemsIfSi : List.of());
    }

    private List<Column> columns(Set<Entity> entities) {
        List<Column> columns = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        int unitColumn = -1;
        for (int index = 0; index < sheet.width(); index++) {
            String text = sheet.heading(index);
            if (index == unitColumn || !sheet.holdsValues(index)) {
                continue;
            }
            try {
                Optional<Heading> heading =
                        text.strip().startsWith("@") ? Optional.empty() : Heading.parse(text, slots, entities);
                boolean hasUnits = sheet.mayBeFollowedByUnits(index)
                        && heading.flatMap(each -> slots.example(
                                        new Key(each.key().set(), each.key().name() + " unit")))
                                .isEmpty();
                unitColumn = hasUnits ? index + 1 : -1;
                if (heading.isPresent()) {
                    columns.add(new Column(index, text, heading.get(), unitColumn));
                } else {
                    ignored.add(text);
                }
            } catch (Refusal e) {
                plan.problems().add(new EditResult.Problem(sheet.headerRow(), text, e.getMessage()));
            }
        }
        reportIgnored(ignored, columns.isEmpty());
        return columns;
    }

    /** A sheet may have columns of the user's own. Without any other column, or on the command line, such a heading is a mistake. */
    private void reportIgnored(List<String> headings, boolean areAll) {
        if (!sheet.isFromTable() && (areAll || sheet.headerRow() == 0)) {
            headings.forEach(heading -> plan.problems()
                    .add(new EditResult.Problem(
                            sheet.headerRow(),
                            heading,
                            "This is not an attribute of these objects, a Set.Property or a path.")));
        } else if (!headings.isEmpty()) {
            plan.warnings()
                    .add("These columns were ignored, because they are not an attribute, a Set.Property or a path: "
                            + Refs.listed(headings) + ".");
        }
    }

    private void compare(
            Instance object, Grid.Row row, Column column, Optional<Recorded> recorded, boolean lacksIdentity) {
        Cell cell = row.cell(column.index());
        boolean removes = removals.contains(column.text())
                || (cell.isEmpty()
                        && recorded.filter(each -> each.hadValue(column.text())).isPresent());
        if (!removes
                && (cell.isEmpty()
                        || recorded.filter(each -> each.isUnchanged(column.text(), cell))
                                .isPresent())) {
            return;
        }
        Slot slot = slots.of(object, column.heading().key());
        Optional<List<TypedValue>> wanted =
                removes ? removal(slot) : change(object, slot, row, column, recorded.isEmpty() && sheet.isFromTable());
        if (wanted.isEmpty()) {
            return;
        }
        if (lacksIdentity) {
            throw new Refusal(
                    "The object has no GlobalId of its own, so an edit of it could not be kept across revisions.");
        }
        editor.requireUnshared(object, slot);
        Key key = column.heading().key();
        List<Object> place = slot.target() instanceof Slot.OfAttribute end
                ? List.of(end.field().owner().stepId(), end.field().attribute().name())
                : List.of(object.stepId(), key);
        List<TypedValue> earlier = assigned.put(place, wanted.get());
        if (earlier != null && !TypedValue.areSame(earlier, wanted.get())) {
            throw new Refusal("Another cell gives the same place the value '" + TypedValue.joined(earlier)
                    + "'. Make the two agree.");
        }
        Ref ref = Refs.of(object);
        plan.edits().add(LoggedEdit.fresh(ref.globalId().orElseThrow(), key, wanted.get()));
        plan.changes()
                .add(new EditResult.Change(
                        ref, key.toString(), TypedValue.cell(slot.current()), TypedValue.cell(wanted.get())));
    }

    private Optional<List<TypedValue>> removal(Slot slot) {
        if (slot.current().isEmpty() && !(slot.target() instanceof Slot.OwnProperty)) {
            return Optional.empty();
        }
        editor.requireRemovable(slot);
        return Optional.of(List.of());
    }

    /** @param mayBeSi whether the sheet may come from {@code table --si} without saying so */
    private Optional<List<TypedValue>> change(
            Instance object, Slot slot, Grid.Row row, Column column, boolean mayBeSi) {
        Cell cell = row.cell(column.index());
        String unit = column.unitColumn() >= 0
                ? row.cell(column.unitColumn()).text().strip()
                : column.heading().unit();
        if (CellComparison.shows(cell, slot.current(), unit)) {
            return Optional.empty();
        }
        if (mayBeSi && unit.isEmpty() && CellComparison.showsInSi(cell, slot.current())) {
            hasSiValues = true;
            return Optional.empty();
        }
        List<TypedValue> values = editor.values(object, slot, column.heading(), cell, unit);
        Scale own = values.isEmpty() ? null : values.get(0).unit();
        if (unit.isEmpty() && own != null && own.convertible() && !own.symbol().equals(own.siSymbol())) {
            problemsIfSi.add(new EditResult.Problem(
                    row.number(),
                    column.text(),
                    "The unit is ambiguous: other cells are in SI units, and the model has this value in "
                            + own.symbol() + ". Add [" + own.siSymbol() + "] or [" + own.symbol()
                            + "] to the heading."));
        }
        return Optional.of(values).filter(any -> !values.isEmpty() && !TypedValue.areSame(values, slot.current()));
    }
}

package org.ifcgraph.editor.internal.plan;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.editor.EditResult;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.Grid;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.schema.Entity;

/** Finds the object that each row of a sheet names. */
final class RowFinder {
    /**
     * @param rows by the STEP id of their object, in the order of the sheet
     * @param withoutIdentity the objects whose GlobalId is missing or repeated in the model, and that were found by their STEP id
     */
    record Found(Map<Long, Grid.Row> rows, Set<Entity> entities, Set<Long> withoutIdentity) {}

    private static final String GLOBAL_ID = "GlobalId";

    private static final int ROWS_AT_ONCE = 2000;

    private RowFinder() {}

    static Found find(Layout sheet, Instances instances, List<EditResult.Problem> problems, List<String> warnings) {
        Found found = new Found(new LinkedHashMap<>(), new HashSet<>(), new HashSet<>());
        int idColumn = sheet.column(GLOBAL_ID);
        int stepIdColumn = sheet.column("stepId");
        List<Grid.Row> rows = rowsOfModel(sheet, instances.model().name(), warnings);
        Map<String, List<Instance>> page = Map.of();
        for (int i = 0; i < rows.size(); i++) {
            if (i % ROWS_AT_ONCE == 0) {
                page = instances.withGlobalIds(rows.subList(i, Math.min(rows.size(), i + ROWS_AT_ONCE)).stream()
                        .map(row -> row.cell(idColumn).text().strip())
                        .filter(text -> !text.isEmpty())
                        .toList());
            }
            Grid.Row row = rows.get(i);
            String globalId = row.cell(idColumn).text().strip();
            List<Instance> matches = page.getOrDefault(globalId, List.of());
            Optional<Instance> object = matches.size() == 1
                    ? Optional.of(matches.get(0))
                    : byStepId(row.cell(stepIdColumn), instances)
                            .filter(each -> globalId.equals(
                                    Objects.toString(each.text(GLOBAL_ID), "").strip()));
            if (object.isEmpty()) {
                problems.add(new EditResult.Problem(
                        row.number(), GLOBAL_ID, whyNone(globalId, matches.size(), instances.model())));
                continue;
            }
            Grid.Row earlier = found.rows().putIfAbsent(object.get().stepId(), row);
            if (earlier != null) {
                problems.add(new EditResult.Problem(
                        row.number(),
                        GLOBAL_ID,
                        "The GlobalId " + globalId + " is repeated from row " + earlier.number()
                                + ". Keep one row for each object."));
            }
            if (row.cells().size() > sheet.width() && row.cells().get(0).form() == Cell.Form.UNTYPED) {
                problems.add(
                        new EditResult.Problem(
                                row.number(),
                                "",
                                "The row has more cells than the header. Put a value that contains the delimiter in double quotes."));
            }
            Optional.ofNullable(object.get().entity()).ifPresent(found.entities()::add);
            if (matches.size() != 1) {
                found.withoutIdentity().add(object.get().stepId());
            }
        }
        return found;
    }

    /** A sheet about one model may be applied to a model of any name, such as a later revision. */
    private static List<Grid.Row> rowsOfModel(Layout sheet, String model, List<String> warnings) {
        List<String> named = sheet.models();
        if (named.size() < 2 || !named.contains(model)) {
            return sheet.rows();
        }
        int column = sheet.column("model");
        List<Grid.Row> own = sheet.rows().stream()
                .filter(row ->
                        row.cell(column).isEmpty() || row.cell(column).text().equals(model))
                .toList();
        warnings.add("Rows that belong to other models than '" + model + "', and were skipped: "
                + (sheet.rows().size() - own.size()) + ".");
        return own;
    }

    private static Optional<Instance> byStepId(Cell cell, Instances instances) {
        String text = cell.text().strip();
        return text.matches("\\d{1,18}") ? instances.withStepId(Long.parseLong(text)) : Optional.empty();
    }

    private static String whyNone(String globalId, int matches, Model model) {
        if (globalId.isEmpty()) {
            return "The row has no GlobalId. Give it one, or delete the row.";
        }
        return matches == 0
                ? "Model '" + model.name() + "' has no object with the GlobalId " + globalId + "."
                : "The GlobalId " + globalId + " is repeated in the model: " + matches
                        + " objects have it, so it is not clear which one is meant.";
    }
}

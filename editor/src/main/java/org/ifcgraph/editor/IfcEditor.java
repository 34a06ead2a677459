package org.ifcgraph.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.editor.internal.apply.Applier;
import org.ifcgraph.editor.internal.apply.EditLog;
import org.ifcgraph.editor.internal.apply.LoggedEdit;
import org.ifcgraph.editor.internal.plan.Planner;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.shared.Checkout;
import org.ifcgraph.importer.shared.PatchableFile;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.report.shared.WholeFile;

/**
 * Changes attributes and properties, in a stored model or from one file to another. A stored model remembers its edits, and a replace applies
 * them to the new revision. Each change is atomic, and leaves the model's shortcuts up to date.
 *
 * <pre>{@code
 * EditResult result = IfcEditor.of(graph).apply("office", EditSheet.read(Path.of("doors.xlsx")));
 * result.problems().forEach(System.err::println);
 * }</pre>
 */
public final class IfcEditor {
    private final Graph graph;
    private final ImportListener listener;

    private IfcEditor(Graph graph, ImportListener listener) {
        this.graph = graph;
        this.listener = listener;
    }

    /** An editor for a database. It runs transactions of its own, so the graph cannot be an open transaction. */
    public static IfcEditor of(Graph graph) {
        return new IfcEditor(graph, ImportListener.NONE);
    }

    /** The same editor, which reports its progress. */
    public IfcEditor withListener(ImportListener other) {
        return new IfcEditor(graph, other);
    }

    /** What a sheet would change in a stored model or a file. It writes nothing. */
    public static EditResult preview(ModelSource model, EditSheet sheet) {
        return result(sheet.planFor(model), List.of());
    }

    /**
     * Writes a copy of a file with a sheet applied. The text of all other instances stays as it is. Nothing is written if there is a problem.
     *
     * @param output an .ifc or .ifczip file
     * @throws IfcGraphException if the input is refused
     */
    public static EditResult editFile(Path input, EditSheet sheet, Path output) throws IOException {
        try (PatchableFile file = PatchableFile.read(input)) {
            Planner.Plan plan = sheet.planFor(file.model());
            if (plan.problems().isEmpty()) {
                Patch patch = Applier.apply(EditLog.parse("").plus(plan.edits()), file.model(), file.firstFreeId())
                        .patch();
                WholeFile.writeIfc(output, out -> file.write(patch, out));
            }
            return result(plan, List.of());
        }
    }

    /**
     * Applies a sheet to a stored model. Nothing is changed if there is a problem.
     *
     * @throws IfcGraphException if there is no such model, or another job changes it meanwhile
     */
    public EditResult apply(String model, EditSheet sheet) {
        CatalogEntry stored = Catalog.require(graph, model);
        Planner.Plan plan = sheet.planFor(new StoredSource(graph, stored));
        boolean writes = plan.problems().isEmpty() && !plan.edits().isEmpty();
        return result(plan, writes ? store(stored, logOf(stored).plus(plan.edits())) : List.of());
    }

    /** The edits that a stored model remembers, by id. */
    public List<Edit> edits(String model) {
        return listed(logOf(Catalog.require(graph, model)));
    }

    /**
     * Forgets some edits, and restores what the file has.
     *
     * @return the edits that were undone
     * @throws IfcGraphException if the model has no edit with one of the ids
     */
    public List<Edit> undo(String model, Collection<Long> ids) {
        CatalogEntry stored = Catalog.require(graph, model);
        EditLog log = logOf(stored);
        Set<Long> wanted = new TreeSet<>(ids);
        List<Edit> undone =
                listed(log).stream().filter(edit -> wanted.contains(edit.id())).toList();
        if (undone.size() < wanted.size()) {
            undone.forEach(edit -> wanted.remove(edit.id()));
            throw new IfcGraphException("Model '" + model + "' has no edit with the id " + Refs.listed(wanted)
                    + ". 'ifcgraph edits' lists its edits.");
        }
        if (!undone.isEmpty()) {
            store(stored, log.without(wanted));
        }
        return undone;
    }

    private EditLog logOf(CatalogEntry stored) {
        return EditLog.parse(Checkout.editLog(graph, stored));
    }

    private static List<Edit> listed(EditLog log) {
        return log.edits().stream()
                .map(LoggedEdit::toEdit)
                .sorted(Comparator.comparingLong(Edit::id))
                .toList();
    }

    /** Takes the earlier edits out of the model, applies the whole log, and stores the result. */
    private List<ReplaceReport.Lost> store(CatalogEntry stored, EditLog log) {
        try (Checkout checkout = new Checkout(graph, stored, log::reversal)) {
            long firstNewId = checkout.firstFreeId();
            Applier.Result applied = Applier.apply(log, checkout.original(), firstNewId);
            return checkout.commit(applied.patch(), firstNewId, applied.log().text(), listener);
        }
    }

    private static EditResult result(Planner.Plan plan, List<ReplaceReport.Lost> lost) {
        List<String> warnings = new ArrayList<>(plan.warnings());
        if (!lost.isEmpty()) {
            warnings.add("What you had added with Cypher to the changed instances could not be kept: "
                    + Refs.listed(lost) + ".");
        }
        return new EditResult(plan.changes(), plan.problems(), warnings);
    }
}

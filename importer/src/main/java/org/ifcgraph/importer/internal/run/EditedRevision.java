package org.ifcgraph.importer.internal.run;

import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.file.FileModel;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.step.PatchedText;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.instances.shared.edit.EditRules;

/**
 * A new revision with the stored model's edits applied, in a temporary file. Every way of writing then treats it like any other file.
 *
 * @param token that of the log with the edits' new statuses
 */
record EditedRevision(Mapping mapping, String token, List<Warning> warnings, Input.Copy file) {

    static EditedRevision of(ModelPlan plan, CatalogEntry old, EditLogs logs) {
        StepFile original = plan.mapping().file();
        EditRules.Applied applied = RuleLoader.edits()
                .apply(
                        logs.read(old),
                        FileModel.skim(plan.mapping(), plan.entry(old.loadId(), ImportRun.NOTHING)),
                        PatchedText.firstFreeId(original));
        Input.Copy file =
                Input.write(original.source().label(), out -> PatchedText.write(original, applied.patch(), out));
        try {
            Mapping mapping =
                    FileMapper.map(PatchedText.sourceOf(file.input().path(), original), plan.options(), fraction -> {});
            List<Warning> warnings = Stream.concat(
                            warning(Warning.Kind.EDIT_CONFLICT, applied.conflicts()),
                            warning(Warning.Kind.EDIT_ORPHANED, applied.orphans()))
                    .toList();
            return new EditedRevision(mapping, logs.write(old, applied.log()), warnings, file);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static Stream<Warning> warning(Warning.Kind kind, List<String> details) {
        return details.isEmpty()
                ? Stream.empty()
                : Stream.of(new Warning(
                        kind,
                        details.size(),
                        details.stream()
                                .map(detail -> new Warning.Occurrence(0, -1, detail))
                                .toList()));
    }
}

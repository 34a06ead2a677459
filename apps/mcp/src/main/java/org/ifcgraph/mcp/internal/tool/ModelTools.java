package org.ifcgraph.mcp.internal.tool;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.diff.Differences;
import org.ifcgraph.diff.IfcDiff;
import org.ifcgraph.ids.Ids;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.instances.shared.shortcut.StoredShapes;
import org.ifcgraph.objects.Description;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.EntityNames;

/** The tools that take whole models: models, describe, ids and diff. */
final class ModelTools {
    private ModelTools() {}

    static void models(ReadTransaction transaction, Arguments arguments, Answer answer) {
        answer.addAll(arguments.models(transaction.graph()), ModelTools::facts);
    }

    private static Fields facts(Model model) {
        return new Fields()
                .with("model", model.name())
                .with("edition", model.edition())
                .with("instances", model.instances())
                .with("shortcuts", model.enriched())
                .with("shortcutsFromShapes", Optional.of(true).filter(any -> model.enrichedWithShapes()))
                .with("geometry", model.omittedEntities().isEmpty())
                .with("salvaged", model.salvaged())
                .with("file", model.sourceName())
                .with("importedAt", model.importedAt());
    }

    static void describe(ReadTransaction transaction, Arguments arguments, Answer answer) {
        List<Model> models = arguments.models(transaction.graph());
        String type = arguments.text("of").orElse(null);
        if (type == null) {
            models.forEach(model -> overview(
                    IfcObjects.of(transaction.graph(), model.name()).describe(),
                    StoredShapes.counts(transaction.graph(), model),
                    answer));
            return;
        }
        answer.note("Examples are as stored, in 'unit'. 'column' is for table. In query, a key with a dot is in SI.");
        for (Model model : EntityNames.knowing(models, type)) {
            answer.addAll(
                    IfcObjects.of(transaction.graph(), model.name()).describe(type),
                    key -> new Fields()
                            .with("model", Optional.of(model.name()).filter(any -> models.size() > 1))
                            .with("column", key.column())
                            .withValues("cypher", key.cypherKeys())
                            .with("objects", key.count())
                            .withValues(
                                    "unit",
                                    key.units().stream().map(Unit::symbol).toList())
                            .with("examples", key.examples()));
            answer.addAll(
                    StoredShapes.uses(transaction.graph(), model, type),
                    use -> new Fields()
                            .with("model", Optional.of(model.name()).filter(any -> models.size() > 1))
                            .with("column", use.column())
                            .with("cypher", use.cypher())
                            .with("objects", use.count())
                            .with("unit", use.unit()));
        }
    }

    private static void overview(Description description, Map<String, Long> related, Answer answer) {
        Fields units = new Fields();
        description.units().forEach(unit -> units.with(unit.kind(), unit.symbol()));
        answer.addAll(
                List.of(description),
                any -> facts(description.model())
                        .with("units", units)
                        .with("elements", description.elements())
                        .with("relationsFromShapes", Optional.of(related).filter(counts -> !counts.isEmpty())));
        answer.addAll(
                description.tree(),
                place -> new Fields()
                        .with("depth", place.depth())
                        .with("stepId", place.ref().stepId())
                        .with("ifcType", place.ref().ifcType())
                        .with("Name", place.ref().name())
                        .with("LongName", place.longName())
                        .with("elements", place.elements()));
    }

    static void ids(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Ids rules = Ids.parse("rules", arguments.required("rules"));
        List<Verdict> verdicts = arguments.models(transaction.graph()).stream()
                .flatMap(model -> rules.check(ModelSource.of(transaction.graph(), model.name())).stream())
                .toList();
        answer.note("Specifications that fail: "
                + verdicts.stream().filter(verdict -> !verdict.passed()).count() + " of " + verdicts.size() + ".");
        answer.addAll(
                verdicts,
                verdict -> about(verdict)
                        .with("status", verdict.passed() ? "PASS" : "FAIL")
                        .with("applicable", verdict.applicable())
                        .with("failed", verdict.failed())
                        .with("notes", verdict.allNotes()));
        for (Verdict verdict : verdicts) {
            answer.addAll(
                    verdict.failures(),
                    failure -> about(verdict)
                            .withAll(Fields.of(failure.object()))
                            .with("requirement", failure.requirement())
                            .with("actual", failure.actual())
                            .with("reason", failure.reason()));
        }
    }

    private static Fields about(Verdict verdict) {
        return new Fields()
                .with("model", verdict.model().name())
                .with("specification", verdict.specification().name());
    }

    static void diff(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Differences found = IfcDiff.of(
                        ModelSource.of(transaction.graph(), arguments.required("old")),
                        ModelSource.of(transaction.graph(), arguments.required("new")))
                .withMatch(arguments.flag("matchContent", false) ? IfcDiff.Match.CONTENT : IfcDiff.Match.GLOBALID)
                .withTypes(arguments.text("of").stream().toList())
                .withIgnored(arguments.texts("ignore"))
                .compare();
        answer.note("Added: " + found.count(Change.Kind.ADDED) + ". Removed: " + found.count(Change.Kind.REMOVED)
                + ". Changed: " + found.count(Change.Kind.CHANGED) + ". Unchanged: " + found.unchanged() + ".");
        found.warnings().forEach(answer::note);
        found.storeyMoves().forEach(move -> answer.note(move + " Objects with no other change have no row."));
        answer.addAll(
                found.summary(),
                change -> new Fields()
                        .with("change", change.kind().name())
                        .withAll(Fields.of(change.object()))
                        .with("storey", change.storey().map(Ref::label))
                        .with(
                                "details",
                                change.details().stream().map(Detail::toString).toList()));
    }
}

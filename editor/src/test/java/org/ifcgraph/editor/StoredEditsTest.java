package org.ifcgraph.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.diff.IfcDiff;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredEditsTest {
    private static final String A = "0wallA0000000000000000";
    private static final String B = "0wallB0000000000000000";
    private static final Graph GRAPH = Graph.of(TestNeo4j.driver());
    private static final IfcEditor EDITOR = IfcEditor.of(GRAPH);
    private static final IfcImporter IMPORTER = IfcImporter.of(GRAPH);

    /** Revit shares single properties between sets, and ArchiCAD and Tekla share whole sets. */
    private static final List<String> CORPUS =
            List.of("Duplex_A_20110907_optimized.ifc", "ArchiCAD_RU_Issue206.ifczip", "TeklaModell.ifc");

    @TempDir
    Path folder;

    private static ImportOptions options(String model) {
        return ImportOptions.defaults().withModel(model).withReplace(true);
    }

    private ImportReport load(String text, ImportOptions options) throws IOException {
        return IMPORTER.load(Files.writeString(folder.resolve("model.ifc"), text), options);
    }

    private static String export(String model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IMPORTER.export(model, out);
        return out.toString(UTF_8);
    }

    private static void set(String model, String globalId, String key, String value) {
        assertThat(EDITOR.apply(model, EditSheet.of(List.of(globalId), Map.of(key, value), List.of()))
                        .changes())
                .hasSize(1);
    }

    private static Object shortcut(String model, String globalId, String key) {
        return GRAPH.read(Statement.of("MATCH (n:IfcRoot {model: $model, GlobalId: $id}) RETURN n[$key] AS v")
                        .with("model", model)
                        .with("id", globalId)
                        .with("key", key))
                .get(0)
                .get("v");
    }

    private static long logNodes(String model) {
        return GRAPH.read(Statement.of("MATCH (e:IfcEdits {model: $model}) RETURN count(e) AS n")
                        .with("model", model))
                .get(0)
                .integer("n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void editsOutliveRevisionsThatRenumberEveryInstance(boolean force) throws IOException {
        String model = "edited-" + force;
        load(SheetEditsTest.MODEL, options(model).withEnrich(true).withDiscardOwn(true));
        EDITOR.apply(
                model,
                EditSheet.of(
                        List.of(A),
                        new TreeMap<>(Map.of("Name", "Mine", "Shared.Fire", "F90", "Shared.Width [m]", "0.3")),
                        List.of()));
        set(model, B, "Tag", "T1");
        assertThat(shortcut(model, A, "Shared.Fire")).isEqualTo("F90");
        assertThat(shortcut(model, B, "Shared.Fire")).isEqualTo("F30");
        String revision = SheetEditsTest.MODEL
                .replace("#", "#7")
                .replace("'A'", "'Mine'")
                .replace("F30", "F60")
                .replace(".MILLI.", "$")
                .replace("(200.)", "(0.2)")
                .replace(B, "0wallC0000000000000000");

        ImportReport report = load(revision, options(model).withForce(force));

        assertThat(EDITOR.edits(model))
                .extracting(Edit::status)
                .containsExactly(Edit.Status.ADOPTED, Edit.Status.CONFLICT, Edit.Status.APPLIED, Edit.Status.ORPHANED);
        assertThat(report.warnings())
                .extracting(Warning::kind)
                .containsExactly(Warning.Kind.EDIT_CONFLICT, Warning.Kind.EDIT_ORPHANED);
        assertThat(report.replacement().orElseThrow().lost()).isEmpty();
        assertThat(Snapshots.values(ModelSource.of(GRAPH, model)))
                .containsEntry(A + " Shared.Fire", "F60")
                .containsEntry(A + " Shared.Width", "0.3");
        set(model, A, "Shared.Fire", "F120");
        load(SheetEditsTest.MODEL.replace("F30", "F60"), options(model).withForce(force));
        assertThat(EDITOR.edits(model)).hasSize(4).allMatch(edit -> edit.status() == Edit.Status.APPLIED);
        assertThat(shortcut(model, B, "Tag")).isEqualTo("T1");
        assertThat(logNodes(model)).isOne();
        load(SheetEditsTest.MODEL.replace("F30", "F60"), options(model).withDiscardOwn(true));
        assertThat(EDITOR.edits(model)).isEmpty();
        assertThat(shortcut(model, B, "Tag")).isNull();
        assertThat(logNodes(model)).isZero();
    }

    @Test
    void anEditKeepsWhatWasDoneWithCypherAndTheNextReplaceStillReportsIt() throws IOException {
        load(
                SheetEditsTest.MODEL,
                options("mixed").withEnrich(true).withDiscardOwn(true).withForce(true));
        assertThat(IMPORTER.exportWarnings("mixed")).isEmpty();
        set("mixed", A, "Tag", "edited");
        GRAPH.write(Statement.of(
                "MATCH (w:IfcWall {model: 'mixed', Name: 'A'}) SET w.Description = 'by hand', w.note = 'mine'"));

        EDITOR.undo("mixed", List.of(1L));

        assertThat(Stream.of("Tag", "Description", "note").map(key -> shortcut("mixed", A, key)))
                .containsExactly("-1.004", "by hand", "mine");
        GRAPH.write(Statement.of("MATCH (w:IfcWall {model: 'mixed', Name: 'A'}) SET w.`Shared.Fire` = 'F0'"));
        assertThat(IMPORTER.exportWarnings("mixed"))
                .singleElement()
                .asString()
                .contains("Shared.Fire of IfcWall #10", "ifcgraph edit");
        assertThat(load(SheetEditsTest.MODEL.replace("Brick", "Stone"), options("mixed"))
                        .replacement()
                        .orElseThrow()
                        .lost())
                .asString()
                .contains("by hand");
        assertThatThrownBy(() -> EDITOR.undo("mixed", List.of(9L))).hasMessageContaining("no edit with the id 9");
    }

    @Test
    void aReplaceThatStartedBeforeAnEditDoesNotOverwriteIt() throws IOException {
        load(SheetEditsTest.MODEL, options("raced").withDiscardOwn(true));
        set("raced", A, "Tag", "first");
        AtomicBoolean once = new AtomicBoolean();
        ImportListener editing = (subject, phase, fraction) -> {
            if (phase == ImportListener.Phase.READING && !once.getAndSet(true)) {
                set("raced", B, "Tag", "second");
            }
        };
        Path revision = Files.writeString(folder.resolve("next.ifc"), SheetEditsTest.MODEL.replace("Brick", "Stone"));

        assertThatThrownBy(() -> IMPORTER.load(revision, options("raced"), editing))
                .isInstanceOf(IfcGraphException.class);
        assertThat(EDITOR.edits("raced")).hasSize(2);
        IMPORTER.drop("raced");
        assertThat(logNodes("raced")).isZero();
    }

    static Stream<Path> models() {
        return Stream.concat(
                Stream.of(Fixtures.sample()),
                Fixtures.hasShared() ? CORPUS.stream().map(name -> Fixtures.shared("corpus/" + name)) : Stream.empty());
    }

    @ParameterizedTest
    @MethodSource("models")
    void randomEditsChangeExactlyTheNamedValuesAndUndoingRestoresTheExport(Path file) throws IOException {
        String model = "random-" + file.getFileName();
        IMPORTER.load(file, options(model).withDiscardOwn(true).withEnrich(true));
        String original = export(model);
        IfcFile before = IfcFile.read(file);
        Map<String, String> expected = Snapshots.values(before);
        Map<String, String> wanted = randomCells(before, new Random(Fuzz.seed()));
        List<String> keys = wanted.keySet().stream()
                .map(cell -> cell.substring(23))
                .distinct()
                .toList();
        StringBuilder csv = new StringBuilder("GlobalId,\"" + String.join("\",\"", keys) + "\"\n");
        wanted.keySet().stream()
                .map(cell -> cell.substring(0, 22))
                .distinct()
                .forEach(id -> csv.append(id)
                        .append(keys.stream()
                                .map(key -> "," + wanted.getOrDefault(id + " " + key, ""))
                                .collect(Collectors.joining()))
                        .append('\n'));

        EditResult result = EDITOR.apply(model, EditSheet.read(Files.writeString(folder.resolve("random.csv"), csv)));

        assertThat(result.problems()).isEmpty();
        assertThat(result.changes()).hasSize(wanted.size());
        IfcFile after = IfcFile.read(Files.writeString(folder.resolve("after.ifc"), export(model)));
        expected.putAll(wanted);
        assertThat(Snapshots.values(after)).isEqualTo(expected);
        assertThat(IfcDiff.of(before, after).compare().changes())
                .map(change -> change.object().globalId().orElseThrow())
                .containsExactlyInAnyOrderElementsOf(wanted.keySet().stream()
                        .map(cell -> cell.substring(0, 22))
                        .distinct()
                        .toList());
        assertThat(Snapshots.faults(before)).containsAllEntriesOf(Snapshots.faults(after));
        assertThat(Snapshots.orphans(after)).isEqualTo(Snapshots.orphans(before));
        List<Long> ids = EDITOR.edits(model).stream().map(Edit::id).toList();
        EDITOR.undo(model, ids.subList(0, ids.size() / 2));
        EDITOR.undo(model, ids.subList(ids.size() / 2, ids.size()));
        assertThat(export(model)).isEqualTo(original);
        IMPORTER.drop(model);
    }

    /** New texts for some names, for some properties that elements have or inherit, and for some new properties. */
    private static Map<String, String> randomCells(IfcFile file, Random random) {
        List<String> cells = new ArrayList<>();
        Map<String, String> values = Snapshots.values(file);
        try (Instances instances = Openable.open(file)) {
            ObjectRules rules = new ObjectRules(instances);
            for (Instance element : instances.of("IfcElement")) {
                String id = element.text("GlobalId");
                Collections.addAll(cells, id + " Name", id + " Added.Note");
                rules.properties().of(element).stream()
                        .filter(each -> each.source().isA("IfcPropertySingleValue")
                                && each.values().size() == 1
                                && each.values().get(0).type().matches("IfcLabel|IfcText|IfcIdentifier"))
                        .map(each -> id + " " + each.set() + "." + each.name())
                        .filter(cell -> !values.get(cell).contains(" and "))
                        .forEach(cells::add);
            }
        }
        Collections.shuffle(cells, random);
        return cells.stream()
                .limit(60)
                .collect(Collectors.toMap(
                        cell -> cell, cell -> "value " + random.nextInt(3), (one, other) -> one, TreeMap::new));
    }
}

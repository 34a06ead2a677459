package org.ifcgraph.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit writes only the nodes around it. These tests compare the result with a fresh import, through the kernel and over Bolt. */
class PatchWritingTest {
    private static final String A = "0wallA0000000000000000";
    private static final String B = "0wallB0000000000000000";
    private static final String TYPE = "0type00000000000000000";
    private static final String MATERIAL = "HasAssociations.RelatingMaterial.Name";
    private static final Graph BOLT = Graph.of(TestNeo4j.driver());

    @TempDir
    Path folder;

    private static Graph graph(boolean embedded) {
        return embedded ? new EngineGraph(TestNeo4j.embedded()) : BOLT;
    }

    private void load(String model, String text, boolean enrich) throws IOException {
        IfcImporter.of(BOLT)
                .load(
                        Files.writeString(folder.resolve("model.ifc"), text),
                        ImportOptions.defaults().withModel(model).withEnrich(enrich));
    }

    private static String export(String model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IfcImporter.of(BOLT).export(model, out);
        return out.toString(UTF_8);
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model).stream()
                .filter(line -> !line.contains("'IfcModel'"))
                .map(line -> line.replaceAll("loadId: \\d+", ""))
                .toList();
    }

    private void assertEqualsAFreshImport(String model) throws IOException {
        String fresh = model + "-fresh";
        load(fresh, export(model), true);
        assertThat(dump(model)).isEqualTo(dump(fresh));
        assertThat(Catalog.require(BOLT, model))
                .usingRecursiveComparison()
                .comparingOnlyFields("instances", "forwardEdges", "inverseEdges", "enriched")
                .isEqualTo(Catalog.require(BOLT, fresh));
        assertThat(checksum(model)).isEqualTo(checksum(fresh));
        IfcImporter.of(BOLT).drop(fresh);
    }

    /** The text starts with a hash of the imported file. */
    private static String checksum(String model) {
        return Catalog.require(BOLT, model).checksum().replaceFirst(".*:", "");
    }

    private static EditSheet set(String globalId, String key, String value) {
        return EditSheet.of(List.of(globalId), Map.of(key, value), List.of()).changingShared();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterEachEditAndUndoTheGraphEqualsAFreshImportOfItsExport(boolean embedded) throws IOException {
        String model = "patched-" + embedded;
        IfcEditor editor = IfcEditor.of(graph(embedded));
        load(model, SheetEditsTest.MODEL, true);
        List<String> imported = dump(model);

        for (EditSheet sheet : List.of(
                set(A, "Qto_Wall.Length [m]", "2"),
                set(B, "Shared.Fire", "F90"),
                set(TYPE, "OfType.Layers", "4"),
                set(A, MATERIAL, "Stone"),
                EditSheet.of(List.of(A), Map.of("Added.Note", "new"), List.of("Own 1.0.Fire")))) {
            assertThat(editor.apply(model, sheet).changes()).isNotEmpty();
            assertEqualsAFreshImport(model);
        }
        // Without the first edit, the instances of the later ones get other STEP ids.
        editor.undo(model, List.of(1L));
        assertEqualsAFreshImport(model);
        editor.undo(model, editor.edits(model).stream().map(Edit::id).toList());

        assertThat(dump(model)).isEqualTo(imported);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUsersDataStaysOnAnEditedInstanceAndKeepsOneFromBeingDeleted(boolean embedded) throws IOException {
        String model = "supplied-" + embedded;
        IfcEditor editor = IfcEditor.of(graph(embedded));
        load(model, SheetEditsTest.MODEL, true);
        BOLT.write(Statement.of("""
    MATCH (m:IfcMaterial {model: $model}), (s:IfcPropertySet {model: $model, stepId: 30}), (w:IfcWall {model: $model, Name: 'B'})
    SET m.price = 3 CREATE (w)-[:ORDERS]->(m), (w)-[:CHECKED]->(s)""").with("model", model));

        assertThat(editor.apply(model, set(A, MATERIAL, "Stone")).warnings()).isEmpty();

        List<String> edited = dump(model);
        assertThat(edited)
                .anyMatch(line -> line.contains("Name: 'Stone'") && line.contains("price: 3"))
                .anyMatch(line -> line.contains("ORDERS"));
        assertThatThrownBy(() -> editor.apply(model, EditSheet.of(List.of(A), Map.of(), List.of("Own 1.0.Fire"))))
                .hasMessageContaining("CHECKED");
        assertThat(dump(model)).isEqualTo(edited);
        assertThat(editor.edits(model)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExportWarnsOfAnOverwrittenShortcutUntilAnEditTakesItsPlace(boolean embedded) throws IOException {
        String model = "overwritten-" + embedded;
        IfcImporter importer = IfcImporter.of(graph(embedded));
        load(model, SheetEditsTest.MODEL, true);
        BOLT.write(Statement.of("MATCH (w:IfcWall {model: $model, Name: 'A'}) SET w.`Shared.Fire` = 'F0'")
                .with("model", model));
        assertThat(importer.exportWarnings(model)).singleElement().asString().contains("Shared.Fire of IfcWall #10");

        IfcEditor.of(graph(embedded)).apply(model, set(A, "Shared.Fire", "F0"));

        assertThat(importer.exportWarnings(model)).isEmpty();
        assertEqualsAFreshImport(model);
    }

    @Test
    void aNewInstanceNeverTakesTheIdOfADanglingReference() throws IOException {
        String dangling = SheetEditsTest.MODEL.replace("'B',$,$,$,$", "'B',$,$,#52,$");
        load("dangling-edit", dangling, false);

        IfcEditor.of(BOLT).apply("dangling-edit", set(B, "Added.Note", "new"));
        IfcEditor.editFile(folder.resolve("model.ifc"), set(B, "Added.Note", "new"), folder.resolve("out.ifc"));

        assertThat(List.of(export("dangling-edit"), Files.readString(folder.resolve("out.ifc"))))
                .allSatisfy(text -> assertThat(text).contains("#52,", "#53=").doesNotContain("#52="));
    }

    @Test
    void valuesAndEntitiesThatTheSchemaLacksSurviveAnEditAndAPartialExport() throws IOException {
        load(
                "extras",
                SheetEditsTest.MODEL.replace(
                        "'B',$,$,$,$,$,$);",
                        "'B',$,$,#4,$,$,$,'extra',#5);\n#4=(FIRST(1)SECOND('x'));\n#5=VENDORTHING(#3);"),
                false);

        IfcEditor.of(BOLT).apply("extras", set(B, "Name", "Mine"));

        ByteArrayOutputStream part = new ByteArrayOutputStream();
        IfcPart.of(ModelSource.of(BOLT, "extras")).write(part);
        assertThat(List.of(export("extras"), part.toString(UTF_8)))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "'Mine',$,$,#4,$,$,$,'extra',#5);",
                                "#4=(FIRST(1)SECOND('x'));",
                                "#5=VENDORTHING(#3);"));
    }
}

package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.editor.EditSheet;
import org.ifcgraph.editor.IfcEditor;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcImporter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

class EditCommandTest {
    private static final String MODEL = "cli-edited";
    private static final String ENTRANCE = "20zy6ddXjSrAlPJZw8pFBA";

    @TempDir
    Path folder;

    @BeforeEach
    void importTheSample() {
        Ran.onServer("import", Fixtures.sample(), "--model", MODEL, "--replace", "--discard-own")
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "json"})
    void everyFileThatTableWritesChangesNothing(String extension) throws IOException {
        Path sheet = folder.resolve("sheet." + extension);
        List<List<String>> variants = List.of(
                List.of(),
                List.of("--si"),
                List.of("--editable", "--si"),
                List.of(
                        "Tag",
                        "@storey",
                        "@origin",
                        "Size=IfcDoor.OverallWidth",
                        "ContainedInStructure.RelatingStructure",
                        "HasAssociations.RelatingMaterial.ForLayerSet.MaterialLayers.LayerThickness"));
        for (List<String> more : variants) {
            Ran.onServer(Stream.concat(
                                    Stream.of("table", "--of", "IfcElement,IfcSpace", "--model", MODEL, "-o", sheet),
                                    more.stream())
                            .toArray())
                    .succeeded();

            assertThat(Ran.onServer("edit", sheet, "--format=json").succeeded().json())
                    .as("%s", more)
                    .isEmpty();
        }
    }

    @Test
    void anEditableSheetAppliesOnlyWhatAPersonChangedOrCleared() throws IOException {
        Path sheet = folder.resolve("doors.csv");
        Ran.onServer(
                        "table",
                        "--of",
                        "IfcDoor",
                        "Tag",
                        "OverallWidth",
                        "Pset_DoorCommon.FireRating",
                        "--editable",
                        "--model",
                        MODEL,
                        "-o",
                        sheet)
                .succeeded();
        Ran.onServer("edit", "--of", "IfcDoor", "--set", "OverallWidth [m]=1.5", "--model", MODEL)
                .succeeded();
        Files.writeString(sheet, Files.readString(sheet).replace("EI30", "EI90").replace(",D2,", ",,"));

        JsonNode changes =
                Ran.onServer("edit", sheet, "--format=json").succeeded().json();

        assertThat(changes)
                .map(row -> row.get("key").asText() + " " + row.get("old") + " " + row.get("new"))
                .containsExactly("Pset_DoorCommon.FireRating \"EI30\" \"EI90\"", "Tag \"D2\" null");
        assertThat(Ran.onServer("edits", "--model", MODEL, "--format=json")
                        .json()
                        .findValuesAsText("status"))
                .hasSize(4)
                .containsOnly("APPLIED");
        assertThat(Ran.onServer("export", MODEL, "--of", "IfcDoor").succeeded().out())
                .contains("EI90", "1500.")
                .doesNotContain("IFCWALLTYPE");
        assertThat(Ran.onServer("edits", "--model", MODEL, "--undo-all")
                        .succeeded()
                        .err())
                .contains("Edits undone: 4.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"edited.ifc", "edited.ifczip"})
    void aFileIsEditedIntoAnotherButNotIntoItself(String name) throws IOException {
        Path edited = folder.resolve(name);

        Ran.run("edit", "--file", Fixtures.sample(), "-o", edited, "--of", "IfcDoor", "--set", "Tag=X")
                .succeeded();

        assertThat(Ran.run("diff", Fixtures.sample(), edited, "--format=json")
                        .succeeded()
                        .json()
                        .findValuesAsText("new"))
                .containsExactly("X", "X");
        Ran.run("edit", "--file", edited, "-o", edited, "--of", "IfcDoor", "--set", "Tag=Y")
                .failed(1, "would overwrite the input");
    }

    @Test
    void theExportOfASystemHasItsMembersAndNoOtherElements() {
        assertThat(Ran.onServer("export", MODEL, "--system", "Heating")
                        .succeeded()
                        .out())
                .contains("#140=IFCDISTRIBUTIONSYSTEM(", "#141=", "#142=", "#143=")
                .doesNotContain("IFCWALL(", "IFCDOOR(");
    }

    @Test
    void aBadCellChangesNothingAndIsNamedByRowAndColumn() throws IOException {
        Path sheet =
                Files.writeString(folder.resolve("bad.csv"), "GlobalId,Tag,OverallWidth\n" + ENTRANCE + ",fine,wide\n");

        Ran.onServer("edit", sheet, "--model", MODEL)
                .failed(1, "bad.csv, row 2, column OverallWidth: 'wide' is not a number", "Nothing was changed.");
        Ran.onServer("edit", "--of", "IfcDoor", "--set", "FireRating=EI30", "--model", MODEL)
                .failed(1, "FireRating: This is not an attribute");
        Ran.run("edit", sheet, "--file", Fixtures.sample()).failed(2, "--file and -o go together");
        assertThat(Ran.onServer("edits", "--model", MODEL).succeeded().err()).contains("has no edits");
    }

    /** A copy of the store's files around each commit is what a kill at that step would leave. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aKillAtAnyStepLeavesTheModelAndItsEditsInAgreement() throws IOException {
        Path home = folder.resolve("store");
        Ran.run("import", Fixtures.sample(), "--enrich", "--store", home).succeeded();
        List<Path> copies = new ArrayList<>();
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            store.open()
                    .part(DatabaseManagementService.class)
                    .registerTransactionEventListener("neo4j", new TransactionEventListenerAdapter<Boolean>() {
                        @Override
                        public void afterCommit(TransactionData data, Boolean state, GraphDatabaseService database) {
                            copies.add(folder.resolve("killed" + copies.size()));
                            Ran.copy(home, copies.get(copies.size() - 1));
                        }
                    });
            IfcEditor.of(store.open().graph())
                    .apply(
                            "sample",
                            EditSheet.of(List.of(ENTRANCE), Map.of("Pset_DoorCommon.FireRating", "EI90"), List.of()));
        }

        Set<String> states = new HashSet<>();
        for (Path copy : copies) {
            try (LocalStore store = LocalStore.take(copy).orElseThrow()) {
                Graph graph = store.open().graph();
                ByteArrayOutputStream export = new ByteArrayOutputStream();
                IfcImporter.of(graph).export("sample", export);
                states.add(export.toString(UTF_8).contains("'EI90'") + " "
                        + IfcEditor.of(graph).edits("sample").size());
            }
        }
        assertThat(states).containsExactlyInAnyOrder("false 0", "true 1");
    }
}

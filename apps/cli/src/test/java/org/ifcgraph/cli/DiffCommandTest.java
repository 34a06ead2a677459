package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final Path MONDAY = Fixtures.ifc("revisions/monday.ifc");
    private static final Path FRIDAY = Fixtures.ifc("revisions/friday.ifc");

    @TempDir
    Path folder;

    @Test
    void twoFilesNeedNoStoreAndTheExitCodeIsAskedFor() throws IOException {
        Path store = folder.resolve("store");
        Path report = folder.resolve("changes.json");
        Ran ran = Ran.run("diff", MONDAY, FRIDAY, "--store", store, "--format", "json", "--report", report)
                .succeeded();
        assertThat(ran.json().findValuesAsText("change")).containsExactly("REMOVED", "CHANGED", "CHANGED", "CHANGED");
        assertThat(ran.json().get(1)).isEqualTo(new ObjectMapper().readTree("""
                {"change": "CHANGED", "GlobalId": "0Kiosk000000000000Door", "ifcType": "IfcDoor", "Name": "Tür", "details": [
                  {"aspect": "property", "name": "Pset_DoorCommon.FireRating", "old": "EI30", "new": "EI60"},
                  {"aspect": "placement", "name": "moved 0.75 m", "old": [0.5, 0, 0], "new": [1.25, 0, 0], "unit": "m"}]}
                """));
        assertThat(Files.readString(report)).isEqualTo(ran.out());
        assertThat(ran.err()).contains("Added: 0. Removed: 1. Changed: 3. Unchanged: 7.");
        assertThat(store).doesNotExist();

        assertThat(Ran.run("diff", MONDAY, FRIDAY, "--exit-code").code()).isEqualTo(3);
        assertThat(Ran.run("diff", MONDAY, MONDAY, "--exit-code", "--format", "json")
                        .succeeded()
                        .out())
                .isEqualToIgnoringWhitespace("[]");
    }

    @Test
    void aSideIsAStoredModelOrElseAFile() {
        Ran.onServer("import", MONDAY, "--model", "kiosk-monday", "--replace").succeeded();
        assertThat(Ran.onServer("diff", "kiosk-monday", FRIDAY, "--match", "content")
                        .succeeded()
                        .out())
                .isEqualTo(Ran.run("diff", MONDAY, FRIDAY).out());
        Ran.onServer("diff", "kiosk-mondy", FRIDAY).failed(1, "neither a stored model nor a file", "'kiosk-monday'");
        Ran.onServer("drop", "kiosk-monday").succeeded();
    }

    @Test
    void aReportThatCannotBeWrittenIsRefusedBeforeTheWork() {
        Ran.run("diff", MONDAY, FRIDAY, "--report", folder.resolve("model.ifc"))
                .failed(2, "must end in .html, .bcf, .bcfzip, .xlsx or .json");
        Ran.run("diff", MONDAY, FRIDAY, "--report", folder.resolve("none/a.html"))
                .failed(1, "Cannot write");
    }

    private Path named(String name) throws IOException {
        return Files.writeString(
                folder.resolve("named.ifc"),
                Files.readString(FRIDAY).replace("Canopy',$,'Canopy'", "Canopy',$,'" + name + "'"));
    }

    @Test
    void aModelsTextStaysText() throws IOException {
        Path named = named("=1+1\\X\\1B[2J");
        assertThat(Ran.run("diff", MONDAY, named).succeeded().out()).contains("Canopy -> =1+1\\u001b[2J");
        assertThat(Ran.run("diff", MONDAY, named, "--format", "csv").succeeded().out())
                .startsWith("change,GlobalId,ifcType,Name,aspect,detail,old,new,unit\n")
                .contains("REMOVED,0Kiosk0000000000Table2,IfcFurniture,Table 2,,,,,\n", "attribute,Name,Canopy,'=1+1");
    }

    @Test
    void changesGoIntoAWorkbookAndBcf() throws IOException {
        Ran.run("diff", MONDAY, FRIDAY, "--report", folder.resolve("a.xlsx"), "--report", folder.resolve("a.bcf"))
                .succeeded();
        assertThat(Archives.text(folder.resolve("a.xlsx"))).contains("By entity", "Pset_DoorCommon.FireRating", "EI60");
        assertThat(Archives.text(folder.resolve("a.bcf")))
                .contains("<Title>Removed on ", "Old: EI30. New: EI60.", "IfcGuid=\"0Kiosk000000000000Door\"");
    }
}

package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PairingTest {
    private final Revisions revisions;

    PairingTest(@TempDir Path folder) {
        revisions = new Revisions(folder);
    }

    /** Each column is a GlobalId as STEP text, a name, a description and its x. */
    private IfcFile columns(String... columns) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < columns.length; i++) {
            text.append("""
                    #N1=IFCCOLUMN(%s,$,'%s','%s',$,#N2,$,$,$);#N2=IFCLOCALPLACEMENT($,#N3);
                    #N3=IFCAXIS2PLACEMENT3D(#N4,$,$);#N4=IFCCARTESIANPOINT((%s,0.,0.));
                    """.replace("#N", "#" + (i + 1)).formatted((Object[]) columns[i].split(" ", -1)));
        }
        return revisions.file("IFC4", text.toString());
    }

    private static Differences byContent(IfcFile old, IfcFile recent) {
        return IfcDiff.of(old, recent).withMatch(IfcDiff.Match.CONTENT).compare();
    }

    @Test
    void whatRefersToAnObjectThatIsPairedByContentDoesNotChange() throws IOException {
        IfcFile renewed = revisions.kiosk("000Opening", "001Opening", "0TableType", "1TableType", "0Table1", "1Table1");
        assertThat(Revisions.lines(byContent(revisions.kiosk(), renewed)))
                .containsExactly(
                        "Table 1 | attribute GlobalId: 0Kiosk0000000000Table1 -> 0Kiosk0000000001Table1",
                        "Half-round table | attribute GlobalId: 0Kiosk0000000TableType -> 0Kiosk0000001TableType",
                        "Door opening | attribute GlobalId: 0Kiosk000000000Opening -> 0Kiosk000000001Opening");
        Differences plain = IfcDiff.of(revisions.kiosk(), renewed).compare();
        assertThat(plain.count(Change.Kind.ADDED)).isEqualTo(3);
        assertThat(plain.warnings())
                .singleElement()
                .asString()
                .startsWith("3 removed")
                .contains("--match content");
    }

    @Test
    void onlyAnUnambiguousMatchIsPaired() throws IOException {
        assertThat(Revisions.lines(byContent(
                        columns(
                                "'a' Twin x 1.",
                                "'b' Twin x 1.",
                                "'c' Moved x 2.",
                                "'d' Kept x 0.004999",
                                "'e' Kept x 4."),
                        columns("'f' Twin x 1.", "'g' Moved x 2.1", "'h' Kept y 4.", "'i' Kept x 0.005001"))))
                .containsExactly(
                        "Twin | ADDED",
                        "Twin | REMOVED",
                        "Twin | REMOVED",
                        "Kept | attribute GlobalId: e -> h",
                        "Kept | attribute Description: x -> y",
                        "Kept | attribute GlobalId: d -> i",
                        "Moved | attribute GlobalId: c -> g",
                        "Moved | placement moved 0.1 m: (2, 0, 0) m -> (2.1, 0, 0) m");
    }

    @Test
    void ofObjectsWithOneGlobalIdTheMostAlikeArePaired() throws IOException {
        Differences differences = IfcDiff.of(
                        columns("'a' A x 1.", "'a' A x 2.", "'a' A x 3.", "'a' B x 4.", "'a' C x 9."),
                        columns("'a' D x 4.", "'a' A y 3.", "'a' A x 2.000009", "'a' A x 1."))
                .compare();
        assertThat(Revisions.lines(differences))
                .containsExactly("C | REMOVED", "A | attribute Description: x -> y", "D | attribute Name: B -> D");
        assertThat(differences.unchanged()).isEqualTo(2);
        assertThat(differences.warnings())
                .hasSize(2)
                .allMatch(line -> line.contains("repeated GlobalIds: 1, such as a"));
    }

    @Test
    void objectsWithNoGlobalIdArePairedByContent() throws IOException {
        Differences differences = IfcDiff.of(
                        columns("$ A x 1.", "'' B x 2.", "$ C x 3."), columns("$ D x 3.", "$ B y 2.", "'' A x 1."))
                .compare();
        assertThat(Revisions.lines(differences))
                .containsExactly("D | ADDED", "C | REMOVED", "B | attribute Description: x -> y");
        assertThat(differences.warnings()).hasSize(2).allMatch(line -> line.contains("missing GlobalId: 3"));
    }

    @Test
    void aRenamedObjectIsPairedOnlyWhereNoOtherOfItsEntityIsNear() throws IOException {
        Differences found = byContent(
                columns("'a' Alone x 1.", "'b' Crowded x 5.", "'k' Kept x 5.2"),
                columns("'c' Renamed x 1.1", "'d' Other x 5.", "'k' Kept x 5.2"));
        assertThat(Revisions.lines(found))
                .contains("Renamed | attribute Name: Alone -> Renamed", "Other | ADDED", "Crowded | REMOVED");
    }

    @Test
    void objectsWithOneNameAndPlacementAreToldApartByTheirShapes(@TempDir Path folder) throws IOException {
        Path studio = Fixtures.ifc("studio.ifc");
        Path renewed = Files.writeString(
                folder.resolve("new.ifc"), Files.readString(studio).replace("=IFCWALL('", "=IFCWALL('n"));
        assertThat(byContent(IfcFile.read(studio), IfcFile.read(renewed)).counts())
                .containsExactly(new Differences.Count("IfcWall", 0, 0, 18));
    }

    @Test
    void aLargeMoveAndOneBesideAnotherOfItsNameAreNotPaired() throws IOException {
        assertThat(byContent(
                                columns("'a' Far x 1.", "'b' Row x 5."),
                                columns("'c' Far x 1.6", "'d' Row x 5.1", "'e' Row x 5.4"))
                        .count(Change.Kind.CHANGED))
                .isZero();
    }
}

package org.ifcgraph.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits from one file to another, which need no database. */
class SheetEditsTest {
    private static final String A = "0wallA0000000000000000";
    private static final String B = "0wallB0000000000000000";
    private static final String TYPE = "0type00000000000000000";

    /** The walls share a whole set, a property between two sets, a type and a material. */
    static final String MODEL = Fixtures.file("IFC4", """
            #1=IFCPROJECT('0project00000000000000',$,'P',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            /* kept as it is */
            #10=IFCWALL('0wallA0000000000000000',$,'A',$,$,$,$,'-1.004',$);
            #11=IFCWALL('0wallB0000000000000000',$,'B',$,$,$,$,$,$);
            #12=IFCWALLTYPE('0type00000000000000000',$,'T',$,$,(#40),$,$,$,.STANDARD.);
            #13=IFCRELDEFINESBYTYPE('0rel130000000000000000',$,$,$,(#10,#11),#12);
            #20=IFCPROPERTYSET('0set200000000000000000',$,'Shared',$,(#21,#22,#23,#24));
            #21=IFCPROPERTYSINGLEVALUE('Fire',$,IFCLABEL('F30'),$);
            #22=IFCPROPERTYSINGLEVALUE('Width',$,IFCPOSITIVELENGTHMEASURE(200.),$);
            #23=IFCPROPERTYSINGLEVALUE('Outside',$,IFCBOOLEAN(.F.),$);
            #24=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),#25);
            #25=IFCPROPERTYENUMERATION('States',(IFCLABEL('NEW'),IFCLABEL('OLD')),$);
            #26=IFCRELDEFINESBYPROPERTIES('0rel260000000000000000',$,$,$,(#10,#11),#20);
            #30=IFCPROPERTYSET('0set300000000000000000',$,'Own 1.0',$,(#21));
            #31=IFCRELDEFINESBYPROPERTIES('0rel310000000000000000',$,$,$,(#10),#30);
            #40=IFCPROPERTYSET('0set400000000000000000',$,'OfType',$,(#41));
            #41=IFCPROPERTYSINGLEVALUE('Layers',$,IFCINTEGER(3),$);
            #50=IFCMATERIAL('Brick',$,$);
            #51=IFCRELASSOCIATESMATERIAL('0rel510000000000000000',$,$,$,(#10,#11),#50);
            """);

    @TempDir
    Path folder;

    private Path in() throws IOException {
        return Files.writeString(folder.resolve("in.ifc"), MODEL);
    }

    private Path out() {
        return folder.resolve("out.ifc");
    }

    private EditResult edit(String csv) throws IOException {
        return IfcEditor.editFile(in(), EditSheet.read(Files.writeString(folder.resolve("sheet.csv"), csv)), out());
    }

    /** The values that differ in the output, which must be as valid as the input and have no orphan. */
    private Map<String, String> differences() throws IOException {
        IfcFile edited = IfcFile.read(out());
        assertThat(Snapshots.faults(edited)).isEqualTo(Snapshots.faults(IfcFile.read(in())));
        assertThat(Snapshots.orphans(edited)).isZero();
        Map<String, String> before = Snapshots.values(IfcFile.read(in()));
        Map<String, String> after = Snapshots.values(edited);
        before.keySet().forEach(key -> after.putIfAbsent(key, "gone"));
        after.entrySet().removeAll(before.entrySet());
        return after;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Shared.Fire                  | F90      | Shared.Fire     | F90     | IFCLABEL('F90')
            Own 1.0.Fire                 | 007      | Own 1.0.Fire    | 007     | IFCLABEL('007')
            Shared.Width [m]             | 0,25     | Shared.Width    | 250.0   | IFCPOSITIVELENGTHMEASURE(250.
            Shared.Width                 | 30 cm    | Shared.Width    | 300.0   | IFCPOSITIVELENGTHMEASURE(300.
            Shared.Width                 | 1.200,5  | Shared.Width    | 1200.5  | IFCPOSITIVELENGTHMEASURE(1200.5
            Shared.Outside               | yes      | Shared.Outside  | true    | IFCBOOLEAN(.T.)
            Shared.Status                | OLD      | Shared.Status   | OLD     | (IFCLABEL('OLD')),#25
            OfType.Layers                | 4        | OfType.Layers   | 4       | IFCINTEGER(4)
            Shared.New                   | TRUE     | Shared.New      | true    | IFCBOOLEAN(.T.)
            Fresh.Code [IfcIdentifier]   | 12       | Fresh.Code      | 12      | IFCIDENTIFIER('12')
            Fresh.Size                   | 2,5      | Fresh.Size      | 2.5     | IFCREAL(2.5)
            Qto_Wall.Height [m]          | 3        | Qto_Wall.Height | 3000.0  | IFCQUANTITYLENGTH('Height',$,$,3000.
            name                         | Wänd'    | Name            | Wänd'   | #10=IFCWALL(
            """)
    void oneCellChangesOneValueOfOneObject(String heading, String cell, String key, String value, String text)
            throws IOException {
        EditResult result =
                edit("\uFEFFDoor list\n\nGlobalId;" + heading + "\n;\n" + A + ";" + cell + "\n" + B + ";\n");

        assertThat(result.problems()).isEmpty();
        assertThat(result.changes())
                .singleElement()
                .extracting(EditResult.Change::key)
                .isEqualTo(key);
        assertThat(differences()).isEqualTo(Map.of(A + " " + key, value));
        assertThat(out()).content().contains(text, "/* kept as it is */");
    }

    @Test
    void theTypesGlobalIdChangesEveryObjectOfTheType() throws IOException {
        edit("GlobalId,OfType.Layers\n" + TYPE + ",5");

        assertThat(differences()).containsOnlyKeys(A + " OfType.Layers", B + " OfType.Layers", TYPE + " OfType.Layers");
    }

    @Test
    void removingValuesLeavesNoEmptySetAndNoOrphan() throws IOException {
        IfcEditor.editFile(
                in(), EditSheet.of(List.of(A, B), Map.of(), List.of("Own 1.0.Fire", "Shared.Status", "Tag")), out());

        assertThat(differences())
                .isEqualTo(Map.of(
                        A + " Own 1.0.Fire", "gone", A + " Shared.Status", "gone", B + " Shared.Status", "gone"));
        assertThat(out()).content().doesNotContain("Own 1.0", "IFCPROPERTYENUMERATION", "-1.004");
    }

    @Test
    void aHeadingInAnotherCaseCreatesNoSecondPropertyUnlessItNamesAType() throws IOException {
        assertThat(edit("GlobalId,SHARED.FIRE\n" + A + ",EI90\n").problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.cause()).contains("spells this key Shared.Fire"));
        assertThat(edit("GlobalId,SHARED.FIRE [IfcLabel]\n" + A + ",EI90\n").changes())
                .hasSize(1);
    }

    @Test
    void everyBadCellIsListedAndNothingIsWritten() throws IOException {
        EditResult result = edit("GlobalId,Shared.Width,Shared.Outside,Shared.Status,PredefinedType,Shared.Fire\n" + A
                + ",\"1,200\",perhaps,BROKEN,ROUND,fine\n" + B + ",-3\nunknown,1\n" + A + ",1\n");

        assertThat(result.problems())
                .map(problem -> problem.row() + " " + problem.column() + " " + problem.cause())
                .zipSatisfy(
                        List.of(
                                "2 Shared.Width .*ambiguous.*",
                                "2 Shared.Outside .*neither.*",
                                "2 Shared.Status .*NEW, OLD.*",
                                "2 PredefinedType .*IfcWallTypeEnum.*",
                                "3 Shared.Width .*greater than 0.*",
                                "4 GlobalId .*no object.*",
                                "5 GlobalId .*repeated from row 2.*"),
                        (actual, pattern) -> assertThat(actual).matches(pattern));
        assertThat(out()).doesNotExist();
    }

    @Test
    void aPathToASharedInstanceNeedsPermission() throws IOException {
        EditSheet sheet = EditSheet.of(List.of(A), Map.of("HasAssociations.RelatingMaterial.Name", "Stone"), List.of());

        assertThat(IfcEditor.editFile(in(), sheet, out()).problems())
                .singleElement()
                .extracting(EditResult.Problem::cause)
                .asString()
                .contains("2 objects", "--shared");
        assertThat(IfcEditor.editFile(in(), sheet.changingShared(), out()).problems())
                .isEmpty();
        assertThat(out()).hasContent(MODEL.replace("Brick", "Stone"));
    }

    @Test
    void theApostropheOfAGuardedCellIsNoChangeAndTheSameEditGivesTheSameFile() throws IOException {
        assertThat(edit("GlobalId,Tag,Shared.Width\n" + A + ",'-1.004,200").changes())
                .isEmpty();
        assertThat(out()).hasContent(MODEL);
        edit("GlobalId,Shared.Fire,Fresh.Key\n" + A + ",F60,x");
        String first = Files.readString(out());
        edit("GlobalId,Shared.Fire,Fresh.Key\n" + A + ",F60,x");
        assertThat(out()).hasContent(first);
    }

    @Test
    void aSheetThatCannotBeReadSaysWhy() throws IOException {
        Path bomb = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 200; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> EditSheet.read(bomb)).hasMessageContaining("200 MB");
        assertThatThrownBy(() -> edit("Name,Tag\nA,1")).hasMessageContaining("no column has the heading GlobalId");
        assertThatThrownBy(() -> edit("GlobalId,Tag\n" + A + ",\"open"))
                .isInstanceOf(IfcGraphException.class)
                .hasMessageContaining("cannot read this sheet");
        assertThatThrownBy(() -> EditSheet.read(Files.writeString(folder.resolve("text.xlsx"), "GlobalId")))
                .isInstanceOf(IfcGraphException.class);
    }
}

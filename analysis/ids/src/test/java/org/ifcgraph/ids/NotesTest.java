package org.ifcgraph.ids;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.ids.Cases.entity;
import static org.ifcgraph.ids.Cases.facet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that are valid and mislead their author. */
class NotesTest {
    private static Verdict check(Path folder, String applicability, String requirements) throws IOException {
        Path model = Cases.file(
                folder,
                "IFC4",
                Cases.root(1, "IFCWALLSTANDARDCASE", "'w'") + Cases.root(2, "IFCDOOR", "'d',$,$,$,$,$,2."));
        return Cases.rules(applicability, requirements)
                .check(IfcFile.read(model))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            escaped-slash | true |
            hyphen-in-class | true |
            anchors | false | ^ and $ are plain characters
            pattern-on-boolean | false | applies only to text
            never-applies | true | IFCELEMENT is abstract
            never-applies | true | 'IfcWall.*' matches no entity, since their names are in upper case
            """)
    void theSmallCasesHold(String name, boolean passes, String note) {
        Path cases = Fixtures.root().resolve("src-test-fixtures/ids/cases");
        List<Verdict> verdicts =
                Ids.read(cases.resolve(name + ".ids")).check(IfcFile.read(cases.resolve(name + ".ifc")));
        assertThat(verdicts).allMatch(verdict -> verdict.passed() == passes);
        String notes =
                verdicts.stream().flatMap(verdict -> verdict.notes().stream()).collect(joining());
        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IFCWALL | the model has 1 IFCWALLSTANDARDCASE
            ~pattern=IFC(BUILDING)?ELEMENT | IFCELEMENT are abstract
            ~pattern=ifcdoor | upper case
            ~pattern=DOOR | matches no entity of IFC4
            ~pattern=^IFCDOOR | plain characters
            """)
    void theCauseOfApplyingToNothingIsNamed(String name, String note, @TempDir Path folder) throws IOException {
        assertThat(check(folder, entity(name), "").notes()).anyMatch(each -> each.contains(note));
    }

    @Test
    void aPatternOnANumberIsNotedWhereverItStands(@TempDir Path folder) throws IOException {
        String height = facet("attribute", "name", "OverallHeight", "value", "~pattern=2.*");
        assertThat(check(folder, entity("IFCDOOR") + height, "").notes())
                .anyMatch(note -> note.contains("only to text"));
        assertThat(check(
                                folder,
                                entity("IFCDOOR"),
                                height.replace("<attribute>", "<attribute cardinality='prohibited'>"))
                        .notes())
                .singleElement()
                .asString()
                .contains("only to text");
        assertThat(check(folder, entity("IFCDOOR"), facet("attribute", "name", "Name", "value", "~pattern=[^$]|\\$"))
                        .notes())
                .isEmpty();
    }
}

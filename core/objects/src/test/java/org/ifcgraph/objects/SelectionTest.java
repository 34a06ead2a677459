package org.ifcgraph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ElementLookup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectionTest {
    private static final String HEATING = """
        #1=IFCFLOWTERMINAL('t1',$,'Radiator',$,$,$,$,$);
        #2=IFCFLOWTERMINAL('t2',$,'Untyped',$,$,$,$,$);
        #3=IFCENERGYCONVERSIONDEVICE('t3',$,'Radiator',$,$,$,$,$);
        #4=IFCSPACEHEATERTYPE('y4',$,'Panel',$,$,$,$,$,$,.PANELRADIATOR.);
        #5=IFCRELDEFINESBYTYPE('r5',$,$,$,(#3),#4);
        #6=IFCWALLSTANDARDCASE('w6',$,'Fire wall',$,$,$,$,$);
        #7=IFCWALL('w7',$,'Partition',$,$,$,$,$);
        #8=IFCOPENINGELEMENT('o8',$,$,$,$,$,$,$);
        #9=IFCSPACE('s9',$,'7',$,$,$,$,'Partition',.ELEMENT.,.INTERNAL.,$);
        """;

    private static ModelSource stored;
    private static ModelSource other;
    private static ModelSource file;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        stored = ModelSource.of(Stores.BOLT, Stores.load("selection", "IFC2X3", HEATING));
        other = ModelSource.of(
                Stores.BOLT, Stores.load("selection-other", "IFC4", "#1=IFCSPACEHEATER('h1',$,'Heater',$,$,$,$,$,$);"));
        file = IfcFile.read(Files.writeString(folder.resolve("selection.ifc"), Fixtures.file("IFC2X3", HEATING)));
    }

    private static long[] ids(Selection selection, ModelSource source) {
        return selection.select(List.of(source)).stepIds(source.model().name());
    }

    private static long[] ids(String text) {
        return ids(Selection.parse(text), stored);
    }

    private static String whyEmpty(String text) {
        return Selection.parse(text).select(List.of(stored)).whyEmpty().orElseThrow();
    }

    @Test
    void entityNamesSelectTheSameInAFileAndInAStore() {
        for (ModelSource source : List.of(stored, file)) {
            assertThat(ids(Selection.parse(" ifcwall, IfcWallStandardCase,IfcFlowTerminal"), source))
                    .containsExactly(1, 2, 6, 7);
            assertThat(ids(Selection.parse("IfcSpaceHeater"), source)).containsExactly(3);
            assertThat(ids(Selection.parse("IfcElement"), source)).contains(8);
            assertThat(ids(Selection.parse("IfcElement").withoutOpenings(), source))
                    .containsExactly(1, 2, 3, 6, 7);
            assertThat(ids(Selection.parse("IfcOpeningElement").withoutOpenings(), source))
                    .containsExactly(8);
        }
    }

    @Test
    void oneNameServesSeveralEditions() {
        Selected heaters = Selection.parse("IfcSpaceHeater").select(List.of(stored, other));
        assertThat(heaters.stepIds("selection")).containsExactly(3);
        assertThat(heaters.stepIds("selection-other")).containsExactly(1);
        assertThat(ids("IfcWall,IfcChimney")).containsExactly(6, 7);
    }

    @Test
    void aStatementSelectsTheNodesThatItReturnsInTheGivenModels() {
        assertThat(ids("MATCH (w:IfcWall) WHERE w.Name STARTS WITH 'Fire' RETURN w"))
                .containsExactly(6);
        assertThat(ids("MATCH (w:IfcWall {model: $model}) RETURN collect(w)")).containsExactly(6, 7);
        assertThat(ids(
                        Selection.parse("MATCH (w:IfcWall {Name: $name}) RETURN w")
                                .withParameters(Map.of("name", "Partition")),
                        stored))
                .containsExactly(7);
    }

    @Test
    void aNamedQuerySelectsTheInstancesOfItsRows() {
        assertThat(ids("@unclassified-elements")).contains(1, 2, 3, 6, 7).doesNotContain(4, 5, 9);
    }

    @Test
    void anEmptySelectionHasAReason() {
        assertThat(whyEmpty("IfcLamp")).contains("has no IfcLamp", "IfcFlowTerminal", "IfcLampType");
        assertThat(whyEmpty("MATCH (w:IfcWall {model: $model}) RETURN w.Name")).contains("must return nodes");
        assertThat(whyEmpty("MATCH (h:IfcSpaceHeater {model: 'selection-other'}) RETURN h"))
                .contains("other models: selection-other");
        assertThat(whyEmpty("MATCH (h:IfcDoor {model: $model}) RETURN h")).contains("no rows");
    }

    @Test
    void badSelectionsAreRefused() {
        assertThatThrownBy(() -> ids("IfcWall,IfcDor")).hasMessageContaining("Did you mean IfcDoor?");
        assertThatThrownBy(() -> ids(" , ")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> ids("@nothing")).hasMessageContaining("no query named");
        assertThatThrownBy(() -> ids(Selection.parse("MATCH (w) RETURN w"), file))
                .hasMessageContaining("needs a database");
        assertThatThrownBy(() -> ids("MATCH (w:IfcWall {model: $model}) SET w.Name = 'x' RETURN w"))
                .hasMessageContaining("may only read");
        assertThat(ids("MATCH (w:IfcWall {model: $model, Name: 'x'}) RETURN w")).isEmpty();
    }

    @Test
    void anElementIsFoundByGlobalIdStepIdOrName() {
        try (Instances instances = Openable.open(file)) {
            assertThat(Stream.of("w6", "#7", "7", "6", "fire WALL", "Partition")
                            .map(text -> ElementLookup.find(instances, text).stepId()))
                    .containsExactly(6L, 7L, 9L, 6L, 6L, 9L);
            assertThatThrownBy(() -> ElementLookup.find(instances, "Radiator")).hasMessageContainingAll("t1", "t3");
            assertThatThrownBy(() -> ElementLookup.find(instances, "Roof")).hasMessageContaining("no space or element");
        }
    }
}

package org.ifcgraph.importer.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.instances.shared.StoredText;
import org.ifcgraph.instances.shared.edit.Patch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckoutTest {
    private static final Graph GRAPH = Graph.of(TestNeo4j.driver());

    @Test
    void aPatchThatGoesThroughAnExportGivesTheSameModel(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("line.ifc"),
                Fixtures.file(
                        "IFC4",
                        "#1=IFCCARTESIANPOINT((0.,0.));\n#2=IFCCARTESIANPOINT((1.,0.));\n#3=IFCPOLYLINE((#1,#2));"));
        Patch patch = Patch.none();
        patch.removed().add(2L);
        patch.written().put(3L, line("IfcPolyline", "((#4,#1))"));
        patch.written().put(4L, line("IfcCartesianPoint", "((2.,2.))"));
        patch.written().put(5L, line("IfcStyledItem", "(#3,$,'new')"));

        try (Checkout direct = checkout(file, "checkout-direct");
                Checkout exported = checkout(file, "checkout-exported")) {
            assertThat(direct.firstFreeId()).isEqualTo(4);
            direct.commit(patch, 4, "", ImportListener.NONE);
            exported.replaceByExport(patch, "", ImportListener.NONE);
        }

        assertThat(dump("checkout-direct"))
                .anyMatch(line -> line.contains("StyledByItem"))
                .isEqualTo(dump("checkout-exported"));
        assertThat(Catalog.require(GRAPH, "checkout-direct").checksum())
                .isNotEmpty()
                .isEqualTo(Catalog.require(GRAPH, "checkout-exported").checksum());
    }

    private static Checkout checkout(Path file, String model) {
        IfcImporter.of(GRAPH).load(file, ImportOptions.defaults().withModel(model));
        return new Checkout(GRAPH, Catalog.require(GRAPH, model), any -> Patch.none());
    }

    private static Patch.Line line(String entity, String values) {
        return new Patch.Line(
                entity, ((StepValue.Items) StoredText.parse(values).orElseThrow()).members());
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model).stream()
                .map(line -> line.replaceAll("loadId: \\d+", ""))
                .toList();
    }
}

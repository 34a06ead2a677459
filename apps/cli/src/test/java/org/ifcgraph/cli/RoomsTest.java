package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on shapes. The manual's pages run their usual cases. */
class RoomsTest {
    private static final Path HOUSE = Fixtures.shapes("house.ifc");

    @Test
    void withNoRouteThereAreNoRowsAndAReason() throws IOException {
        Ran none = Ran.run("route", "Office", "Landing", "--step-free", "--file", HOUSE, "--format=json");
        none.failed(3, "has steps");
        assertThat(none.json()).isEmpty();
        Ran.run("route", "Office", "--file", HOUSE).failed(2, "FROM and TO");
        assertThat(Ran.run("route", "--to-exit", "--file", HOUSE, "--format=json")
                        .succeeded()
                        .json()
                        .findValuesAsText("exitName"))
                .hasSize(9)
                .contains("Entrance");
    }

    @Test
    void aModelWithoutGeometrySaysSo() {
        assertThat(Ran.run("shapes", "--file", Fixtures.ifc("encodings.ifc"), "--of=IfcSlab")
                        .succeeded()
                        .err())
                .contains("has no IfcSlab");
    }

    @Test
    void aStoreThatIsWrittenAnewKeepsTheLinksBetweenModelsAndTheIndex(@TempDir Path folder) throws IOException {
        Map<String, String> anew = Map.of("IFCGRAPH_REBUILD", "always");
        String store = "--store=" + folder.resolve("store");
        Ran.run("import", HOUSE, Fixtures.shapes("services.ifc"), "--enrich", "--shapes", store)
                .succeeded();
        Ran.run("enrich", "--model=services", "--spaces-from=house", store).succeeded();
        Ran.in(anew, 0, "import", HOUSE, "--replace", "--force", store).succeeded();
        assertThat(Ran.run(
                                "query",
                                "MATCH (e:IfcProduct)-[:inSpace]->(:IfcSpace {Name: 'Office'}) USING POINT INDEX e:IfcProduct(boxMin) WHERE point.withinBBox(e.boxMin, point({x: 0, y: 0, z: 0}), point({x: 4, y: 9, z: 3})) RETURN e.Name AS name",
                                "--format=json",
                                store)
                        .succeeded()
                        .json()
                        .findValuesAsText("name"))
                .containsExactlyInAnyOrder("Desk", "Diffuser", "Duct");
        Ran.in(anew, 0, "drop", "house", store).succeeded();
    }
}

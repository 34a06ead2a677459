package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts from shapes, as the engine's writer and as Bolt store them. */
class ShortcutsTest {
    private static final Path HOUSE = Fixtures.shapes("house.ifc");
    private static final Graph BOLT = Graph.of(TestNeo4j.driver());

    private static IfcImporter importer(String way) {
        return IfcImporter.of(way.equals("bolt") ? BOLT : new EngineGraph(TestNeo4j.embedded()));
    }

    private static ImportOptions as(String model) {
        return ImportOptions.defaults().withModel(model).withReplace(true);
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model).stream()
                .map(line -> line.replaceAll("loadId: '[^']*'", ""))
                .toList();
    }

    private static List<Object> column(String cypher, String model) {
        return BOLT.read(Statement.of(cypher).with("model", model)).stream()
                .map(row -> row.values().get(0))
                .toList();
    }

    private static String exported(IfcImporter importer, String model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        importer.export(model, out);
        return out.toString(java.nio.charset.StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "bolt"})
    void theyAreTheSameHoweverTheyAreWrittenAndLeaveNoTrace(String way) throws IOException {
        IfcImporter importer = importer(way);
        String model = "shaped-house-" + way;
        importer.load(HOUSE, as(model));
        List<String> plain = dump(model);
        String file = exported(importer, model);
        importer.enrich(model);
        assertThat(String.join("", dump(model))).doesNotContain("boxMin", "inSpace", "shapeShortcuts");

        importer.enrichWithShapes(model);
        importer("engine").load(HOUSE, as(model + "-at-once").withEnrich(true).withShapes(true));
        assertThat(dump(model)).isEqualTo(dump(model + "-at-once"));
        assertThat(BOLT.model(model).enrichedWithShapes()).isTrue();
        assertThat(column(
                        "MATCH (e:IfcFurniture {model: $model}) WHERE point.withinBBox(e.boxMin, point({x: 0, y: 0, z: 0}), point({x: 4, y: 9, z: 1})) RETURN e.Name",
                        model))
                .containsExactly("Desk");
        assertThat(column(
                        "MATCH (:IfcSpace {model: $model})-[r:leadsTo {via: 'DOOR'}]->(), (d {model: $model, stepId: r.through}) WHERE r.width < 0.8 AND r.at.z = 0 RETURN d.Name",
                        model))
                .containsExactly("Narrow door");
        assertThat(exported(importer, model)).isEqualTo(file);

        importer.enrich(model);
        assertThat(dump(model)).isEqualTo(dump(model + "-at-once"));
        importer.removeShortcuts(model);
        assertThat(dump(model)).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "bolt"})
    void linksBetweenModelsFollowEitherAndBlockNoDrop(String way, @TempDir Path folder) throws IOException {
        IfcImporter importer = importer(way);
        String house = "linked-house-" + way;
        String services = "linked-services-" + way;
        String rooms = "MATCH (:IfcAirTerminal {model: $model})-[:inSpace]->(s) RETURN s.Name";
        importer.load(HOUSE, as(house));
        importer.load(Fixtures.shapes("services.ifc"), as(services));
        importer.enrichWithShapes(services, List.of(house), ImportListener.NONE);
        assertThat(column(rooms, services)).containsExactly("Office");

        assertThat(importer.load(Related.moved("house.ifc", folder, "-4.2,0.,0.", "1.,0.,0.", ""), as(house))
                        .warnings())
                .isEmpty();
        assertThat(column(rooms, services)).containsExactly("Store");
        importer.load(Related.moved("services.ifc", folder, "-4200.,0.,0.", "1.,0.,0.", ""), as(services));
        assertThat(column(rooms, services)).containsExactly("Office");
        importer.load(HOUSE, as(house).withForce(true));
        assertThat(column(rooms, services)).isEmpty();
        importer.load(Fixtures.shapes("services.ifc"), as(services).withForce(true));
        assertThat(column(rooms, services)).containsExactly("Office");

        importer.drop(house);
        assertThat(column(rooms, services)).isEmpty();
        importer.load(HOUSE, as(house));
        assertThat(column(rooms, services)).containsExactly("Office");
        importer.drop(services);
        assertThat(column("MATCH (:IfcSpace {model: $model})<-[r:inSpace]-() RETURN count(r)", house))
                .containsExactly(0L);
    }
}

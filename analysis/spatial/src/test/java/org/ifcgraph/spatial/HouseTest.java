package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HouseTest {
    private static final String MAP =
            "#9000=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#9002);#9002=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#9001=IFCMAPCONVERSION(#7,#9000,%s);";

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(text -> texts.add(text.asText()));
        return texts;
    }

    private static void holdsAllThatIsKnown(Path house, Path services) throws IOException {
        JsonNode known =
                new ObjectMapper().readTree(Fixtures.shapes("house.json").toFile());
        Related own = Related.of(house);
        Related across = new Related(IfcSpatial.of(IfcFile.read(services)).relationsTo(IfcFile.read(house)));
        List<String> ways = new ArrayList<>();
        known.get("leadsTo").forEach(way -> ways.add(String.join(" ", texts(way))));
        assertThat(own.ways()).containsExactlyInAnyOrderElementsOf(ways);
        List<List<String>> pairs = new ArrayList<>();
        known.get("adjacentTo").forEach(pair -> pairs.add(texts(pair)));
        assertThat(own.all(Relation.AdjacentTo.class)).map(Related::ends).containsExactlyInAnyOrderElementsOf(pairs);
        Map.of(
                        "opensTo",
                        Relation.OpensTo.class,
                        "facesSpace",
                        Relation.FacesSpace.class,
                        "inSpace",
                        Relation.InSpace.class,
                        "spansStorey",
                        Relation.SpansStorey.class)
                .forEach((type, kind) -> known.get(type)
                        .properties()
                        .forEach(entry -> assertThat(Stream.of(own, across)
                                        .flatMap(each -> each.from(entry.getKey(), kind).stream()))
                                .as(type + " " + entry.getKey())
                                .containsExactlyElementsOf(texts(entry.getValue()))));
        assertThat(IfcRoutes.of(IfcFile.read(house))
                        .between("Entrance", "Hall door")
                        .metres())
                .hasValueCloseTo(known.get("metres from Entrance to Hall door").asDouble(), withinPercentage(1));
    }

    @Test
    void allThatIsKnownHolds() throws IOException {
        holdsAllThatIsKnown(Fixtures.shapes("house.ifc"), Fixtures.shapes("services.ifc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.,1.,0.", "1.,1.,0.", "-0.83,0.31,0."})
    void alsoTurnedAndFarFromTheOrigin(String heading, @TempDir Path folder) throws IOException {
        holdsAllThatIsKnown(
                Related.moved("house.ifc", folder, "512345.6,5412345.7,310.", heading, ""),
                Related.moved("services.ifc", folder, "512345600.,5412345700.,310000.", heading, ""));
    }

    @Test
    void mapConversionsToOneSystemAreApplied(@TempDir Path folder) throws IOException {
        holdsAllThatIsKnown(
                Related.moved(
                        "house.ifc", folder, "0.,0.,0.", "1.,0.,0.", MAP.formatted("500000.,5400000.,300.,0.,1.,$")),
                Related.moved(
                        "services.ifc",
                        folder,
                        "70000.,0.,1000.",
                        "0.,1.,0.",
                        MAP.formatted("499930.,5400000.,299.,1.,0.,0.001")));
    }

    @Test
    void modelsThatDoNotOverlapAreNamedWithTheirBoxes(@TempDir Path folder) throws IOException {
        Relations found = IfcSpatial.of(
                        IfcFile.read(Related.moved("services.ifc", folder, "900000.,0.,0.", "1.,0.,0.", "")))
                .relationsTo(IfcFile.read(Fixtures.shapes("house.ifc")));
        assertThat(found.all()).isEmpty();
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .contains("do not overlap", "(895.0, ", "'house' from (0.0, 0.0, 0.0)");
    }

    @Test
    void aSpaceAboveIsPointedAtAndTheMainSpaceIsMarked() {
        assertThat(Related.of(Fixtures.shapes("house.ifc")).all(Relation.AdjacentTo.class))
                .filteredOn(Relation.AdjacentTo::vertical)
                .extracting(up -> up.from().label(), up -> up.to().label())
                .containsExactly(tuple("Office", "Attic"));
        assertThat(new Related(IfcSpatial.of(IfcFile.read(Fixtures.shapes("services.ifc")))
                                .relationsTo(IfcFile.read(Fixtures.shapes("house.ifc"))))
                        .all(Relation.InSpace.class))
                .extracting(
                        in -> in.from().label(),
                        in -> in.to().label(),
                        Relation.InSpace::main,
                        in -> in.distance().isPresent())
                .containsExactly(
                        tuple("Diffuser", "Office", true, false),
                        tuple("Duct", "Office", true, false),
                        tuple("Duct", "Store", false, false),
                        tuple("Socket", "Store", true, true));
    }
}

package org.ifcgraph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.objects.Stores.ask;
import static org.ifcgraph.objects.Stores.export;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The writing of shortcuts, over Bolt and on the engine. */
class EnrichTest {
    private static final ImportOptions REPLACE = ImportOptions.defaults().withReplace(true);
    private static final String DOOR = "MATCH (d:IfcInstance {model: $model, stepId: 130}) ";
    private static final String STOREY = "MATCH (s:IfcInstance {model: $model, stepId: 34}) ";

    enum Way {
        BOLT,
        ENGINE;

        IfcImporter importer() {
            return IfcImporter.of(this == BOLT ? Stores.BOLT : Stores.LOCAL);
        }

        String load(String stem, ImportOptions options) {
            return importer()
                    .load(Fixtures.sample(), options.withModel(stem + "-" + this))
                    .model();
        }
    }

    @ParameterizedTest
    @EnumSource
    void enrichAnswersInOneHopAndRemoveGivesBackThePlainGraph(Way way) throws IOException {
        String model = way.load("plain", REPLACE);
        List<String> plain = dump(model);
        String export = export(model);

        EnrichReport written = way.importer().enrich(model);

        assertThat(
                        ask(
                                model,
                                "MATCH (d:IfcDoor {model: $model})-[:onStorey]->(s) WHERE d.`Pset_DoorCommon.FireRating` = 'EI30' WITH s.Name AS storey, count(d) AS doors RETURN [storey, doors]"))
                .isEqualTo(List.of("Ground floor", 1L));
        assertThat(ask(model, "MATCH (:IfcInstance {model: $model})-[r {derived: true}]->() RETURN count(r)"))
                .isEqualTo(written.relationships());
        assertThat(Stores.BOLT.model(model).enriched()).isTrue();
        assertThat(export(model)).isEqualTo(export);
        assertThat(dump(way.load("at-once", REPLACE.withEnrich(true)))).isEqualTo(dump(model));

        List<String> enriched = dump(model);
        Way other = way == Way.BOLT ? Way.ENGINE : Way.BOLT;
        other.importer().enrich(model);
        assertThat(dump(model)).isEqualTo(enriched);

        EnrichReport removed = other.importer().removeShortcuts(model);

        assertThat(dump(model)).isEqualTo(plain);
        assertThat(List.of(removed.nodes(), removed.properties(), removed.relationships()))
                .containsExactly(written.nodes(), written.properties(), written.relationships());
    }

    @ParameterizedTest
    @EnumSource
    void whatAUserMadeBeforeOrAfterIsNeverOverwrittenOrRemoved(Way way) {
        String model = way.load("mine", REPLACE);
        String after = DOOR + STOREY
                + "SET d.`Pset_DoorCommon.FireRating` = 'mine', d.`My.Key` = [1, 2] CREATE (d)-[:partOf]->(s) RETURN 1";
        String twin = way.load("mine-twin", REPLACE);
        for (String each : List.of(model, twin)) {
            ask(
                    each,
                    DOOR + STOREY
                            + "SET d.origin = 'Sweden' CREATE (d)-[:onStorey]->(s), (d)-[:inGroup {derived: true}]->(s) RETURN 1");
        }
        ask(twin, after);

        assertThat(way.importer().enrich(model).warnings())
                .singleElement()
                .asString()
                .contains("left as they are: 1.");
        ask(model, after);
        way.importer().enrich(model);

        assertThat(
                        ask(
                                model,
                                DOOR
                                        + "RETURN [d.origin, d.`Pset_DoorCommon.FireRating`, d.predefinedType, COUNT { (d)-[:onStorey]->() }]"))
                .isEqualTo(List.of("Sweden", "mine", "DOOR", 2L));
        way.importer().removeShortcuts(model);
        assertThat(dump(model)).isEqualTo(dump(twin));
    }

    @ParameterizedTest
    @EnumSource
    void runningItAgainRefreshesItAfterEdits(Way way) {
        String stale = way.load("stale", REPLACE.withEnrich(true));
        String anew = way.load("anew", REPLACE);
        for (String model : List.of(stale, anew)) {
            ask(model, "MATCH (p:IfcInstance {model: $model, stepId: 233}) SET p.NominalValue = 'EI90' RETURN 1");
            ask(model, "MATCH (p:IfcInstance {model: $model, stepId: 201}) SET p.Name = 'Renamed' RETURN 1");
            ask(model, "MATCH (r:IfcRelContainedInSpatialStructure {model: $model}) DETACH DELETE r RETURN count(*)");
            ask(
                    model,
                    "MATCH (n:IfcInstance {model: $model, stepId: 131}) REMOVE n:IfcObjectDefinition:IfcObject RETURN 1");
            way.importer().enrich(model);
        }

        assertThat(ask(stale, DOOR + "RETURN [d.`Pset_DoorCommon.FireRating`, COUNT { (d)-[:containedIn]->() }]"))
                .isEqualTo(List.of("EI90", 0L));
        assertThat(dump(stale)).isEqualTo(dump(anew));
    }

    @ParameterizedTest
    @EnumSource
    void replaceKeepsAModelEnrichedAndCarriesOnlyTheUsersLinks(Way way) {
        String model = way.load("kept", REPLACE);
        ImportReport unchanged =
                way.importer().load(Fixtures.sample(), REPLACE.withModel(model).withEnrich(true));
        assertThat(unchanged.status()).isEqualTo(ImportReport.Status.UNCHANGED);
        assertThat(unchanged.shortcuts()).isPresent();
        ask(
                model,
                DOOR + STOREY
                        + "MATCH (d)-[r:hostedBy|containedIn]->() SET r.note = 1 WITH DISTINCT d, s CREATE (d)-[:onStorey {by: 'me'}]->(s) RETURN 1");
        List<String> before = dump(model);

        way.load("kept", REPLACE.withForce(true));
        assertThat(Stores.BOLT.model(model).enriched()).isTrue();
        way.importer().enrich(model);

        assertThat(dump(model).stream().filter(line -> line.endsWith("true]")))
                .isEqualTo(
                        before.stream().filter(line -> line.endsWith("true]")).toList());
        assertThatThrownBy(() -> way.importer().drop(model)).hasMessageContaining("lose 3 relationships");
        way.importer().drop(way.load("dropped", REPLACE.withEnrich(true)));
    }

    @ParameterizedTest
    @EnumSource
    void aRunThatIsCutShortIsNotClaimedAndTheNextFinishesIt(Way way) {
        int walls = 2200;
        String model = Stores.load(
                "cut-" + way,
                "IFC4",
                IntStream.rangeClosed(1, walls)
                        .mapToObj("#%d=IFCWALL('%<d',$,$,$,$,$,$,$,.SHEAR.);"::formatted)
                        .collect(Collectors.joining()));
        String count = "MATCH (w:IfcWall {model: $model}) RETURN count(w.predefinedType)";

        assertThatThrownBy(() -> way.importer().enrich(model, (subject, phase, fraction) -> {
                    if (fraction > 0.95) {
                        assertThatThrownBy(() -> way.importer().drop(model)).hasMessageContaining("Another job");
                        throw new IllegalStateException("cut");
                    }
                }))
                .hasMessage("cut");
        assertThat((Long) ask(model, count)).isBetween(1L, walls - 1L);
        assertThat(Stores.BOLT.model(model).enriched()).isFalse();

        way.importer().enrich(model);

        assertThat(ask(model, count)).isEqualTo((long) walls);
        assertThat(Stores.BOLT.model(model).enriched()).isTrue();
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model);
    }
}

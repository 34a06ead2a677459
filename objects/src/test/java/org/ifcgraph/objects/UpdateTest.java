package org.ifcgraph.objects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.objects.Stores.ask;
import static org.ifcgraph.objects.Stores.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.kernel.FingerprintFiles;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** A replace that writes only what changed gives the graph of a fresh import. It is here since it needs the shortcuts' rules. */
class UpdateTest {
    private static final ImportOptions REPLACE = ImportOptions.defaults().withReplace(true);

    @TempDir
    Path folder;

    enum Route {
        BOLT,
        ENGINE,
        /** It keeps fingerprints beside the store. */
        OWN_STORE;

        GraphDestination destination() {
            return switch (this) {
                case BOLT -> new GraphDestination(Stores.BOLT);
                case ENGINE -> new GraphDestination(Stores.LOCAL);
                case OWN_STORE -> GraphDestination.unshared(new EngineGraph(TestNeo4j.embedded()));
            };
        }
    }

    private ImportReport load(Route route, String model, byte[] text, ImportOptions options) throws IOException {
        Path file = Files.write(folder.resolve("model.ifc"), text);
        ImportReport report = new ImportRun(route.destination(), options.withModel(model), ImportListener.NONE)
                .run(List.of(Input.of(file)))
                .get(0);
        assertThat(report.failure()).isEmpty();
        return report;
    }

    private void assertFresh(String model, byte[] text, ImportOptions options) throws IOException {
        load(Route.ENGINE, "fresh twin", text, options.withForce(true));
        List<String> updated = dump(model);
        List<String> fresh = dump("fresh twin");
        assertThat(without(updated, fresh))
                .as("only in the updated model; a fresh one has %s", without(fresh, updated))
                .isEmpty();
        assertThat(updated.size()).as("it lacks %s", without(fresh, updated)).isEqualTo(fresh.size());
        assertThat(export(model)).isEqualTo(export("fresh twin"));
    }

    private static List<String> without(List<String> all, List<String> some) {
        Set<String> others = new HashSet<>(some);
        return all.stream().filter(line -> !others.contains(line)).toList();
    }

    private void revise(Route route, Path file, int rounds, boolean enrich) throws IOException {
        String model = "revised " + route + " " + file.getFileName() + " " + enrich;
        ImportOptions options = REPLACE.withEnrich(enrich);
        load(route, model, Files.readAllBytes(file), options);
        RandomRevision revision = new RandomRevision(export(model), Fuzz.seed() + model.hashCode());
        for (int round = 0; round < Fuzz.rounds(rounds); round++) {
            for (int edits = round % 3 * 2; edits > 0; edits--) {
                Stores.BOLT.write(Statement.of(revision.cypher()).with("model", model));
            }
            // The second follows the first with no write between them.
            for (int replace = 0; replace < 2; replace++) {
                revision.edit();
                ReplaceReport how = load(route, model, revision.text(), REPLACE)
                        .replacement()
                        .orElseThrow();
                assertThat(how.reason()).isEmpty();
                assertThat(how.lost()).isEmpty();
            }
            assertFresh(model, revision.text(), options);
            IfcImporter.of(Stores.LOCAL).drop("fresh twin");
        }
        IfcImporter.of(Stores.LOCAL).drop(model);
    }

    @ParameterizedTest
    @EnumSource
    void randomRevisionsOfAnEditedGraphGiveAFreshImport(Route route) throws IOException {
        revise(route, Fixtures.sample(), 4, true);
        revise(route, Fixtures.ifc("queries/ifc2x3.ifc"), 3, false);
    }

    @ParameterizedTest
    @CsvSource({"BOLT, IfcOpenHouse_IFC4.ifc", "OWN_STORE, Tekla_IFC_Model.ifc", "ENGINE, Building-Hvac.ifc"})
    void soDoThoseOfRealModels(Route route, String name) throws IOException {
        revise(route, Fixtures.shared("corpus/" + name), 2, true);
    }

    @ParameterizedTest
    @EnumSource
    void soDoOtherOptionsAndAnotherEdition(Route route) throws IOException {
        String model = "options " + route;
        byte[] text = Files.readAllBytes(Fixtures.sample());
        load(route, model, text, REPLACE);

        for (ImportOptions options :
                List.of(REPLACE.withGeometry(false), REPLACE.withSchema("IFC4X3"), REPLACE.withEnrich(true))) {
            assertThat(load(route, model, text, options)
                            .replacement()
                            .orElseThrow()
                            .reason())
                    .isEmpty();
            assertFresh(model, text, options);
        }
        IfcImporter.of(Stores.LOCAL).drop("fresh twin");
    }

    @ParameterizedTest
    @EnumSource
    void itCountsWhatItWroteAndKeepsElementIdsAndWhatIsTheUsers(Route route) throws IOException {
        String model = "counted " + route;
        String text = Files.readString(Fixtures.sample());
        load(route, model, text.replace("DATA;", "DATA;#9000=IFCVERTEX();").getBytes(UTF_8), REPLACE.withEnrich(true));
        String door = "MATCH (d:IfcDoor {model: $model, stepId: 130}) ";
        ask(
                model,
                door
                        + "MATCH (d)-[r:ObjectPlacement]->() SET r.note = 1, d:Inspected, d.`My.Key` = 2, d.`Pset_DoorCommon.FireRating` = 'mine' RETURN 1");
        String ids =
                "MATCH (n:IfcInstance {model: $model}) WHERE n.stepId < 9000 WITH n ORDER BY n.stepId RETURN collect(elementId(n))";
        Object before = ask(model, ids);

        ReplaceReport how = load(
                        route,
                        model,
                        text.replace("DATA;", "DATA;#9001=IFCVERTEX();#9002=IFCVERTEX();")
                                .replace("'EI30'", "'EI90'")
                                .getBytes(UTF_8),
                        REPLACE)
                .replacement()
                .orElseThrow();

        assertThat(List.of(how.way(), how.added(), how.changed(), how.removed()))
                .containsExactly(ReplaceReport.Way.CHANGES, 2L, 1L, 1L);
        assertThat(how.lost())
                .extracting(ReplaceReport.Lost::properties)
                .containsExactly(Map.of("Pset_DoorCommon.FireRating", "mine"));
        assertThat(ask(model, ids)).isEqualTo(before);
        assertThat(
                        ask(
                                model,
                                door
                                        + "RETURN [d:Inspected, d.`My.Key`, d.`Pset_DoorCommon.FireRating`, [(d)-[r:ObjectPlacement]->() | r.note]]"))
                .isEqualTo(List.of(true, 2L, "EI90", List.of(1L)));
    }

    @Test
    void fingerprintsThatAreKeptNeverHideAUsersDataOrTheirOwnDamage() throws IOException {
        String model = "kept prints";
        RandomRevision revision = new RandomRevision(export(Stores.load(Fixtures.sample())), 1);
        String text = new String(revision.text(), UTF_8);
        load(Route.OWN_STORE, model, text.getBytes(UTF_8), REPLACE);
        ask(model, "MATCH (d:IfcDoor {model: $model}) SET d:Inspected RETURN 1");
        load(Route.OWN_STORE, model, (text + " ").getBytes(UTF_8), REPLACE);
        load(Route.OWN_STORE, model, text.getBytes(UTF_8), REPLACE.withDiscardOwn(true));
        assertThat(ask(model, "MATCH (d:Inspected {model: $model}) RETURN count(d)"))
                .isEqualTo(0L);
        FingerprintFiles files = new FingerprintFiles(TestNeo4j.embedded());
        assertThat(files.read(Stores.BOLT.model(model))).isPresent();

        try (Stream<Path> kept = Files.list(((GraphDatabaseAPI) TestNeo4j.embedded())
                .databaseLayout()
                .databaseDirectory()
                .resolve("ifcgraph-fingerprints"))) {
            for (Path file : kept.filter(each -> !each.endsWith("stamp")).toList()) {
                Files.write(file, new byte[(int) Files.size(file)]);
            }
        }
        revision.edit();
        load(Route.OWN_STORE, model, revision.text(), REPLACE);

        assertFresh(model, revision.text(), REPLACE);
        assertThat(files.read(Stores.BOLT.model(model))).isEmpty();
        IfcImporter.of(Stores.LOCAL).drop("fresh twin");
    }

    @Test
    void aRenumberedFileACopiedNodeAndForceHaveItAllWritten() throws IOException {
        String text = Files.readString(Fixtures.sample());
        byte[] renumbered = text.replaceAll("#(\\d+)", "#$1000").getBytes(UTF_8);
        load(Route.ENGINE, "all", text.getBytes(UTF_8), REPLACE);

        ImportReport first = load(Route.ENGINE, "all", renumbered, REPLACE);
        ImportReport forced = load(Route.ENGINE, "all", renumbered, REPLACE.withForce(true));
        ask("all", "MATCH (n:IfcDoor {model: $model}) CREATE (copy:IfcInstance) SET copy = properties(n) RETURN 1");
        ImportReport copied = load(Route.ENGINE, "all", renumbered, REPLACE.withEncoding(UTF_8));

        assertThat(List.of(first, forced, copied))
                .extracting(report -> report.replacement().orElseThrow())
                .allMatch(how -> how.way() == ReplaceReport.Way.WHOLE_MODEL && how.added() == first.instances())
                .extracting(how -> how.reason().orElseThrow())
                .satisfiesExactly(
                        why -> assertThat(why).contains("too few instances"),
                        why -> assertThat(why).contains("--force"),
                        why -> assertThat(why).contains("two nodes"));
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model).stream()
                .map(line -> line.replaceAll("loadId: \\d+", ""))
                .toList();
    }
}

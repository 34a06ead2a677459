package org.ifcgraph.spatial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Graph;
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
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A replace that writes only what changed gives the graph of a fresh import. It is here since it needs all the shortcuts' rules. */
class UpdateTest {
    private static final ImportOptions REPLACE = ImportOptions.defaults().withReplace(true);
    private static final ImportOptions ENRICHED = REPLACE.withEnrich(true);
    private static final ImportOptions SHAPED = ENRICHED.withShapes(true);
    private static final Graph SERVER = Graph.of(TestNeo4j.driver());
    private static final Graph LOCAL = TestNeo4j.isHarness() ? new EngineGraph(TestNeo4j.embedded()) : SERVER;

    @TempDir
    Path folder;

    enum Route {
        BOLT,
        ENGINE,
        /** The engine without locks against other jobs, as a command has its local store. */
        OWN_STORE;

        GraphDestination destination() {
            return switch (this) {
                case BOLT -> new GraphDestination(SERVER);
                case ENGINE -> new GraphDestination(LOCAL);
                case OWN_STORE -> new GraphDestination(EngineGraph.unshared(TestNeo4j.embedded()));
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
        load(Route.ENGINE, "fresh twin", text, options);
        List<String> updated = dump(model);
        List<String> fresh = dump("fresh twin");
        String exported = export("fresh twin");
        IfcImporter.of(LOCAL).drop("fresh twin");
        assertThat(without(updated, fresh))
                .as("only in the updated model; a fresh one has %s", without(fresh, updated))
                .isEmpty();
        assertThat(updated.size()).as("it lacks %s", without(fresh, updated)).isEqualTo(fresh.size());
        assertThat(export(model)).isEqualTo(exported);
    }

    /** The first few. */
    private static List<String> without(List<String> all, List<String> some) {
        Set<String> others = new HashSet<>(some);
        return all.stream().filter(line -> !others.contains(line)).limit(5).toList();
    }

    private void revise(Route route, Path file, int rounds, ImportOptions options) throws IOException {
        String model = "revised " + route + " " + file.getFileName() + " " + options.shapes();
        load(route, model, Files.readAllBytes(file), options);
        RandomRevision revision = new RandomRevision(export(model), Fuzz.seed() + model.hashCode());
        for (int round = 0; round < Fuzz.rounds(rounds); round++) {
            for (int edits = round % 3 * 2; edits > 0; edits--) {
                SERVER.write(Statement.of(revision.cypher()).with("model", model));
            }
            // The second follows the first with no write between them.
            for (int replace = 0; replace < 2; replace++) {
                revision.edit();
                ReplaceReport how = load(route, model, revision.text(), REPLACE)
                        .replacement()
                        .orElseThrow();
                assertThat(how.reason()).isEmpty();
                assertThat(how.lostIsComplete()).isTrue();
                if (replace == 1 || round % 3 == 0) {
                    assertThat(how.lost()).as("nobody edited the model").isEmpty();
                }
            }
            assertFresh(model, revision.text(), options);
        }
        IfcImporter.of(LOCAL).drop(model);
    }

    @ParameterizedTest
    @EnumSource
    void randomRevisionsOfAnEditedGraphGiveAFreshImport(Route route) throws IOException {
        revise(route, Fixtures.sample(), 3, ENRICHED);
        revise(route, Fixtures.ifc("queries/ifc2x3.ifc"), 2, REPLACE);
    }

    @ParameterizedTest
    @EnumSource
    void soDoThoseOfAHouseWithShortcutsFromItsShapes(Route route) throws IOException {
        revise(route, Fixtures.root().resolve("src-test-fixtures/shapes/house.ifc"), 2, SHAPED);
    }

    @ParameterizedTest
    @CsvSource({"BOLT, 1, properties", "OWN_STORE, 2, door", "ENGINE, 3, move"})
    void soDoRealRevisions(Route route, int pair, String what) throws IOException {
        String model = "real " + pair;
        byte[] after = Files.readAllBytes(Fixtures.shared("revisions/" + pair + "-after-" + what + ".ifc"));
        load(
                route,
                model,
                Files.readAllBytes(Fixtures.shared("revisions/" + pair + "-before-" + what + ".ifc")),
                SHAPED);

        assertThat(load(route, model, after, REPLACE)
                        .replacement()
                        .orElseThrow()
                        .way())
                .isEqualTo(ReplaceReport.Way.CHANGES);

        assertFresh(model, after, SHAPED);
        IfcImporter.of(LOCAL).drop(model);
    }

    @ParameterizedTest
    @EnumSource
    void throughRandomRevisionsAUsersMarkStaysWithItsGlobalIdOrIsListed(Route route) throws IOException {
        String model = "marked " + route;
        load(route, model, Files.readAllBytes(Fixtures.sample()), ENRICHED);
        RandomRevision revision = new RandomRevision(export(model), Fuzz.seed() + model.hashCode());
        String marked = "MATCH (n:Mine {model: $model}) ";
        Set<Object> all = new HashSet<>((List<?>)
                ask(model, "MATCH (n:IfcRoot {model: $model}) SET n:Mine, n.mine = n.GlobalId RETURN collect(n.mine)"));
        Set<Object> listed = new HashSet<>();
        for (int round = 0; round < Fuzz.rounds(6); round++) {
            revision.edit();
            revision.swapTwoObjects();
            load(route, model, revision.text(), REPLACE).replacement().orElseThrow().lost().stream()
                    .filter(lost -> lost.labels().contains("Mine"))
                    .forEach(lost -> listed.add(lost.properties().get("mine")));

            List<Object> accounted = new ArrayList<>(listed);
            accounted.addAll((List<?>) ask(model, marked + "RETURN collect(coalesce(n.GlobalId, 'none'))"));
            assertThat(accounted).containsExactlyInAnyOrderElementsOf(all);
            assertThat(ask(model, marked + "WHERE NOT coalesce(n.mine = n.GlobalId, false) RETURN count(n)"))
                    .isEqualTo(0L);
        }
        IfcImporter.of(LOCAL).drop(model);
    }

    @ParameterizedTest
    @CsvSource({"BOLT, IfcOpenHouse_IFC4.ifc", "OWN_STORE, Tekla_IFC_Model.ifc", "ENGINE, Building-Hvac.ifc"})
    void soDoThoseOfRealModels(Route route, String name) throws IOException {
        revise(route, Fixtures.shared("corpus/" + name), 2, SHAPED);
    }

    @ParameterizedTest
    @EnumSource
    void soDoOtherOptionsAndAnotherEdition(Route route) throws IOException {
        String model = "options " + route;
        byte[] text = Files.readAllBytes(Fixtures.sample());
        load(route, model, text, REPLACE);

        for (ImportOptions options : List.of(
                REPLACE.withGeometry(false), REPLACE.withSchema("IFC4X3"), ENRICHED, SHAPED.withEncoding(UTF_8))) {
            assertThat(load(route, model, text, options)
                            .replacement()
                            .orElseThrow()
                            .reason())
                    .isEmpty();
            assertFresh(model, text, options);
        }
        IfcImporter.of(LOCAL).drop(model);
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

    @ParameterizedTest
    @EnumSource
    void itWritesValuesThatNeo4jTakesForEqualToTheOldOnes(Route route) throws IOException {
        String model = "alike " + route;
        String instances = """
                #1=IFCCARTESIANPOINT((%1$s,1.));#2=IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(%1$s),$);
                #3=IFCPROPERTYSINGLEVALUE('B',$,%2$s,$);#4=IFCPROPERTYLISTVALUE('C',$,(%2$s),$);
                """ + points(10, 30, id -> id);
        load(route, model, ifc4(instances.formatted("0.", "IFCINTEGER(1)")), REPLACE);
        byte[] after = ifc4(instances.formatted("-0.", "IFCREAL(1.)"));

        ReplaceReport how = load(route, model, after, REPLACE).replacement().orElseThrow();

        assertThat(List.of(how.way(), how.changed())).containsExactly(ReplaceReport.Way.CHANGES, 4L);
        assertFresh(model, after, REPLACE);
        IfcImporter.of(LOCAL).drop(model);
    }

    @Test
    void moreChangesThanAreReadAtOnceAreAllWritten() throws IOException {
        String model = "many changes";
        load(Route.OWN_STORE, model, ifc4(points(1, 7501, id -> id)), REPLACE);
        byte[] after = ifc4(points(1, 7501, id -> id % 10 < 3 ? -id : id));

        ReplaceReport how =
                load(Route.OWN_STORE, model, after, REPLACE).replacement().orElseThrow();

        assertThat(List.of(how.way(), how.added(), how.changed()))
                .containsExactly(ReplaceReport.Way.CHANGES, 0L, 2250L);
        assertThat(
                        ask(
                                model,
                                "MATCH (p:IfcInstance {model: $model}) WHERE p.stepId > 0 AND p.Coordinates[0] = -p.stepId RETURN count(p)"))
                .isEqualTo(2250L);
        IfcImporter.of(LOCAL).drop(model);
    }

    private static String points(int from, int to, IntUnaryOperator x) {
        return IntStream.range(from, to)
                .mapToObj(id -> "#" + id + "=IFCCARTESIANPOINT((" + x.applyAsInt(id) + ".,0.));")
                .collect(Collectors.joining());
    }

    private static byte[] ifc4(String instances) {
        return Fixtures.file("IFC4", instances).getBytes(UTF_8);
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

    private static Object ask(String model, String cypher) {
        return SERVER.write(Statement.of(cypher).with("model", model))
                .get(0)
                .values()
                .get(0);
    }

    private static String export(String model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IfcImporter.of(LOCAL).export(model, out);
        return out.toString(UTF_8);
    }

    private static List<String> dump(String model) {
        return GraphDump.of(TestNeo4j.driver(), model).stream()
                .map(line -> line.replaceAll("loadId: \\d+", ""))
                .toList();
    }
}

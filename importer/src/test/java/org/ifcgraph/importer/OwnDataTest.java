package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.single;
import static org.ifcgraph.importer.Imports.value;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ByteList;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What users have put on a model, through each way of replacing it in a running database. */
class OwnDataTest {
    private static final String OLD = """
            #1=IFCDOOR('A',$,'old',$,$,$,$,'one',$,$,$,$,$);#2=IFCDOOR('B',$,'old',$,$,$,$,'two',$,$,$,$,$);
            #3=IFCDOOR('C',$,'gone',$,$,$,$,$,$,$,$,$,$);#4=IFCMATERIAL('oak',$,$);""";

    /** A and B have swapped their ids and their tags. */
    private static final String NEW = """
            #2=IFCDOOR('A',$,'new',$,$,$,$,'two',$,$,$,$,$);#1=IFCDOOR('B',$,'new',$,$,$,$,'one',$,$,$,$,$);
            #3=IFCDOOR('D',$,'come',$,$,$,$,$,$,$,$,$,$);#4=IFCMATERIAL('ash',$,$);""";

    private static final String SAME =
            IntStream.range(100, 130).mapToObj("#%d=IFCVERTEX();"::formatted).collect(Collectors.joining());

    enum Route {
        SERVER_WHOLE,
        ENGINE_WHOLE,
        SERVER_CHANGES,
        ENGINE_CHANGES;

        String model(String test) {
            return test + " " + this;
        }

        ImportReport load(String model, String instances, ImportOptions options) {
            boolean whole = name().endsWith("WHOLE");
            Graph graph = name().startsWith("SERVER") ? GRAPH : new EngineGraph(TestNeo4j.embedded());
            // With none of its other instances left, too much of the model differs.
            String others = whole && !instances.equals(OLD) ? "" : SAME;
            return IfcImporter.of(graph)
                    .load(
                            new ByteArrayInputStream(
                                    Fixtures.file("IFC4", instances + others).getBytes(UTF_8)),
                            "test.ifc",
                            options.withModel(model).withReplace(true),
                            ImportListener.NONE);
        }

        String start(String test, String... statements) {
            load(model(test), OLD, OPTIONS);
            Stream.of(statements)
                    .forEach(cypher -> GRAPH.write(Statement.of(cypher).with("model", model(test))));
            return model(test);
        }

        ReplaceReport replace(String model, ImportOptions options) {
            ReplaceReport report = load(model, NEW, options).replacement().orElseThrow();
            assertThat(report.way())
                    .isEqualTo(name().endsWith("WHOLE") ? ReplaceReport.Way.WHOLE_MODEL : ReplaceReport.Way.CHANGES);
            return report;
        }
    }

    private static String at(int stepId) {
        return "MATCH (n:IfcInstance {model: $model, stepId: " + stepId + "}) ";
    }

    @ParameterizedTest
    @EnumSource
    void labelsAndPropertiesFollowTheGlobalIdAndAttributesFollowTheFile(Route route) {
        String values = "{on: date('2026-01-02'), at: datetime('2026-01-02T03:04+01:00'), took: duration('P1M2D'),"
                + " p: point({x: 1, y: 2, z: 3}), ps: [point({x: 1, y: 2})], none: [], `a.b \\u0060\\u0060`: [1.5], Status: 'ok'}";
        String model = route.start(
                "follow",
                at(1) + "SET n:Inspected:`odd label`, n.Name = 'edited', n.Description = 'edited', n += " + values,
                "MATCH (m:IfcModel {name: $model}) SET m:Approved, m.by = 'me'");
        GRAPH.write(Statement.of(at(1) + "SET n.photo = $bytes")
                .with("model", model)
                .with("bytes", new byte[] {1, -2}));

        ReplaceReport report = route.replace(model, OPTIONS);

        assertThat(report.lostIsComplete()).isEqualTo(report.way() == ReplaceReport.Way.CHANGES);
        assertThat(report.lost())
                .extracting(ReplaceReport.Lost::properties)
                .isEqualTo(
                        report.lostIsComplete()
                                ? List.of(Map.of("Name", "edited", "Description", "edited"))
                                : List.of());
        assertThat(value(
                        model,
                        2,
                        "[n:Inspected:`odd label`, n.Name, n.Description, all(k IN keys(" + values + ") WHERE n[k] = "
                                + values + "[k])]"))
                .isEqualTo(Arrays.asList(true, "new", null, true));
        assertThat(value(model, 2, "n.photo")).isInstanceOf(ByteList.class).isEqualTo(List.of(1L, -2L));
        assertThat(value(model, 1, "[n:Inspected, n.on]")).isEqualTo(Arrays.asList(false, null));
        assertThat(single("MATCH (m:IfcModel {name: $model}) RETURN [m:Approved, m.by, m.state]", model))
                .isEqualTo(List.of(true, "me", "complete"));
    }

    @ParameterizedTest
    @EnumSource
    void whatHasNoPlaceIsListedWithItsValuesAndRefusesNothing(Route route) {
        String model = route.start(
                "lost",
                at(3) + "SET n:Inspected, n.on = date('2026-01-02')",
                at(4) + "SET n.price = 7",
                at(1) + "SET n:IfcWindow:Mine");

        assertThat(route.replace(model, OPTIONS).lost())
                .extracting(lost -> tuple(lost.stepId(), lost.globalId().orElse(""), lost.labels(), lost.properties()))
                .containsExactly(
                        tuple(1L, "A", List.of("IfcWindow"), Map.of()),
                        tuple(3L, "C", List.of("Inspected"), Map.of("on", "2026-01-02")),
                        tuple(4L, "", List.of(), Map.of("price", 7L)));
        assertThat(single(
                        "MATCH (n:IfcInstance {model: $model}) WHERE n:Inspected OR n:IfcWindow OR n:Mine OR n.price = 7 RETURN collect(n.stepId)",
                        model))
                .isEqualTo(List.of(2L));
    }

    @ParameterizedTest
    @EnumSource
    void discardingLeavesOnlyTheRelationships(Route route) {
        String model = route.start(
                "discard",
                "MATCH (n) WHERE $model IN [n.model, n.name] SET n:Discarded, n.discarded = 1",
                at(1) + "CREATE (:Note)-[:ABOUT]->(n)");

        assertThat(route.replace(model, OPTIONS.withDiscardOwn(true)).lost()).isEmpty();

        assertThat(single(
                        "MATCH (n) WHERE $model IN [n.model, n.name] AND (n:Discarded OR n.discarded = 1) RETURN count(n)",
                        model))
                .isEqualTo(0L);
        assertThat(value(model, 2, "COUNT { (:Note)-[:ABOUT]->(n) }")).isEqualTo(1L);
    }

    @ParameterizedTest
    @EnumSource
    void aConstraintNeverSeesAUsersDataTwice(Route route) {
        String model = route.start(
                "unique",
                "CREATE CONSTRAINT one_link FOR ()-[r:TICKET]-() REQUIRE r.number IS UNIQUE",
                "CREATE CONSTRAINT one_mark FOR (n:Ticketed) REQUIRE n.number IS UNIQUE",
                "CREATE CONSTRAINT one_mix FOR (n:Ticketed) REQUIRE n.Tag IS UNIQUE",
                "MATCH (n:IfcDoor {model: $model, Name: 'old'}) SET n:Ticketed, n.number = n.stepId CREATE (:Note)-[:TICKET {number: n.stepId}]->(n)");
        try {
            route.replace(model, OPTIONS);

            assertThat(value(model, 2, "[n.number, [(n)<-[r:TICKET]-() | r.number]]"))
                    .isEqualTo(List.of(1L, List.of(1L)));
        } finally {
            Stream.of("one_link", "one_mark", "one_mix")
                    .forEach(name -> GRAPH.write(Statement.of("DROP CONSTRAINT " + name)));
            Imports.IMPORTER.forceDrop(model);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aConstraintOnTheModelsOwnNodesOnlyRefusesAFileThatBreaksIt(Route route) {
        assumeTrue(route.name().startsWith("SERVER") || TestNeo4j.isHarness(), "needs an engine in this JVM");
        String model = route.model("tagged");
        GRAPH.write(Statement.of("CREATE CONSTRAINT one_tag FOR (n:IfcChimney) REQUIRE n.Tag IS UNIQUE"));
        String file = "#%d=IFCCHIMNEY('A',$,$,$,$,$,$,'%s',$);#%d=IFCCHIMNEY('B',$,$,$,$,$,$,'%s',$);";
        try {
            route.load(model, file.formatted(1, "one", 2, "two"), OPTIONS);
            route.load(model, file.formatted(1, "two", 2, "one"), OPTIONS);
            route.load(model, file.formatted(1, "one", 2, "two"), OPTIONS);
            route.load(model, file.formatted(1, "two", 7, "one"), OPTIONS);
            route.load(model, file.formatted(1, "two", 7, "one"), OPTIONS.withForce(true));

            assertThatThrownBy(() -> route.load(model, file.formatted(1, "two", 7, "two"), OPTIONS))
                    .hasMessageContainingAll("A constraint of yours", "as it was", "IfcChimney");
            assertThat(single(
                            "MATCH (n:IfcChimney {model: $model}) WITH n ORDER BY n.stepId RETURN collect([n.stepId, n.Tag])",
                            model))
                    .isEqualTo(List.of(List.of(1L, "two"), List.of(7L, "one")));
        } finally {
            GRAPH.write(Statement.of("DROP CONSTRAINT one_tag"));
            Imports.IMPORTER.forceDrop(model);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVER_CHANGES", "ENGINE_CHANGES"})
    void aRelationshipToAnIdThatNamesAnotherObjectIsRefusedAndOneToAnUnchangedInstanceStays(Route route) {
        String model = route.start(
                "linked", at(3) + "CREATE (:Note)-[:ABOUT]->(n)", at(100) + "SET n:Mine CREATE (:Note)-[:ABOUT]->(n)");

        assertThatThrownBy(() -> route.replace(model, OPTIONS)).hasMessageContainingAll("lose 1 relationship ", "#3 C");
        assertThat(value(model, 3, "n.Name")).isEqualTo("gone");

        single(at(3) + "MATCH (n)<-[r:ABOUT]-() DELETE r RETURN 1", model);
        assertThat(route.replace(model, OPTIONS).lost()).isEmpty();
        assertThat(value(model, 100, "[n:Mine, COUNT { (n)<-[:ABOUT]-() }]")).isEqualTo(List.of(true, 1L));
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVER_WHOLE", "ENGINE_WHOLE"})
    void theMemoryLimitIsBlamedOnTheUsersRelationships(Route route) {
        String model = route.start(
                "many", at(1) + "CREATE (s:Note) FOREACH (i IN range(1, 9000) | CREATE (s)-[:ABOUT {i: i}]->(n))");
        Config config = ((GraphDatabaseAPI) TestNeo4j.embedded())
                .getDependencyResolver()
                .resolveDependency(Config.class);
        config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 3L << 20, "test");
        try {
            assertThatThrownBy(() -> route.replace(model, OPTIONS))
                    .hasMessageContainingAll("your 9000 relationships", "is as it was", "db.memory.transaction.max");
        } finally {
            config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 0L, "test");
        }
        assertThat(value(model, 1, "[n.Name, COUNT { (n)<-[:ABOUT]-() }]")).isEqualTo(List.of("old", 9000L));
    }

    @ParameterizedTest
    @EnumSource(names = {"SERVER_CHANGES", "ENGINE_CHANGES"})
    void editsThatTheReplaceUndoesAreListedAndTheRevisionsOwnChangesAreNot(Route route) {
        String model = route.start(
                "undone",
                at(2) + "SET n.OverallWidth = 0.9 REMOVE n.Tag",
                at(101) + "DETACH DELETE n",
                at(4)
                        + "CREATE (:IfcInstance:IfcMaterial {model: n.model, loadId: n.loadId, stepId: 900, ifcType: 'IfcMaterial', Name: 'mine'})");

        assertThat(route.replace(model, OPTIONS).lost())
                .extracting(ReplaceReport.Lost::stepId, ReplaceReport.Lost::properties, ReplaceReport.Lost::reason)
                .containsExactly(
                        tuple(2L, Map.of("OverallWidth", 0.9), "the new file undoes your edit, and restores Tag"),
                        tuple(101L, Map.of(), "you had deleted this instance, and the new file restores it"),
                        tuple(
                                900L,
                                Map.of("ifcType", "IfcMaterial", "Name", "mine"),
                                "you had added this instance, and the new file does not have it"));
    }

    @ParameterizedTest
    @EnumSource
    void aPropertyOnAnImportedRelationshipDoesNotKeepAReferenceThatTheFileDrops(Route route) throws IOException {
        String model = route.model("desk");
        IfcImporter importer =
                IfcImporter.of(route.name().startsWith("SERVER") ? GRAPH : new EngineGraph(TestNeo4j.embedded()));
        ImportOptions options = OPTIONS.withModel(model)
                .withReplace(true)
                .withForce(route.name().endsWith("WHOLE"));
        importer.load(Fixtures.ifc("store/desk-on-ground.ifc"), options);
        single(
                at(121)
                        + "MATCH (n)-[r:RelatedElements]->(e) WHERE e.Name IN ['Desk', 'W'] SET r.seen = e.Name RETURN count(r)",
                model);

        ImportReport report = importer.load(Fixtures.ifc("store/desk-moved-up.ifc"), options);

        assertThat(value(model, 109, "[(n)<-[:RelatedElements]-()-[:RelatingStructure]->(s) | s.Name]"))
                .isEqualTo(List.of("Upper"));
        assertThat(value(model, 43, "[(n)<-[r:RelatedElements]-() | [r.position, r.seen]]"))
                .isEqualTo(List.of(List.of(1L, "W")));
        assertThat(report.replacement().orElseThrow().lost())
                .extracting(ReplaceReport.Lost::stepId, ReplaceReport.Lost::properties)
                .containsExactly(tuple(121L, Map.of("seen", "Desk")));
    }
}

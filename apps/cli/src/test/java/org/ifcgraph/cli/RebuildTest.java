package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cli.store.Engine;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;

/** A local store that is written anew keeps all that its user has. The tests go through one store's life. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RebuildTest {
    private static final List<String> USERS_WORK = List.of(
            "MATCH (w:IfcWall {model: 'sample'}) CREATE (:Note:Mine {text: w.Name, empty: '', none: [], at: point({x: 1, y: 2}), on: date('2026-01-02'),"
                    + " v: [1.0, 2.0], bytes: [1, 2]})-[:ABOUT {rank: w.stepId}]->(w)",
            "MATCH (a:IfcWall {model: 'sample', stepId: 100}), (b:IfcWall {model: 'sample', stepId: 101}) CREATE (a)-[:ConnectedTo {by: 'me'}]->(b)",
            "MATCH (:IfcRelVoidsElement {model: 'sample'})-[r:RelatingBuildingElement]->({stepId: 101}) SET r.seen = true",
            "MATCH (m:IfcModel {name: 'sample'}), (o:IfcInstance {model: 'encodings', stepId: 1}) CREATE (n)-[:SELF]->(n), (n)-[:OF]->(m), (n)-[:OF]->(o)",
            "MATCH (d:IfcDoor {model: 'sample'}) SET d:Inspected, d.checkedOn = date('2026-01-02'), d.`My.Number` = d.stepId",
            "MATCH (m:IfcModel {name: 'sample'}) SET m:Approved, m.by = 'me'",
            "CREATE CONSTRAINT one_number FOR (n:Inspected) REQUIRE n.`My.Number` IS UNIQUE",
            "CREATE INDEX by_text FOR (n:Note) ON (n.text, n.on)",
            "CREATE TEXT INDEX in_text FOR (n:Note) ON (n.text)",
            "CREATE INDEX by_rank FOR ()-[r:ABOUT]-() ON (r.rank)",
            "CREATE FULLTEXT INDEX words FOR (n:Note|IfcWall) ON EACH [n.text, n.Name] OPTIONS {indexConfig: {`fulltext.analyzer`: 'english'}}",
            "CREATE VECTOR INDEX alike FOR (n:Note) ON n.v OPTIONS {indexConfig: {`vector.dimensions`: 2}}",
            "CREATE CONSTRAINT one_rank FOR ()-[r:OTHER]-() REQUIRE r.rank IS UNIQUE",
            "CREATE CONSTRAINT one_tag FOR (n:IfcFurniture) REQUIRE n.Description IS UNIQUE");

    private static final List<String> USERS_VIEW = List.of(
            "MATCH (n WHERE NOT n:IfcInstance AND NOT n:IfcModel) OPTIONAL MATCH (n)-[r]->(m) RETURN size(labels(n)), n.text, n.empty, n.none, n.at, n.on, n.v, n.bytes, type(r), r.rank, m.stepId, m.name",
            "MATCH (n:IfcRoot) USING INDEX n:IfcRoot(GlobalId) WHERE n.GlobalId IS NOT NULL RETURN count(n)",
            "SHOW INDEXES YIELD state, createStatement, indexProvider",
            "SHOW CONSTRAINTS YIELD createStatement",
            "CALL db.index.fulltext.queryNodes('words', 'walls') YIELD node RETURN node.text, node.stepId");

    @TempDir
    static Path folder;

    private static Path home;
    private static State before;

    private record State(
            List<String> sample,
            List<String> other,
            List<String> users,
            List<String> logins,
            List<String> noteIds,
            long lastTransaction) {}

    @BeforeAll
    static void fillAStore() throws IOException {
        home = folder.resolve("a store");
        Ran.run("import", Fixtures.sample(), Fixtures.ifc("encodings.ifc"), "--enrich", "--store", home)
                .succeeded();
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            USERS_WORK.forEach(cypher -> store.open().database().executeTransactionally(cypher));
            store.open().database().executeTransactionally("CALL db.awaitIndexes()");
            IntStream.range(0, 100).forEach(i -> store.open().database().executeTransactionally("CREATE (n) DELETE n"));
            store.open().setUser("guest", "a guest's password");
            before = state(store.open());
        }
        Files.writeString(Files.createDirectory(home.resolve("data/dumps")).resolve("monday.dump"), "mine");
        Files.createSymbolicLink(home.resolve("data/dumps/latest"), Path.of("monday.dump"));
    }

    private static State state(Engine engine) {
        Function<String, Stream<String>> rows = cypher -> engine.graph().write(Statement.of(cypher)).stream()
                .map(row -> row.values().toString());
        DatabaseManagementService service = ((GraphDatabaseAPI) engine.database())
                .getDependencyResolver()
                .resolveDependency(DatabaseManagementService.class);
        return new State(
                GraphDump.of(engine.database(), "sample").stream()
                        .map(line -> line.replaceAll("loadId: \\d+", ""))
                        .sorted()
                        .toList(),
                GraphDump.of(engine.database(), "encodings"),
                USERS_VIEW.stream().flatMap(rows).sorted().toList(),
                service.database("system")
                        .executeTransactionally(
                                "SHOW USERS",
                                Map.of(),
                                users -> users.stream()
                                        .map(user -> (String) user.get("user"))
                                        .sorted()
                                        .toList()),
                rows.apply("MATCH (n:Note) RETURN elementId(n) ORDER BY n.text").toList(),
                ((GraphDatabaseAPI) engine.database())
                        .getDependencyResolver()
                        .resolveDependency(TransactionIdStore.class)
                        .getLastCommittedTransactionId());
    }

    private static State now() {
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            return state(store.open());
        }
    }

    private static Ran rebuilding(Object... arguments) {
        return Ran.in(
                Map.of("IFCGRAPH_REBUILD", "always"),
                0,
                Stream.concat(Stream.of(arguments), Stream.of("--store", home)).toArray());
    }

    @Test
    @Order(1)
    void whatWouldLoseALinkOrBreakAConstraintIsRefused() throws IOException {
        Path twins = Files.writeString(
                folder.resolve("twins.ifc"),
                Fixtures.file(
                        "IFC4",
                        "#1=IFCFURNITURE('a',$,$,'same',$,$,$,$,$);#2=IFCFURNITURE('b',$,$,'same',$,$,$,$,$);"));

        rebuilding("drop", "sample")
                .failed(1, "would lose 6 relationships", "ABOUT", "ConnectedTo", "RelatingBuildingElement");
        rebuilding("import", twins).failed(1, "constraint 'one_tag'", "the store is as it was");

        assertThat(home.toFile().list()).containsExactlyInAnyOrder("data", "logs", "ifcgraph.lock");
    }

    @Test
    @Order(2)
    void aReplaceKeepsTheShortcutsTheOtherModelAndTheUsersNodesLinksIndexesAndLogins() throws IOException {
        Path report = folder.resolve("report.json");
        Ran.run(
                        "query",
                        "--write",
                        "MATCH (n:IfcMaterial {model: 'sample'}) WITH n LIMIT 1 SET n.price = 7",
                        "--store",
                        home)
                .succeeded();

        Ran replaced = rebuilding("import", Fixtures.sample(), "--replace", "--force", "--report", report);

        assertThat(replaced.err()).contains("on 1 node could not be carried over", "price = 7");
        assertThat(report).content().contains("\"properties\":{\"price\":7}", "NEW_STORE");
        assertThat(replaced.succeeded().out()).contains("REPLACED");

        State after = now();
        assertThat(after.sample())
                .containsExactlyElementsOf(before.sample())
                .anyMatch(line -> line.contains("onStorey"));
        assertThat(after.other()).isNotEmpty().containsExactlyElementsOf(before.other());
        assertThat(after.users()).containsExactlyElementsOf(before.users());
        assertThat(after.logins()).contains("guest").isEqualTo(before.logins());
        assertThat(after.lastTransaction())
                .as("a bookmark from before must not lie ahead")
                .isGreaterThan(before.lastTransaction());
        assertThat(after.noteIds()).as("in place they would be the same").isNotEqualTo(before.noteIds());
    }

    @Test
    @Order(3)
    void aForcedDropLeavesAllElse() {
        assertThat(rebuilding("drop", "sample", "--force").succeeded().err()).doesNotContain("in place");

        assertThat(home.resolve("data/dumps/latest")).isSymbolicLink().hasContent("mine");
        State after = now();
        assertThat(after.sample()).isEmpty();
        assertThat(after.other()).containsExactlyElementsOf(before.other());
        assertThat(after.noteIds()).hasSize(3);
        assertThat(after.users())
                .containsAll(before.users().stream()
                        .filter(line -> line.contains("CREATE "))
                        .toList());
    }
}

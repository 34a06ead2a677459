package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.IMPORTER;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.export;
import static org.ifcgraph.importer.Imports.load;
import static org.ifcgraph.importer.Imports.single;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.internal.job.UnfinishedLoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
    private static final String OLD =
            "#1=IFCGROUP('A',$,'old',$,$);#2=IFCGROUP('B',$,'old',$,$);#3=IFCRELASSIGNSTOGROUP('C',$,$,$,(#1),$,#2);";
    private static final String NEW = "#11=IFCGROUP('A',$,'new',$,$);#12=IFCGROUP('D',$,'new',$,$);";
    private static final String EVERYTHING = "MATCH (n) WHERE $model IN [n.model, n.name] RETURN count(n)";
    private static final ImportOptions REPLACE = OPTIONS.withReplace(true);

    @Test
    void anExistingNameNeedsReplace() {
        load("taken", OLD);

        assertThatThrownBy(() -> load("taken", bytes(NEW), OPTIONS)).hasMessageContaining("--replace");
        assertThat(load("taken", NEW).status()).isEqualTo(ImportReport.Status.REPLACED);
        assertThat(single(EVERYTHING, "taken")).isEqualTo(3L);
    }

    @Test
    void replaceSkipsTheSameContentAndOptionsUnlessForced() {
        load("same", OLD);

        assertThat(Stream.of(REPLACE, REPLACE.withForce(true), REPLACE.withGeometry(false))
                        .map(options -> load("same", bytes(OLD), options).status()))
                .containsExactly(
                        ImportReport.Status.UNCHANGED, ImportReport.Status.REPLACED, ImportReport.Status.REPLACED);
    }

    @Test
    void inAFolderABadFileFailsAlone(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("batch-a.ifc"), "broken");
        Files.write(folder.resolve("batch-b.IFC"), bytes(OLD));
        Files.write(Files.createDirectory(folder.resolve("sub")).resolve("batch-b.ifc"), bytes(NEW));
        Files.writeString(folder.resolve("notes.txt"), "");

        assertThat(IMPORTER.loadAll(List.of(folder), REPLACE, ImportListener.NONE))
                .extracting(ImportReport::status)
                .containsExactly(ImportReport.Status.FAILED, ImportReport.Status.IMPORTED, ImportReport.Status.FAILED);
        assertThat(GRAPH.model("batch-b").instances()).isEqualTo(3);
    }

    @Test
    void filesThatAreWrittenAtOnceEachHaveTheirOwnTime(@TempDir Path folder) throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Files.write(folder.resolve(name + ".ifc"), bytes(OLD));
        }
        long started = System.nanoTime();

        List<ImportReport> reports =
                IfcImporter.writeCsv(List.of(folder), folder.resolve("csv"), OPTIONS, ImportListener.NONE);

        assertThat(reports.stream()
                        .mapToLong(report -> report.duration().toNanos())
                        .sum())
                .isPositive()
                .isLessThanOrEqualTo(System.nanoTime() - started);
    }

    @Test
    void replaceCarriesPeoplesRelationshipsOverByGlobalId() {
        load("linked", OLD);
        single("""
                MATCH (n:IfcInstance {model: $model, stepId: 1}), (m:IfcModel {name: $model})
                CREATE (s:Sensor {of: $model})-[:`WATCHES \\u0060\\u0060 it` {since: 2020}]->(n)-[:REPORTS]->(s)-[:FILED_UNDER]->(m), (n)-[:SELF]->(n)
                RETURN 1""", "linked");

        load("linked", NEW);

        assertThat(single("""
                MATCH (s:Sensor {of: $model})-[r {since: 2020}]->(n)-[:REPORTS]->(s)-[:FILED_UNDER]->(m), (n)-[:SELF]->(n)
                RETURN [type(r), n.stepId, m.loadId]""", "linked")).isEqualTo(List.of("WATCHES ` it", 11L, 2L));
    }

    @Test
    void replaceAndDropStopBeforeTheyLoseARelationshipUnlessForced() {
        load("guarded", OLD);
        single(
                "MATCH (n:IfcInstance {model: $model, stepId: 2}) CREATE (:Ticket {on: $model})-[:ABOUT]->(n) RETURN 1",
                "guarded");

        assertThatThrownBy(() -> load("guarded", NEW)).hasMessageContainingAll("[:ABOUT]->(IfcGroup #2 B)", "--force");
        assertThatThrownBy(() -> IMPORTER.drop("guarded")).hasMessageContainingAll("[:ABOUT]", "--force");
        assertThat(single(EVERYTHING, "guarded")).isEqualTo(4L);

        IMPORTER.forceDrop("guarded");

        assertThat(single(EVERYTHING, "guarded")).isEqualTo(0L);
        assertThat(single("MATCH (t:Ticket {on: $model}) RETURN count(t)", "guarded"))
                .isEqualTo(1L);
    }

    @Test
    void dropRemovesAModelOfManyBatchesAndAHub() {
        load(
                "hub",
                "#0=IFCCARTESIANPOINT((0.,0.));#1=IFCPOLYLINE((" + "#0,".repeat(45_000) + "#0));"
                        + IntStream.range(2, 12_000)
                                .mapToObj("#%d=IFCVERTEX();"::formatted)
                                .collect(Collectors.joining()));

        IMPORTER.drop("hub");

        assertThat(single(EVERYTHING, "hub")).isEqualTo(0L);
        assertThatThrownBy(() -> IMPORTER.drop("hub")).hasMessageContaining("no model named 'hub'");
    }

    @Test
    void whileAJobRunsReadersSeeTheOldModelAndOnlyOtherModelsCanBeWritten() {
        load("busy", OLD);
        AtomicBoolean tried = new AtomicBoolean();

        IMPORTER.load(new ByteArrayInputStream(bytes(NEW)), "busy.ifc", REPLACE, (subject, phase, fraction) -> {
            if (phase == ImportListener.Phase.NODES && !tried.getAndSet(true)) {
                assertThat(export("busy")).contains("'old'").doesNotContain("'new'");
                assertThatThrownBy(() -> IMPORTER.drop("busy")).hasMessageContaining("Another job");
                assertThat(load("beside", OLD).status()).isEqualTo(ImportReport.Status.IMPORTED);
            }
        });

        assertThat(tried).isTrue();
        assertThat(export("busy")).contains("'new'").doesNotContain("'old'");
    }

    @Test
    void aJobThatLostItsRightWritesNoMore() {
        assertThatThrownBy(() -> IMPORTER.load(
                        new ByteArrayInputStream(bytes(OLD)), "ousted.ifc", OPTIONS, (subject, phase, fraction) -> {
                            if (phase == ImportListener.Phase.NODES) {
                                UnfinishedLoads.clearAll(GRAPH);
                            }
                        }))
                .hasMessageContaining("took over");
        assertThat(single(EVERYTHING, "ousted")).isEqualTo(0L);
    }

    @Test
    void aTransactionThatIsRetriedAfterItCommittedWritesNothingTwice() {
        load("once", OLD);
        Graph forgetful = (Graph) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Graph.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("transaction")) {
                        method.invoke(GRAPH, arguments);
                    }
                    return method.invoke(GRAPH, arguments);
                });

        IfcImporter.of(forgetful)
                .load(
                        new ByteArrayInputStream(bytes(OLD)),
                        "test.ifc",
                        OPTIONS.withModel("retried"),
                        ImportListener.NONE);

        assertThat(GraphDump.of(TestNeo4j.driver(), "retried")).isEqualTo(GraphDump.of(TestNeo4j.driver(), "once"));
    }

    @Test
    void aModelThatIsReplacedUnderAnExportFailsIt() {
        load(
                "moving",
                IntStream.range(0, 5000).mapToObj("#%d=IFCVERTEX();"::formatted).collect(Collectors.joining()));
        OutputStream slow = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                load("moving", NEW);
            }
        };

        assertThatThrownBy(() -> IMPORTER.export("moving", slow)).hasMessageContaining("replaced or dropped while");
    }

    @Test
    void aNewerGraphFormatIsRefusedByName() {
        load("future", OLD);
        single("MATCH (m:IfcModel {name: $model}) SET m.formatVersion = 2 RETURN 1", "future");
        try {
            for (Runnable call : List.<Runnable>of(
                    () -> export("future"),
                    () -> load("future", NEW),
                    () -> IMPORTER.forceDrop("future"),
                    GRAPH::models)) {
                assertThatThrownBy(call::run).hasMessageContainingAll("'future'", "format 2");
            }
        } finally {
            single("MATCH (m:IfcModel {name: $model}) SET m.formatVersion = 1 RETURN 1", "future");
        }
    }

    private static byte[] bytes(String instances) {
        return Fixtures.file("IFC4", instances).getBytes(UTF_8);
    }
}

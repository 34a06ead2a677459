package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.export;
import static org.ifcgraph.importer.Imports.load;
import static org.ifcgraph.importer.Imports.single;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.internal.job.UnfinishedLoads;
import org.junit.jupiter.api.Test;

/** A replace that writes only the changes, cut off from its server at each of its transactions. */
class UpdateCrashTest {
    private static final String SAME =
            IntStream.range(100, 120).mapToObj("#%d=IFCVERTEX();"::formatted).collect(Collectors.joining());
    private static final String OLD =
            "#1=IFCGROUP('A',$,'old',$,$);#2=IFCGROUP('B',$,$,$,$);#3=IFCRELASSIGNSTOGROUP('C',$,$,$,(#1),$,#2);"
                    + SAME;
    private static final String NEW =
            "#1=IFCGROUP('A',$,'new',$,$);#4=IFCGROUP('B',$,$,$,$);#3=IFCRELASSIGNSTOGROUP('C',$,$,$,(#1),$,#4);"
                    + SAME;

    /** Replaces the model through a server that is gone once the watcher, asked after each commit, says so. */
    private static void replace(String model, BooleanSupplier dies) {
        AtomicBoolean dead = new AtomicBoolean();
        Graph mortal = (Graph) Proxy.newProxyInstance(
                UpdateCrashTest.class.getClassLoader(), new Class<?>[] {Graph.class}, (proxy, method, arguments) -> {
                    if (dead.get()) {
                        throw new DatabaseException("gone", "", new IllegalStateException());
                    }
                    Object result = method.invoke(GRAPH, arguments);
                    if (method.getName().equals("transaction") && dies.getAsBoolean()) {
                        dead.set(true);
                    }
                    return result;
                });
        IfcImporter.of(mortal)
                .load(
                        new ByteArrayInputStream(Fixtures.file("IFC4", NEW).getBytes(UTF_8)),
                        "test.ifc",
                        OPTIONS.withModel(model).withReplace(true),
                        ImportListener.NONE);
    }

    @Test
    void theOldModelOrTheNewIsWholeWheneverTheJobDies() {
        load("mortal", NEW);
        String after = export("mortal");
        load("mortal", OLD);
        String before = export("mortal");
        single("MATCH (n:IfcGroup {model: $model, GlobalId: 'B'}) CREATE (:Note)-[:ABOUT]->(n) RETURN 1", "mortal");
        Set<String> seen = new HashSet<>();

        for (int step = 1, reached = 1; reached >= step - 1; step++) {
            AtomicInteger commits = new AtomicInteger();
            int last = step;
            try {
                replace("mortal", () -> commits.incrementAndGet() == last);
            } catch (DatabaseException e) {
                assertThat(e).hasMessage("gone");
            }
            reached = commits.get();
            // Spares the reader the wait for the dead job's silence.
            single("OPTIONAL MATCH (j:IfcImportJob {name: $model}) SET j.heartbeat = 0 RETURN 1", "mortal");
            String found = export("mortal");
            assertThat(found).isIn(before, after);
            seen.add(found);

            assertThat(UnfinishedLoads.clearAll(GRAPH)).isEmpty();
            assertThat(Catalog.isUpdating(GRAPH, "mortal")).isFalse();
            assertThat(single("MATCH (:Note)-[:ABOUT]->(n {model: $model}) RETURN n.GlobalId", "mortal"))
                    .isEqualTo("B");
            load("mortal", OLD);
        }

        assertThat(seen).hasSize(2);
    }

    @Test
    void aReadThatBeganAtAnyTimeBeforeTheJobsEndIsToldToRunAgain() {
        load("watched", OLD);
        List<CompletableFuture<Void>> reads = new ArrayList<>();

        replace("watched", () -> {
            if (Catalog.isUpdating(GRAPH, "watched")) {
                Model model = GRAPH.model("watched");
                reads.add(CompletableFuture.runAsync(
                        () -> Catalog.requireUnchanged(GRAPH, List.of(model)), work -> new Thread(work).start()));
            }
            return false;
        });

        assertThat(reads)
                .hasSizeGreaterThan(1)
                .allSatisfy(read -> assertThatThrownBy(read::join).hasMessageContaining("Run it again"));
    }
}

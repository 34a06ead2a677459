package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** Harness cannot restart, so this has a server of its own. */
class RestartTest {
    @TempDir
    Path home;

    private DatabaseManagementService server;

    @Test
    void anImportOutlivesARestartOfTheServerAndAnotherJobsSweep() throws IOException {
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        Path file = Files.writeString(
                home.resolve("lines.ifc"),
                Fixtures.file("IFC4", "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));#3=IFCVERTEXPOINT(#1);"));
        AtomicReference<CompletableFuture<Void>> restart = new AtomicReference<>();
        AtomicReference<CompletableFuture<?>> pause = new AtomicReference<>(CompletableFuture.completedFuture(true));
        start(port);
        try (Driver driver = GraphDatabase.driver(
                "bolt://127.0.0.1:" + port,
                Config.builder().withTelemetryDisabled(true).build())) {
            Graph graph = Graph.of(driver);
            IfcImporter.of(new Pausing(graph, pause))
                    .load(file, ImportOptions.defaults(), (subject, phase, fraction) -> {
                        if (phase == ImportListener.Phase.NODES && restart.get() == null) {
                            server.shutdown();
                            restart.set(CompletableFuture.runAsync(() -> {
                                start(port);
                                // As if the server had been away for half a minute.
                                graph.write(
                                        Statement.of("MATCH (j:IfcImportJob) SET j.heartbeat = j.heartbeat - 30000"));
                            }));
                            pause.set(restart.get()
                                    .thenRun(() -> IfcImporter.of(graph)
                                            .load(file, ImportOptions.defaults().withModel("other"))));
                        }
                    });
            restart.get().join();

            assertThat(graph.models()).extracting(Model::name).containsExactly("lines", "other");
            RoundTrip.assertExportMatches(Graph.of(driver), "lines", file, home);
        } finally {
            server.shutdown();
        }
    }

    /** The first retry that gets through is held back, as the driver's own pause may be for half a minute. */
    private record Pausing(Graph graph, AtomicReference<CompletableFuture<?>> until) implements Graph {
        @Override
        public List<Row> read(Statement statement) {
            return graph.read(statement);
        }

        @Override
        public Rows stream(Statement statement) {
            return graph.stream(statement);
        }

        @Override
        public Rows execute(Statement statement) {
            return graph.execute(statement);
        }

        @Override
        public <T> T transaction(Function<Graph, T> work) {
            return graph.transaction(inside -> {
                until.get().join();
                return work.apply(inside);
            });
        }
    }

    private void start(int port) {
        server = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(BoltConnector.enabled, true)
                .setConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", port))
                .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .build();
    }
}

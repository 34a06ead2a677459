package org.ifcgraph.importer;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.ifcgraph.cypher.Graph;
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
    void anImportOutlivesARestartOfTheServer() throws IOException {
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        Path file = Files.writeString(
                home.resolve("lines.ifc"),
                Fixtures.file("IFC4", "#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));#3=IFCVERTEXPOINT(#1);"));
        AtomicReference<CompletableFuture<Void>> restart = new AtomicReference<>();
        start(port);
        try (Driver driver = GraphDatabase.driver(
                "bolt://127.0.0.1:" + port,
                Config.builder().withTelemetryDisabled(true).build())) {
            IfcImporter.of(Graph.of(driver)).load(file, ImportOptions.defaults(), (subject, phase, fraction) -> {
                if (phase == ImportListener.Phase.NODES && restart.get() == null) {
                    server.shutdown();
                    restart.set(CompletableFuture.runAsync(() -> start(port)));
                }
            });
            restart.get().join();

            RoundTrip.assertExportMatches(Graph.of(driver), "lines", file, home);
        } finally {
            server.shutdown();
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

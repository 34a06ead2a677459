package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** A plain Neo4j with none of ifcgraph's tuning: as a server, or as a process that counts nodes and stops. */
public final class Neo4jProcess implements AutoCloseable {
    private final Process process;
    final Driver driver;
    final String address;

    Neo4jProcess(Workspace files, Path home) throws IOException {
        int port = freePort();
        process = files.java("-Xms2g", "-Xmx2g", Neo4jProcess.class.getName(), home, port)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        BufferedReader said = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
        if (said.lines().noneMatch("ready"::equals)) {
            throw new IOException("Neo4j did not start in " + home);
        }
        driver = driver(port);
        address = "bolt://127.0.0.1:" + port;
    }

    /** With a port, serves until its input ends. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        DatabaseManagementService service = arguments.length > 1
                ? serve(home, Integer.parseInt(arguments[1]))
                : builder(home).build();
        if (arguments.length > 1) {
            System.out.println("ready");
            System.in.transferTo(OutputStream.nullOutputStream());
        } else {
            System.out.println(service.database("neo4j")
                    .<String>executeTransactionally(
                            "MATCH (n) RETURN count(n)",
                            Map.of(),
                            result -> result.next().toString()));
        }
        service.shutdown();
    }

    private static DatabaseManagementServiceBuilder builder(Path home) {
        return new DatabaseManagementServiceBuilder(home).setConfig(GraphDatabaseSettings.udc_enabled, false);
    }

    static DatabaseManagementService serve(Path home, int port) {
        return builder(home)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 4L << 30)
                .setConfig(BoltConnector.enabled, true)
                .setConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", port))
                .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .build();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static Driver driver(int port) {
        return GraphDatabase.driver(
                "bolt://127.0.0.1:" + port,
                Config.builder().withTelemetryDisabled(true).build());
    }

    @Override
    public void close() throws IOException {
        driver.close();
        process.getOutputStream().close();
        process.onExit().join();
    }
}

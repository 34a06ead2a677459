package org.ifcgraph.cli;

import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.exceptions.Neo4jException;

/** A server, and how to log in. With no password, none is sent. */
record Server(String address, String user, Optional<String> password, Optional<String> database) {
    /** Long enough for a server to restart or a cluster to elect a leader. */
    private static final int RETRY_SECONDS = 60;

    /** Gives a driver that has reached the server and logged in. */
    Driver connect(String agent) {
        // Left to choose, Netty would set up the engine's Log4j, which takes a fifth of a short command's time.
        InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
        AuthToken login = password.map(secret -> AuthTokens.basic(user, secret)).orElseGet(AuthTokens::none);
        Config config = Config.builder()
                .withTelemetryDisabled(true)
                .withUserAgent(agent)
                .withConnectionTimeout(15, TimeUnit.SECONDS)
                .withMaxTransactionRetryTime(RETRY_SECONDS, TimeUnit.SECONDS)
                .build();
        Driver driver;
        try {
            driver = GraphDatabase.driver(address, login, config);
        } catch (IllegalArgumentException e) {
            throw new IfcGraphException(
                    "'" + address + "' is no Neo4j address. Write one such as neo4j://localhost:7687.", e);
        }
        try {
            // Transactions are retried for a minute, and a wrong address should not take that long to show.
            driver.verifyConnectivity();
            return driver;
        } catch (Neo4jException e) {
            release(driver);
            throw new IfcGraphException(
                    address + ": "
                            + (e.code().contains(".Security.")
                                    ? Failures.of(e.code(), e).getMessage()
                                            + " Give them with -u and -p, or NEO4J_USERNAME and NEO4J_PASSWORD."
                                    : "cannot reach a Neo4j server there ("
                                            + Failures.root(e).getMessage()
                                            + "). Check the address, and that the server runs."),
                    e);
        }
    }

    /** Does not wait, since a driver's threads idle for a fifth of a second before they end. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void release(Driver driver) {
        driver.closeAsync();
    }

    Graph graph(Driver driver) {
        return database.map(name -> Graph.of(driver, name)).orElseGet(() -> Graph.of(driver));
    }
}

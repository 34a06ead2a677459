package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.ifcgraph.cli.output.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which database a command uses. A flag beats the environment. */
final class DatabaseOptions {
    static final Path DEFAULT_STORE = Path.of("ifcgraph-data");

    @Option(
            names = "--store",
            paramLabel = "DIR",
            order = 90,
            description = "The local store (default: ./ifcgraph-data).")
    private @Nullable Path store;

    @Option(
            names = {"-a", "--uri", "--address"},
            paramLabel = "URI",
            order = 91,
            description = "Use this Neo4j server instead of a local store (or set NEO4J_URI).")
    private @Nullable String uri;

    @Option(
            names = {"-u", "--username"},
            paramLabel = "USER",
            order = 92,
            description = "The server's user (or set NEO4J_USERNAME; default: neo4j).")
    private @Nullable String user;

    @Option(
            names = {"-p", "--password"},
            paramLabel = "PASSWORD",
            order = 93,
            description = "The password. NEO4J_PASSWORD is safer, because other users can see a command's arguments.")
    private @Nullable String password;

    @Option(
            names = {"-d", "--database"},
            paramLabel = "NAME",
            order = 94,
            description = "The server's database (or set NEO4J_DATABASE).")
    private @Nullable String database;

    @Mixin
    private WaitOption wait;

    /** Why these options cannot go together, if they cannot. */
    Optional<String> conflict(Console console) {
        if (store != null && uri != null) {
            return Optional.of("Give --store or --uri, not both.");
        }
        boolean otherDatabase = database != null
                && !database.equals("neo4j")
                && address(console).isEmpty();
        return Optional.of("A local store has one database. --database needs a server, given with --uri.")
                .filter(any -> otherDatabase);
    }

    private Optional<String> address(Console console) {
        return Optional.ofNullable(uri).or(() -> console.variable("NEO4J_URI").filter(any -> store == null));
    }

    Connection connection(Console console) {
        Optional<Server> server = address(console)
                .map(address -> new Server(
                        address.contains("://") ? address : "neo4j://" + address,
                        Optional.ofNullable(user)
                                .or(() -> console.variable("NEO4J_USERNAME"))
                                .orElse("neo4j"),
                        Optional.ofNullable(password).or(() -> console.variable("NEO4J_PASSWORD")),
                        Optional.ofNullable(database).or(() -> console.variable("NEO4J_DATABASE"))));
        return new Connection(server.orElse(null), store != null ? store : DEFAULT_STORE, wait.on(console), console);
    }
}

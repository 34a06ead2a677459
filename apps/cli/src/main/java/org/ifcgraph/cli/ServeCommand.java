package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cli.serve.LocalServer;
import org.ifcgraph.cli.serve.Passwords;
import org.ifcgraph.cli.serve.Ports;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run Neo4j with Neo4j Browser on the local store, for this machine only.")
final class ServeCommand extends Subcommand {
    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "Browser's port (default: 7474; 0 for any free one).")
    private int httpPort = 7474;

    @Option(names = "--bolt-port", paramLabel = "N", description = "Bolt's port (default: 7687; 0 for any free one).")
    private int boltPort = 7687;

    @Option(
            names = "--store",
            paramLabel = "DIR",
            order = 90,
            description = "The local store (default: ./ifcgraph-data).")
    private Path store = DatabaseOptions.DEFAULT_STORE;

    @Option(
            names = {"-p", "--password"},
            paramLabel = "PASSWORD",
            order = 93,
            description = "The password of the user neo4j; or set NEO4J_PASSWORD (default: the store's generated one).")
    private @Nullable String password;

    @Mixin
    private WaitOption wait;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Math.min(httpPort, boltPort) < 0 || Math.max(httpPort, boltPort) > 65535) {
            throw usage("A port is a number from 0 to 65535.");
        }
        if (httpPort == boltPort && httpPort != 0) {
            throw usage("Give --http-port and --bolt-port different ports.");
        }
        Optional<String> given =
                Optional.ofNullable(password).or(() -> console().variable("NEO4J_PASSWORD"));
        if (given.filter(Passwords::isTooShort).isPresent()) {
            throw usage("The password in -p or NEO4J_PASSWORD needs at least " + Passwords.SHORTEST + " characters.");
        }
        LocalServer server = LocalServer.start(
                RealPath.of(store), new Ports(httpPort, boltPort), given, wait.on(console()), console()::warn);
        announce(server, given.isPresent());
        console().note("Other commands on this store now go through the server. Ctrl-C stops it.");
        try {
            new CountDownLatch(1).await();
        } finally {
            Reference.reachabilityFence(server);
        }
        return Main.DONE;
    }

    private void announce(LocalServer server, boolean given) throws IOException {
        String file = Passwords.file(RealPath.of(store)).toString();
        if (format != Format.TABLE) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>();
            row.put("browser", server.browser());
            row.put("bolt", server.bolt());
            row.put("user", LocalServer.USER);
            row.put("passwordFile", given ? null : file);
            print(
                    List.copyOf(row.keySet()),
                    List.of(row),
                    only -> only.values().stream().toList());
            return;
        }
        // Output that goes to no terminal may end up in a log, so it does not get the password itself.
        String hint = given
                ? "the one you gave"
                : console().width() > 0 ? server.password() + " (kept in " + file + ")" : "in " + file;
        String text = "Browser   %s%nBolt      %s%nUser      %s%nPassword  %s%n"
                .formatted(server.browser(), server.bolt(), LocalServer.USER, hint);
        console().out().write(text.getBytes(UTF_8));
        console().out().flush();
    }
}

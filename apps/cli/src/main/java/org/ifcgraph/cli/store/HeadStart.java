package org.ifcgraph.cli.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.ifcgraph.shared.Futures;

/**
 * What a second core does for a command while the first reads its arguments.
 *
 * <p>Two threads that initialize classes which refer to each other can deadlock. So the command must {@link #await} this before it
 * touches the engine, and what follows here then only loads classes.
 */
public final class HeadStart {
    /** For a command that runs inside another program. */
    public static final HeadStart NONE = new HeadStart(CompletableFuture.completedFuture(true));

    /** The launcher sets this for a command that will start an engine of its own. */
    private static final String ENGINE = "ifcgraph.engine";

    /** If that will run Cypher, it also names the list that Java wrote with the class archive. */
    private static final String CLASS_LIST = "ifcgraph.classes";

    private final CompletableFuture<?> prepared;

    private HeadStart(CompletableFuture<?> prepared) {
        this.prepared = prepared;
    }

    public static HeadStart begin() {
        boolean spareCore = Runtime.getRuntime().availableProcessors() > 1;
        CompletableFuture<?> prepared = CompletableFuture.runAsync(
                () -> {
                    // The driver logs each retry with a stack trace, and a failure reaches the user as one
                    // message anyway. This is slow, since Java's logging opens every jar as it starts.
                    LogManager.getLogManager().reset();
                    if (spareCore && Boolean.getBoolean(ENGINE)) {
                        Engine.warmUp();
                    }
                },
                HeadStart::inBackground);
        String list = System.getProperty(CLASS_LIST, "");
        if (spareCore && !list.isEmpty()) {
            var unused = prepared.thenRunAsync(() -> loadCypher(Path.of(list)), HeadStart::inBackground);
        }
        return new HeadStart(prepared);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "ifcgraph-head-start");
        thread.setDaemon(true);
        thread.start();
    }

    public void await() {
        Futures.await(prepared);
    }

    private static void loadCypher(Path list) {
        try (Stream<String> lines = Files.lines(list)) {
            lines.filter(line -> line.startsWith("org/neo4j/cypher/") || line.startsWith("scala/"))
                    .forEach(line -> load(line.split(" ", 2)[0].replace('/', '.')));
        } catch (IOException | UncheckedIOException e) {
            // Each is then loaded when it is needed.
        }
    }

    /** Asking for its constructors also links a class. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void load(String name) {
        try {
            Class.forName(name, false, HeadStart.class.getClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError e) {
            // The list also has classes that the engine generates as it runs.
        }
    }
}

package org.ifcgraph.cli.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Loads Cypher's classes on a second core while the engine starts on the first. It does not initialize them, since two
 * threads that initialize classes which refer to each other can deadlock.
 */
public final class CypherPreloader {
    /** The launcher names the list of classes that Java wrote together with the class archive. */
    private static final String CLASS_LIST = "ifcgraph.classes";

    private CypherPreloader() {}

    public static void start() {
        String list = System.getProperty(CLASS_LIST, "");
        if (!list.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(() -> loadAll(Path.of(list)), "ifcgraph-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void loadAll(Path list) {
        try (Stream<String> lines = Files.lines(list)) {
            lines.filter(line -> line.startsWith("org/neo4j/cypher/") || line.startsWith("scala/"))
                    .forEach(line -> load(line.split(" ", 2)[0].replace('/', '.')));
        } catch (IOException | UncheckedIOException e) {
            // Each class is then loaded when it is needed.
        }
    }

    /** Asking for its constructors also links a class. */
    @SuppressWarnings("ReturnValueIgnored")
    private static void load(String name) {
        try {
            Class.forName(name, false, CypherPreloader.class.getClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError e) {
            // The list also has classes that the engine generates as it runs.
        }
    }
}

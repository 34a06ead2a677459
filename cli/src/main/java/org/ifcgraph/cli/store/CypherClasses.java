package org.ifcgraph.cli.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Loads the thousands of classes that a first statement needs on a second core, while the first reads the arguments and starts the engine. None
 * is initialized, since two threads that initialize classes which refer to each other can deadlock.
 */
public final class CypherClasses {
    /** The launcher names the list that Java wrote with the class archive, for a command that will run Cypher on an engine of its own. */
    private static final String LIST = System.getProperty("ifcgraph.classes", "");

    private CypherClasses() {}

    public static void loadAhead() {
        if (!LIST.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
            Thread loading = new Thread(CypherClasses::loadAll, "ifcgraph-classes");
            loading.setDaemon(true);
            loading.start();
        }
    }

    private static void loadAll() {
        try (Stream<String> lines = Files.lines(Path.of(LIST))) {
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
            Class.forName(name, false, CypherClasses.class.getClassLoader()).getConstructors();
        } catch (ClassNotFoundException | LinkageError e) {
            // The list also has classes that the engine generates as it runs.
        }
    }
}

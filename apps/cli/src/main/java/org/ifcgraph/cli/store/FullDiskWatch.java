package org.ifcgraph.cli.store;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ifcgraph.cli.output.Console;

/**
 * Ends the process when Neo4j cannot close a file because the disk is full. Neo4j would try for ever, at start, at stop
 * or in the batch importer, and even Ctrl-C would wait for it. For the store this is a crash, from which it recovers by replaying its log.
 */
final class FullDiskWatch implements AutoCloseable {
    private static final long FULL_BELOW_BYTES = 1 << 20;
    private static final int PATIENCE_SECONDS = 4;
    private static final String ENDLESS_RETRY = "flushAndCloseWithoutFail";

    private final CountDownLatch closed = new CountDownLatch(1);

    private volatile OptionalInt exitCode = OptionalInt.empty();

    FullDiskWatch(Path home) {
        Thread thread = new Thread(() -> watch(home), "ifcgraph-disk");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(Path home) {
        try {
            for (int stuck = 0; stuck < PATIENCE_SECONDS; stuck = isStuck(home) ? stuck + 1 : 0) {
                if (closed.await(1, TimeUnit.SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            return;
        }
        OptionalInt done = exitCode;
        String problem = "The disk of " + home + " is full, so the database cannot be closed. ";
        if (done.isPresent()) {
            Console.system()
                    .warn(
                            problem
                                    + "The results above stand, and are saved in the database's log. Free some space before the next job.");
        } else {
            Console.system()
                    .error(problem + "Its complete models are safe. Free some space and run the command again.");
        }
        Runtime.getRuntime().halt(done.orElse(1));
    }

    /** From now on the process ends with this code, since all that it committed is in the log. */
    void workIsDone(int code) {
        exitCode = OptionalInt.of(code);
    }

    private static boolean isStuck(Path home) {
        return home.toFile().getUsableSpace() < FULL_BELOW_BYTES
                && Thread.getAllStackTraces().values().stream()
                        .flatMap(Arrays::stream)
                        .anyMatch(frame -> frame.getMethodName().equals(ENDLESS_RETRY));
    }

    @Override
    public void close() {
        closed.countDown();
    }
}

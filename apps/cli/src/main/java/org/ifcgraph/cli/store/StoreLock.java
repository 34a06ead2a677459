package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The lock on a store, which the system frees however its process ends. */
final class StoreLock implements AutoCloseable {
    /** Closing any channel to a file frees the process's lock on it, so one that is held here is not opened again. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private final Path file;
    private final FileChannel channel;

    private StoreLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Gives nothing if it is held. */
    static synchronized Optional<StoreLock> take(Path file) throws IOException {
        if (HELD.containsKey(file)) {
            return Optional.empty();
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                return Optional.empty();
            }
            HELD.put(file, channel);
            return Optional.of(new StoreLock(file, channel));
        } finally {
            if (!HELD.containsKey(file)) {
                channel.close();
            }
        }
    }

    static synchronized boolean isHeld(Path file) throws IOException {
        Optional<StoreLock> free = take(file);
        if (free.isPresent()) {
            free.get().close();
        }
        return free.isEmpty();
    }

    @Override
    public void close() throws IOException {
        synchronized (StoreLock.class) {
            HELD.remove(file, channel);
            channel.close();
        }
    }
}

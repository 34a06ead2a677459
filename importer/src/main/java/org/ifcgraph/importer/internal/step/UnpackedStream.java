package org.ifcgraph.importer.internal.step;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipException;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** What a zip or gzip archive expands to, within the limit on that. Under salvage it ends where the damage starts. */
final class UnpackedStream extends InputStream {
    private final InputStream in;
    private final StepSource source;
    private final long allowed;

    /** An error loses the chunk that it is met in, so every pass must ask for the same chunks. */
    private final byte[] chunk;

    private int at;
    private int limit;
    private long expanded;
    private @Nullable String damage;

    UnpackedStream(InputStream in, StepSource source, long archiveSize) {
        this.in = in;
        this.source = source;
        this.allowed = Math.max(ReaderLimits.ZIP_FREE_BYTES, ReaderLimits.ZIP_RATIO * archiveSize);
        this.chunk = new byte[source.salvages() ? 1 << 10 : 1 << 16];
    }

    void requireAllowed(long size) {
        if (size > allowed) {
            throw new IfcGraphException(source.label() + ": this " + source.archiveKind()
                    + " archive expands past the limit of " + ReaderLimits.ZIP_RATIO
                    + " times its size. If you trust it, unpack it and import the .ifc file.");
        }
    }

    /** What ended the text early, if anything did. */
    Optional<String> damage() {
        return Optional.ofNullable(damage);
    }

    @Override
    public int read() throws IOException {
        return refill() ? chunk[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !refill()) {
            return -1;
        }
        int count = Math.min(length, limit - at);
        System.arraycopy(chunk, at, into, offset, count);
        at += count;
        return count;
    }

    private boolean refill() throws IOException {
        if (at == limit && damage == null) {
            try {
                limit = Math.max(0, in.read(chunk));
                at = 0;
                expanded += limit;
                requireAllowed(expanded);
            } catch (ZipException | EOFException e) {
                if (!source.salvages()) {
                    throw e;
                }
                damage =
                        e instanceof EOFException ? "it is cut off" : Objects.toString(e.getMessage(), "it is garbled");
            }
        }
        return at < limit;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

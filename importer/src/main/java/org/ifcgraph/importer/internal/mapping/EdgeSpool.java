package org.ifcgraph.importer.internal.mapping;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.IfcGraphException;

/** Keeps a model's references in a temporary file until all its nodes are written. Any thread may use it. */
public final class EdgeSpool implements AutoCloseable {
    private record Part(long offset, int bytes, int count) {}

    private final FileChannel file;
    private final List<Part> parts = new ArrayList<>();
    private long end;

    /** Where the system allows it the file has no name, so that a killed job leaves nothing behind. */
    public EdgeSpool() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("ifcgraph", ".edges"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    /** Gives the number of the part that holds them. */
    public synchronized int add(Edges edges) {
        ByteBuffer bytes = ByteBuffer.allocate(edges.ints().remaining() * Integer.BYTES);
        bytes.asIntBuffer().put(edges.ints());
        parts.add(new Part(end, bytes.remaining(), edges.count()));
        try {
            while (bytes.hasRemaining()) {
                end += file.write(bytes, end);
            }
        } catch (IOException e) {
            throw failed(e);
        }
        return parts.size() - 1;
    }

    public synchronized int parts() {
        return parts.size();
    }

    public synchronized Edges read(int index) {
        Part part = parts.get(index);
        ByteBuffer bytes = ByteBuffer.allocate(part.bytes());
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, part.offset() + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failed(e);
        }
        int[] packed = new int[part.bytes() / Integer.BYTES];
        bytes.flip().asIntBuffer().get(packed);
        return new Edges(packed, part.count());
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private static IfcGraphException failed(IOException e) {
        return new IfcGraphException(
                "Cannot use a temporary file in " + System.getProperty("java.io.tmpdir") + " (" + e.getMessage()
                        + "). Free some space there, or set java.io.tmpdir.",
                e);
    }
}

package org.ifcgraph.report.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Output whose reader may leave early, as {@code head} does. All other failures to write pass unchanged. */
public final class PipeOutput extends OutputStream {
    private final OutputStream out;
    private final boolean stops;
    private boolean left;

    /** The reader has seen enough. */
    public static final class ReaderLeft extends IOException {
        private static final long serialVersionUID = 1L;

        private ReaderLeft() {
            super("the reader has closed the pipe");
        }
    }

    private PipeOutput(OutputStream out, boolean stops) {
        this.out = out;
        this.stops = stops;
    }

    /** Discards what comes after the reader has left, so that the writer's work goes on to its end. */
    public static OutputStream outlasting(OutputStream out) {
        return new PipeOutput(out, false);
    }

    /** Throws {@link ReaderLeft}, for a writer who has nothing else to do. */
    public static OutputStream stopping(OutputStream out) {
        return new PipeOutput(out, true);
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        attempt(() -> out.write(bytes, offset, length));
    }

    @Override
    public void flush() throws IOException {
        attempt(out::flush);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private interface Step {
        void run() throws IOException;
    }

    private void attempt(Step step) throws IOException {
        try {
            if (!left) {
                step.run();
            }
        } catch (IOException e) {
            String said = String.valueOf(e.getMessage());
            left = said.matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*")
                    || said.equals(localWords());
            if (!left) {
                throw e;
            }
        }
        if (left && stops) {
            throw new ReaderLeft();
        }
    }

    /** Java gives only the system's message, which is in the user's language. A pipe of our own shows what it is. */
    private static String localWords() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (var sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}

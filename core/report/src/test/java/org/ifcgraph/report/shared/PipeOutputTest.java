package org.ifcgraph.report.shared;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Test;

class PipeOutputTest {

    private static OutputStream withNoReader() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        return Channels.newOutputStream(pipe.sink());
    }

    @Test
    void aWriterStopsWhenItsReaderHasLeft() throws IOException {
        try (OutputStream out = PipeOutput.stopping(withNoReader())) {
            assertThatThrownBy(() -> out.write(1)).isInstanceOf(PipeOutput.ReaderLeft.class);
        }
    }

    @Test
    void aWriterThatOutlastsItsReaderHearsOnlyOfOtherFailures() throws IOException {
        try (OutputStream out = PipeOutput.outlasting(withNoReader())) {
            out.write(1);
            out.flush();
        }
        OutputStream closed = withNoReader();
        closed.close();
        assertThatThrownBy(() -> PipeOutput.outlasting(closed).write(1))
                .isInstanceOf(IOException.class)
                .isNotInstanceOf(PipeOutput.ReaderLeft.class);
    }
}

package org.ifcgraph.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.ifcgraph.importer.ImportListener.Phase;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void aLogGetsEachPhaseOnceAndThenTwoLinesAMinuteHoweverManyFilesThereAre() {
        StringWriter log = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(
                new Console(OutputStream.nullOutputStream(), new PrintWriter(log), Map.of(), 0, 0), clock::get);
        for (int file = 0; file < 70; file++) {
            progress.progress("m" + file, Phase.READING, 0.5);
            progress.progress("m" + file, Phase.NODES, 0);
            clock.addAndGet(1_000_000_000L);
        }
        assertThat(log.toString().lines())
                .containsExactly("m0: reading", "m0: writing nodes", "m30: reading 50%", "m60: reading 50%");
    }
}

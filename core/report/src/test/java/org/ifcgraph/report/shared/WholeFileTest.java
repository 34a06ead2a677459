package org.ifcgraph.report.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write('x');
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report.html");
        WholeFile.write(file, out -> out.write('x'));
        assertThat(file).hasContent("x");
    }

    @Test
    void aModelAnInputAFolderAndAMissingFolderAreRefused() {
        Path input = folder.resolve("model.txt");
        for (Path file : List.of(input, folder.resolve("HOUSE.IFC"))) {
            assertThatThrownBy(() -> WholeFile.requireWritable(file, "-o", List.of(input)))
                    .hasMessageContaining("Give -o a file of its own");
        }
        assertThatThrownBy(() -> WholeFile.requireWritable(folder, "-o", List.of()))
                .hasMessageContaining("is a folder");
        assertThatThrownBy(() -> WholeFile.requireWritable(folder.resolve("no/a.html"), "-o", List.of()))
                .hasMessageContaining("Cannot write");
    }
}

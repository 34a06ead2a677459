package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlansTest {
    private static final Path STUDIO = Fixtures.ifc("studio.ifc");

    @TempDir
    Path folder;

    private String page(IfcDiff diff) throws IOException {
        diff.compare().writeHtml(folder.resolve("a.html"));
        return Files.readString(folder.resolve("a.html"));
    }

    @Test
    void plansMarkWhatWasAddedRemovedMovedAndChanged() throws IOException {
        Path next = Files.writeString(
                folder.resolve("next.ifc"),
                Files.readString(STUDIO)
                        .replace("01X3m14b4MA9ai3if1ZPCD", "01X3m14b4MA9ai3if1ZNew")
                        .replace("'Archive door'", "'Vault door'")
                        .replace("((14.5,9.2,0.))", "((14.,9.2,0.))"));
        IfcDiff diff = IfcDiff.of(IfcFile.read(STUDIO), IfcFile.read(next));
        assertThat(marks(page(diff.withPlans(true))))
                .containsExactly("added", "removed", "moved", "old_place", "changed");
        assertThat(marks(page(diff.withPlans(true).withMatch(IfcDiff.Match.CONTENT))))
                .containsExactly("moved", "old_place", "changed");
        assertThat(page(diff.withPlans(false))).contains("Vault door").doesNotContain("<svg");
    }

    private static Stream<String> marks(String page) {
        return Pattern.compile("<label data-style=\"(\\w+)")
                .matcher(page)
                .results()
                .map(found -> found.group(1));
    }

    @Test
    void aChangedShapeSaysHowItsSizeAndVolumeChanged() {
        IfcDiff week = IfcDiff.of(IfcFile.read(Revisions.MONDAY), IfcFile.read(Revisions.FRIDAY));
        assertThat(Revisions.lines(week.compare()))
                .contains(
                        "Front wall | shape size: (4, 0.2, 3) m -> (4, 0.2, 2.8) m",
                        "Front wall | shape volume: 2.4 m³ -> 2.24 m³");
    }
}

package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;

class SharedRevisionsTest {
    private static List<String> pair(int number, String name) {
        return Revisions.lines(
                IfcFile.read(Fixtures.shared("revisions/" + number + "-before-" + name + ".ifc")),
                IfcFile.read(Fixtures.shared("revisions/" + number + "-after-" + name + ".ifc")));
    }

    @Test
    void fourWallsGainTwoPropertiesFromTheirType() {
        assertThat(pair(1, "properties"))
                .hasSize(10)
                .containsOnly(
                        "exterior | property Pset_WallCommon.FireRating: (none) -> 30",
                        "exterior | property Pset_WallCommon.Thermal Transmitance: (none) -> 0.18");
    }

    @Test
    void aDoorTakesTheOpeningOfAWindow() {
        assertThat(pair(2, "door"))
                .map(line -> line.split(":", -1)[0])
                .containsExactly(
                        "entrance door | ADDED",
                        "entrance door | REMOVED",
                        "entrance door opening | REMOVED",
                        "living outside window | REMOVED",
                        "sash_big | placement moved 0.75 m",
                        "sash_big | shape Body",
                        "sash_big | shape size",
                        "sash_big | shape volume",
                        "living-space/0 | boundary",
                        "living-space/0 | boundary surfaces");
    }

    @Test
    void aTreeMoves() {
        assertThat(pair(3, "move"))
                .containsExactly("fruit tree | placement moved 2.236068 m: (1, -10, 0) m -> (0, -12, 0) m");
    }
}

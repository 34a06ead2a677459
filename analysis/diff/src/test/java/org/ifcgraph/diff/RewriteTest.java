package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewriteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sample.ifc", "revisions/monday.ifc"})
    void noiseIsNoChangeAndEditsShowOnExactlyTheObjectsThatTheyAffect(String name) throws IOException {
        check(Fixtures.ifc(name), Fuzz.rounds(12), 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tekla_IFC_Model.ifc", "Revit_RUS_HVAC-Mech.ifc", "IfcOpenHouse_IFC4.ifc"})
    void theSameHoldsForRealModels(String name) throws IOException {
        check(Fixtures.shared("corpus/" + name), Fuzz.rounds(1), 12);
    }

    private void check(Path original, int rounds, int edits) throws IOException {
        IfcFile old = IfcFile.read(original);
        for (int round = 0; round < rounds; round++) {
            Random random = new Random(Fuzz.seed() * 7919 + round * 104_729L);
            Draft draft = new Draft(original);
            new Noise(draft, random).all();
            IfcFile rewritten = IfcFile.read(draft.write(folder.resolve("rewritten.ifc"), random));
            assertThat(IfcDiff.of(old, rewritten).compare().changes())
                    .as("round %d", round)
                    .isEmpty();
            assertThat(IfcDiff.of(rewritten, old).compare().changes())
                    .as("round %d, backwards", round)
                    .isEmpty();

            Set<String> affected = new TreeSet<>();
            new Edits(draft, random, affected).plant(edits);
            IfcFile edited = IfcFile.read(draft.write(folder.resolve("edited.ifc"), random));
            assertThat(found(IfcDiff.of(old, edited).compare()))
                    .as("round %d", round)
                    .isEqualTo(affected);
        }
    }

    private static Set<String> found(Differences differences) {
        Set<String> found = new TreeSet<>();
        for (Change change : differences.changes()) {
            String id = change.object().globalId().orElseThrow();
            if (change.kind() != Change.Kind.CHANGED) {
                found.add(id + " " + change.kind().name().toLowerCase(Locale.ROOT));
            }
            change.details()
                    .forEach(detail -> found.add(id + " " + detail.aspect().label()));
        }
        return found;
    }
}

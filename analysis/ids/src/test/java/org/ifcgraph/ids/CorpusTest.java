package org.ifcgraph.ids;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;

/** buildingSMART's test cases, and real rule files. */
class CorpusTest {
    private static List<Path> rulesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.shared(folder))) {
            return files.filter(file -> file.toString().endsWith(".ids"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void everyCaseGivesItsVerdict() throws IOException {
        List<String> wrong = new ArrayList<>();
        List<Path> cases = rulesIn("ids/cases");
        for (Path rules : cases) {
            IfcFile model = IfcFile.read(Path.of(rules.toString().replaceFirst("\\.ids$", ".ifc")));
            String name = rules.getFileName().toString();
            try {
                List<Verdict> verdicts = Ids.read(rules).check(model);
                if (verdicts.stream().allMatch(Verdict::passed) != name.startsWith("pass-")) {
                    wrong.add(name + " " + verdicts.get(0).failures());
                }
            } catch (IfcGraphException e) {
                if (!name.startsWith("invalid-")) {
                    wrong.add(e.getMessage());
                }
            }
        }
        assertThat(cases).hasSizeGreaterThanOrEqualTo(207);
        assertThat(wrong).isEmpty();
    }

    @Test
    void everyRealRuleFileRunsOnModelsOfBothEditions() throws IOException {
        Ids ids = Ids.read(rulesIn("ids/real").toArray(Path[]::new));
        for (String model : List.of("ids/real/IDS_wooden-windows_IFC.ifc", "corpus/Office_A_20110811.ifc")) {
            List<Verdict> verdicts = ids.check(IfcFile.read(Fixtures.shared(model)));
            assertThat(verdicts)
                    .hasSize(46)
                    .anyMatch(verdict -> verdict.failed() > 0)
                    .anyMatch(verdict -> verdict.passed() && verdict.applicable() > 0);
        }
    }
}

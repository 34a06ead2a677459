package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
    private static final String HAUS = "AC20-FZK-Haus.ifc";

    private static Path corpus(String name) {
        return Fixtures.shared("corpus/" + name);
    }

    @Test
    void doorsAndEquipmentAreWhereOthersAgreeThatTheyAre() throws IOException {
        Map<String, Related> models = new HashMap<>();
        List<String> lines = Files.readAllLines(Fixtures.shared("shapes/rooms.jsonl"));
        List<String> wrong = new ArrayList<>();
        for (String line : lines) {
            JsonNode row = new ObjectMapper().readTree(line);
            Related found = models.computeIfAbsent(row.get("file").asText(), name -> Related.of(corpus(name)));
            Set<Long> expected = new TreeSet<>();
            row.get(row.has("opensTo") ? "opensTo" : "inSpace").forEach(id -> expected.add(id.asLong()));
            Set<Long> actual = (row.has("opensTo")
                            ? found.all(Relation.OpensTo.class)
                            : found.all(Relation.InSpace.class))
                    .stream()
                            .filter(relation -> relation.from().stepId()
                                    == row.get("stepId").asLong())
                            .map(relation -> relation.to().stepId())
                            .collect(Collectors.toSet());
            if (!actual.equals(expected)) {
                wrong.add(line + ", and not " + actual);
            }
        }
        Files.write(Fixtures.root().resolve("analysis/spatial/target/corpus.txt"), wrong);
        assertThat(wrong).hasSizeLessThanOrEqualTo(lines.size() / 50);
    }

    @Test
    void spaceBoundariesMakeNoDifference(@TempDir Path folder) throws IOException {
        List<String> lines = Files.readAllLines(corpus(HAUS));
        List<String> fewer = lines.stream()
                .filter(line -> !line.contains("IFCRELSPACEBOUNDARY"))
                .toList();
        assertThat(fewer).hasSizeLessThan(lines.size());
        assertThat(Related.of(Files.write(folder.resolve(HAUS), fewer))
                        .relations()
                        .all())
                .isEqualTo(Related.of(corpus(HAUS)).relations().all());
    }

    @Test
    void allRoomsOfTheHausAndOfEachFlatConnect() {
        IfcRoutes haus = IfcRoutes.of(IfcFile.read(corpus(HAUS)));
        assertThat(haus.escapes())
                .hasSize(7)
                .allSatisfy(escape -> assertThat(
                                haus.between("Galerie", "#" + escape.space().stepId())
                                        .problem())
                        .isEmpty());
        IfcRoutes duplex = IfcRoutes.of(IfcFile.read(corpus("Duplex_A_20110907_optimized.ifc")));
        for (String flat : List.of("A", "B")) {
            for (String room : List.of("102", "103", "104", "105", "201", "202", "203", "204", "205")) {
                assertThat(duplex.between(flat + "101", flat + room).problem()).isEmpty();
            }
            assertThat(duplex.between(flat + "102", flat + "202").steps())
                    .anyMatch(step -> step.via().equals(Optional.of(Via.STAIR)));
        }
    }
}

package org.ifcgraph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The answers of a separate reader, on real models. */
class FactsTest {
    static Stream<Path> facts() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.shared("facts"))) {
            return files.sorted().toList().stream();
        }
    }

    @TestFactory
    Stream<DynamicTest> realModelsGiveWhatASeparateReaderFound() throws IOException {
        return facts().map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
    }

    static String modelOf(Path facts) {
        return Stores.load(
                Fixtures.shared("corpus").resolve(facts.getFileName().toString().replace(".jsonl", "")));
    }

    private static void check(Path file) throws IOException {
        String model = modelOf(file);
        List<IfcObject> all = Stores.all(Stores.BOLT, model, "IfcObjectDefinition");
        assertThat(Stores.all(Stores.LOCAL, model, "IfcObjectDefinition")).isEqualTo(all);
        Map<Long, IfcObject> objects =
                all.stream().collect(Collectors.toMap(each -> each.ref().stepId(), each -> each));
        for (String line : Files.readAllLines(file)) {
            JsonNode fact = new ObjectMapper().readTree(line);
            IfcObject object = objects.get(fact.get("stepId").asLong());
            String at = object.ref().toString();
            if (fact.has("type")) {
                assertThat(object.type().map(Ref::stepId).orElse(0L))
                        .as(at)
                        .isEqualTo(fact.get("type").asLong());
            }
            if (fact.has("storey")) {
                assertThat(object.storey().map(Ref::stepId).orElse(0L))
                        .as(at)
                        .isEqualTo(fact.get("storey").asLong());
            }
            if (fact.has("materials")) {
                assertThat(object.materials().stream()
                                .map(each -> each.material().stepId())
                                .distinct())
                        .as(at)
                        .containsExactlyInAnyOrderElementsOf(fact.get("materials")
                                .valueStream()
                                .map(JsonNode::asLong)
                                .toList());
            }
            if (fact.has("origin")) {
                Origin origin = object.origin().orElseThrow();
                assertThat(new double[] {origin.x(), origin.y(), origin.z()})
                        .as(at)
                        .containsExactly(
                                fact.get("origin")
                                        .valueStream()
                                        .mapToDouble(JsonNode::asDouble)
                                        .toArray(),
                                within(1e-6));
            }
            for (Map.Entry<String, JsonNode> property : fact.path("properties").properties()) {
                Object value = object.property(property.getKey())
                        .orElseThrow()
                        .values()
                        .get(0)
                        .inSi()
                        .value();
                JsonNode right = property.getValue();
                if (right.isNumber()) {
                    assertThat(((Number) value).doubleValue())
                            .as(at + property.getKey())
                            .isCloseTo(right.asDouble(), within(1e-9 * Math.abs(right.asDouble())));
                } else {
                    assertThat(value.toString()).as(at + property.getKey()).isEqualTo(right.asText());
                }
            }
        }
    }
}

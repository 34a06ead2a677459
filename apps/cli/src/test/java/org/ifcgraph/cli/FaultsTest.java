package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were once refused or got wrong give their right values. */
class FaultsTest {
    static List<String> lines() throws IOException {
        return Files.readAllLines(Fixtures.ifc("faults/expected.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aCommandGivesTheRightColumn(String line) throws IOException {
        JsonNode expected = new ObjectMapper().readTree(line);
        Ran.onServer(
                        "import",
                        Fixtures.ifc("faults/" + expected.get("file").asText()),
                        "--model=a-former-fault",
                        "--replace")
                .succeeded();

        Ran ran = Ran.onServer(Stream.concat(
                        expected.get("args").valueStream().map(JsonNode::asText),
                        Stream.of("--model=a-former-fault", "--format=json"))
                .toArray());

        assertThat(ran.json()
                        .valueStream()
                        .map(row -> row.get(expected.get("column").asText())))
                .as(ran.err())
                .containsExactlyElementsOf(expected.get("values"));
    }
}

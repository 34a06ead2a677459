package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final String MANUAL = "docs/queries.md";

    @Test
    void theJavaExampleFindsTheCurtainWall() {
        Graph graph = Queries.GRAPH;
        String model = Queries.sample();

        Statement statement = NamedQuery.named("element-location").bind(Map.of("model", model, "object", 103));
        List<String> places = graph.read(statement).stream()
                .map(row -> row.string("relation") + " in " + row.string("Name"))
                .toList();

        assertThat(places)
                .containsExactly(
                        "contained in Ground floor", "referenced in First floor", "referenced in Second floor");
    }

    @Test
    void theManualsJavaIsTheCodeAbove() throws IOException {
        String source = read("dev/query-tests/src/test/java/org/ifcgraph/queries/ManualTest.java");
        assertThat(Pattern.compile("(?s)```java\n(.*?)```")
                        .matcher(read(MANUAL))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(source).containsIgnoringWhitespaces(block.group(1)));
    }

    @Test
    void theManualListsEveryQueryWithItsParameters() throws IOException {
        String manual = read(MANUAL);
        for (NamedQuery query : NamedQuery.all()) {
            String parameters = query.parameters().stream()
                    .filter(parameter -> !parameter.name().equals("model"))
                    .map(parameter ->
                            parameter.required() ? "`" + parameter.name() + "`" : "[`" + parameter.name() + "`]")
                    .collect(Collectors.joining(", "));
            assertThat(manual).containsIgnoringWhitespaces("| `" + query.name() + "` |" + parameters + "|");
        }
    }

    private static String read(String file) throws IOException {
        return Files.readString(Fixtures.root().resolve(file));
    }
}

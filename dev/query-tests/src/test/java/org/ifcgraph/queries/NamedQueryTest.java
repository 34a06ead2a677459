package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.NamedQuery.Parameter;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NamedQueryTest {
    private final NamedQuery classified = NamedQuery.named("classified-objects");

    @Test
    void everyFileIsListed() throws IOException {
        Path folder = Fixtures.root().resolve("cypher/src/main/resources/org/ifcgraph/cypher/queries");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".cypher")))
                    .containsExactlyInAnyOrderElementsOf(NamedQuery.all().stream()
                            .map(query -> query.name() + ".cypher")
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("org.ifcgraph.cypher.NamedQuery#all")
    void theHeaderDeclaresExactlyTheParametersThatTheCypherUses(NamedQuery query) {
        String cypher = query.text().replaceAll("(?m)^ *//.*", "");
        Stream<String> used = Pattern.compile("\\$(\\w+)")
                .matcher(cypher)
                .results()
                .map(match -> match.group(1))
                .distinct();

        assertThat(query.parameters().stream().map(Parameter::name))
                .contains("model")
                .containsExactlyInAnyOrderElementsOf(used.toList());
        assertThat(query.name()).matches("[a-z]+(-[a-z]+)*");
        assertThat(query.summary()).matches("[A-Z].*\\.");
    }

    @Test
    void theHeaderSaysWhatIsRequiredAndWhatIsText() {
        assertThat(classified.parameters())
                .extracting(Parameter::name, Parameter::required, Parameter::isText)
                .containsExactly(
                        tuple("code", true, true),
                        tuple("system", false, true),
                        tuple("prefix", false, false),
                        tuple("model", false, true));
        assertThat(classified.parameters().get(0).description()).isEqualTo("The code, exactly as the model has it.");
    }

    @Test
    void bindingFillsOptionalParametersWithNullAndMakesText() {
        assertThat(classified.bind(Map.of("code", 21, "prefix", true)).parameters())
                .containsExactly(
                        entry("code", "21"), entry("system", null), entry("prefix", true), entry("model", null));
    }

    @Test
    void wrongArgumentsAreRefusedWithTheParameters() {
        String known = " Its parameters: code, system (optional), prefix (optional), model (optional).";
        assertThatThrownBy(() -> classified.bind(Map.of()))
                .isInstanceOf(IfcGraphException.class)
                .hasMessage("The query 'classified-objects' needs the parameter 'code'." + known);
        assertThatThrownBy(() -> classified.bind(Map.of("kode", "21")))
                .isInstanceOf(IfcGraphException.class)
                .hasMessage("The query 'classified-objects' has no parameter 'kode'." + known);
        assertThatThrownBy(() -> classified.bind(Map.of("code", "21", "prefix", "yes")))
                .isInstanceOf(IfcGraphException.class)
                .hasMessage("The parameter 'prefix' takes the boolean true or false, not 'yes'.");
    }

    @ParameterizedTest
    @CsvSource({"spacial-tree, spatial-tree", "Ports, connected-ports", "object_properties, object-properties"})
    void anUnknownNameSuggestsTheNearest(String typed, String nearest) {
        assertThatThrownBy(() -> NamedQuery.named(typed))
                .isInstanceOf(IfcGraphException.class)
                .hasMessage("There is no query named '%s'. The nearest is '%s'.", typed, nearest);
    }
}

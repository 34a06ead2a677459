package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** What can be known of the Docker files without an engine. */
class DockerFilesTest {
    private static String read(String name) throws IOException {
        return Files.readString(Fixtures.root().resolve("docker").resolve(name));
    }

    private static JsonNode service(String name) throws IOException {
        Object compose = new Yaml().load(read("compose.yaml"));
        return new ObjectMapper().valueToTree(compose).at("/services/" + name);
    }

    /** The lines of the Dockerfile's stage that a service is built from. */
    private static List<String> stage(JsonNode service) throws IOException {
        String ending = " AS " + service.at("/build/target").asText();
        return List.of(read("Dockerfile").split("(?m)^(?=FROM )")).stream()
                .map(stage -> stage.lines().toList())
                .filter(lines -> lines.get(0).endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theServerIsTheOfficialImageWithThePluginAndKeepsItsData() throws IOException {
        JsonNode neo4j = service("neo4j");
        assertThat(stage(neo4j).get(0)).startsWith("FROM neo4j:5.26");
        assertThat(stage(neo4j)).anyMatch(line -> line.matches("COPY .*ifcgraph-plugin.jar .*/plugins/"));
        assertThat(neo4j.at("/volumes/0").asText()).isEqualTo("data:/data");
        assertThat(neo4j.at("/healthcheck/test/1").asText()).contains("cypher-shell", "ifc.resolve");
    }

    @Test
    void portsAreOnLoopbackAndThePasswordHasNoDefault() throws IOException {
        assertThat(service("neo4j").get("ports"))
                .hasSize(2)
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        assertThat(service("neo4j").at("/environment/NEO4J_AUTH").asText()).startsWith("neo4j/${NEO4J_PASSWORD:?");
        assertThat(service("import").at("/environment/NEO4J_PASSWORD").asText()).startsWith("${NEO4J_PASSWORD:?");
    }

    @Test
    void theJobImportsAReadOnlyFolderAsNonRootOnceTheServerIsHealthy() throws IOException {
        JsonNode job = service("import");
        assertThat(stage(job))
                .filteredOn(line -> line.startsWith("USER "))
                .singleElement()
                .asString()
                .matches("USER [1-9]\\d*:[1-9]\\d*");
        assertThat(job.at("/depends_on/neo4j/condition").asText()).isEqualTo("service_healthy");
        assertThat(job.at("/command/0").asText()).isEqualTo("import");
        assertThat(job.at("/volumes/0").asText())
                .endsWith(":" + job.at("/command/1").asText() + ":ro");
    }
}

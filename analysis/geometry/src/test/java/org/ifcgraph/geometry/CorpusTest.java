package org.ifcgraph.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;

/** Holds the shapes of public models to the figures on which two other engines agree. */
class CorpusTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final class Score {
        int boxes;
        int rightBoxes;
        int volumes;
        int rightVolumes;
        int open;
    }

    @Test
    void shapesAgreeWithTheOtherEnginesAndNearlyAllAreMade() throws IOException {
        Map<String, List<JsonNode>> agreed = new HashMap<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(Fixtures.shared("shapes/agreed.jsonl.gz"))), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                JsonNode row = JSON.readTree(line);
                agreed.computeIfAbsent(row.get("file").asText(), any -> new ArrayList<>())
                        .add(row);
            }
        }
        List<Path> files;
        try (Stream<Path> all = Files.list(Fixtures.shared("corpus"))) {
            files = all.filter(file -> file.toString().contains(".ifc"))
                    .sorted()
                    .toList();
        }
        Score total = new Score();
        List<String> findings = new ArrayList<>();
        List<String> weak = new ArrayList<>();
        int products = 0;
        int problems = 0;
        for (Path file : files) {
            String name = file.getFileName().toString();
            Map<Long, Shape> shapes = Models.byStepId(IfcFile.read(file));
            products += shapes.size();
            for (Shape shape : shapes.values()) {
                if (shape.problem().isPresent() && shape.volume().isEmpty()) {
                    problems++;
                    findings.add(name + " #" + shape.ref().stepId() + " problem "
                            + shape.problem().get());
                }
            }
            Score own = new Score();
            for (JsonNode row : agreed.getOrDefault(name, List.of())) {
                compare(row, shapes.get(row.get("stepId").asLong()), List.of(own, total), findings);
            }
            if (own.rightBoxes < 0.9 * own.boxes || own.rightVolumes < 0.9 * (own.volumes - own.open)) {
                weak.add(name);
            }
        }
        findings.add("Boxes %d of %d, volumes %d of %d, problems %d of %d"
                .formatted(total.rightBoxes, total.boxes, total.rightVolumes, total.volumes, problems, products));
        Files.write(Fixtures.root().resolve("analysis/geometry/target/corpus.txt"), findings);

        assertThat(weak)
                .as("analysis/geometry/target/corpus.txt has the differences")
                .isEmpty();
        assertThat(total.boxes).isGreaterThan(10_000);
        assertThat(total.rightBoxes / (double) total.boxes).isGreaterThanOrEqualTo(0.99);
        assertThat(total.rightVolumes / (double) total.volumes).isGreaterThanOrEqualTo(0.98);
        assertThat(problems / (double) products).isLessThanOrEqualTo(0.005);
    }

    private static void compare(JsonNode row, Shape shape, List<Score> scores, List<String> findings) {
        double[] box = shape == null || shape.box().isEmpty()
                ? null
                : Models.numbers(shape.box().get());
        boolean rightBox = box != null
                && IntStream.range(0, 6)
                        .allMatch(i -> Math.abs(box[i] - row.get("box").get(i).asDouble()) <= 0.01);
        // The other engines give a volume to a window whose pane is one face. Such a body has none.
        boolean open = shape != null
                && shape.parts().stream().anyMatch(part -> !part.mesh().isClosed());
        boolean claimed = row.hasNonNull("volume");
        boolean rightVolume = claimed
                && shape != null
                && Math.abs(shape.volume().orElse(Double.NaN)
                                - row.get("volume").asDouble())
                        <= 0.03 * row.get("volume").asDouble() + 1e-6;
        for (Score score : scores) {
            score.boxes++;
            score.rightBoxes += rightBox ? 1 : 0;
            score.volumes += claimed ? 1 : 0;
            score.open += claimed && open ? 1 : 0;
            score.rightVolumes += rightVolume ? 1 : 0;
        }
        if (!rightBox || (claimed && !rightVolume)) {
            findings.add("%s #%s %s %s, ours %s"
                    .formatted(
                            row.get("file").asText(),
                            row.get("stepId"),
                            rightBox ? "volume" : "box",
                            row.get(rightBox ? "volume" : "box"),
                            rightBox ? shape.volume() : Arrays.toString(box)));
        }
    }
}

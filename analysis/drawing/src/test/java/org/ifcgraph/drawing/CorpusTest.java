package org.ifcgraph.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusTest {
    /** Where {@code .ci/gltf-validator} installs it. */
    private static final Path VALIDATOR =
            Fixtures.root().resolve("analysis/drawing/target/node_modules/gltf-validator");

    private static final String VALIDATE = """
            const fs = require("fs");
            (async () => {
              const [validator, folder] = process.argv.slice(1);
              for (const name of fs.readdirSync(folder)) {
                const { issues } = await require(validator).validateBytes(new Uint8Array(fs.readFileSync(folder + "/" + name)));
                console.log(name, issues.numErrors + issues.numWarnings ? JSON.stringify(issues.messages) : "is valid");
              }
            })()""";

    @Test
    void khronosFindsNoFaultInTheGlbOfAnyModel(@TempDir Path folder) throws IOException {
        assumeTrue(Files.isDirectory(VALIDATOR), "run .ci/gltf-validator to install it");
        Drawing.of(Models.shapes("solids-far-mm.ifc")).write(folder.resolve("far.glb"));
        Drawing.of(Models.STUDIO)
                .withHighlight(List.of(Models.DUCT))
                .withRoute(List.of(new Point(1, 1, 0), new Point(2, 1, 0), new Point(2, 5, 3)))
                .write(folder.resolve("marked.glb"));
        if (Fixtures.hasShared()) {
            try (Stream<Path> files = Files.list(Fixtures.shared("corpus"))) {
                for (Path file : files.filter(each -> each.toString().matches(".*\\.ifc(zip)?"))
                        .toList()) {
                    try {
                        Drawing.of(IfcFile.read(file)).write(folder.resolve(file.getFileName() + ".glb"));
                    } catch (IfcGraphException e) {
                        assertThat(e).hasMessageStartingWith("There is nothing to draw");
                    }
                }
            }
        }
        Process node = new ProcessBuilder("node", "-e", VALIDATE, VALIDATOR.toString(), folder.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(node.getInputStream().readAllBytes(), UTF_8).lines())
                .hasSizeGreaterThanOrEqualTo(Fixtures.hasShared() ? 59 : 2)
                .allMatch(line -> line.endsWith(" is valid"));
    }

    @Test
    void theInstitutesPageIsUnderFiveMegabytes(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("institute.html");
        assertThat(Drawing.of(corpus("AC20-Institute-Var-2.ifczip")).write(page))
                .isEmpty();
        assertThat(Files.size(page)).isLessThan(5_000_000);
    }

    @Test
    void aBridgeIsSeenFromAbove() throws Exception {
        assertThat(Drawn.of(Drawing.of(corpus("infra-bridge.ifc"))).texts()).contains("Seen from above");
    }

    @Test
    void aFrameThatIsMostlyAboveItsOnlyCutSaysSoAndItsPageShowsAll() throws Exception {
        Drawing frame = Drawing.of(corpus("Schependomlaan_BERNTS-Staalconstructie.ifc"));
        assertThat(Drawn.of(frame).warnings()).singleElement().asString().contains("not drawn", "--storey above");
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        assertThat(frame.write(Drawing.Format.HTML, page)).isEmpty();
        assertThat(page.toString(UTF_8)).contains("<button>Seen from above");
    }

    private static IfcFile corpus(String name) {
        return IfcFile.read(Fixtures.shared("corpus/" + name));
    }
}

package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is read while the database starts. */
class ReadingAheadTest {
    @TempDir
    Path folder;

    private record Starting(Destination started) implements Destination {
        @Override
        public boolean isYetToStart() {
            return true;
        }

        @Override
        public Optional<CatalogEntry> existing(String name) {
            return started.existing(name);
        }

        @Override
        public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
            return started.write(plans, listener);
        }
    }

    private ImportReport load(String instances, boolean replace) throws IOException {
        Path file = Files.writeString(folder.resolve("ahead.ifc"), Fixtures.file("IFC4", instances));
        return new ImportRun(
                        new Starting(new GraphDestination(Imports.GRAPH)),
                        Imports.OPTIONS.withReplace(replace),
                        ImportListener.NONE)
                .run(List.of(Input.of(file)))
                .get(0);
    }

    @Test
    void itsFaultOnlyShowsIfTheFileWasNeeded() throws IOException {
        assertThat(load("#1=IFCVERTEX();", false).instances()).isEqualTo(1);
        assertThat(load("#1=IFCVERTEX();", true).status()).isEqualTo(ImportReport.Status.UNCHANGED);
        assertThat(load("#1=IFCVERTEX(((;", false).failure().orElseThrow()).hasMessageContaining("Use --replace");
        assertThat(load("#1=IFCVERTEX(((;", true).failure().orElseThrow()).hasMessageContainingAll("ahead.ifc", "8");
    }
}

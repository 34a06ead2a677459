package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.importer.Imports.OPTIONS;

import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.junit.jupiter.api.Test;

class FixtureFilesTest {

    @Test
    void theSampleImportsWithoutWarnings() {
        assertThat(IfcImporter.dryRun(List.of(Fixtures.sample()), OPTIONS.withStrict(true), ImportListener.NONE))
                .singleElement()
                .satisfies(report -> {
                    assertThat(report.failure()).isEmpty();
                    assertThat(report.warnings()).isEmpty();
                });
    }
}

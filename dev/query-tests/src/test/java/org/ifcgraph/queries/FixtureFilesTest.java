package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.queries.Queries.OPTIONS;

import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.junit.jupiter.api.Test;

class FixtureFilesTest {

    @Test
    void theSampleAndTheQueryFixturesImportWithoutWarnings() {
        List<Path> files =
                List.of(Fixtures.sample(), Edition.IFC2X3.file(), Edition.IFC4.file(), Edition.IFC4X3.file());
        assertThat(IfcImporter.dryRun(files, OPTIONS.withStrict(true), ImportListener.NONE))
                .hasSameSizeAs(files)
                .allSatisfy(report -> {
                    assertThat(report.failure()).isEmpty();
                    assertThat(report.warnings()).isEmpty();
                });
    }

    @Test
    void theIfc2x3FixtureUsesEveryEntityOfTheExternalReferenceResource() {
        assertThat(Edition.IFC2X3.ask("count-by-type").rows())
                .extracting(row -> row.string("ifcType"))
                .contains(
                        "IfcClassification",
                        "IfcClassificationItem",
                        "IfcClassificationItemRelationship",
                        "IfcClassificationNotation",
                        "IfcClassificationNotationFacet",
                        "IfcClassificationReference",
                        "IfcDocumentElectronicFormat",
                        "IfcDocumentInformation",
                        "IfcDocumentInformationRelationship",
                        "IfcDocumentReference",
                        "IfcLibraryInformation",
                        "IfcLibraryReference");
        // The thirteenth is abstract.
        assertThat(Edition.IFC2X3
                        .ask("count-by-type", "type", "IfcExternalReference")
                        .column("ifcType"))
                .isEqualTo("IfcClassificationReference, IfcDocumentReference, IfcLibraryReference");
    }
}

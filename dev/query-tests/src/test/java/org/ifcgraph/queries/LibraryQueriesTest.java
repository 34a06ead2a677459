package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibraryQueriesTest {

    @ParameterizedTest
    @EnumSource
    void aReferenceShowsTheFactsOfItsLibrary(Edition edition) {
        Answer libraries = edition.ask("libraries");
        libraries.is("""
                stepId | library   | version | versionDate | publisher          | reference | referenceName
                400    | Catalogue | 4.2     | 2025-03-01  | Example Architects | -         | -
                401    | Catalogue | 4.2     | 2025-03-01  | Example Architects | D-9       | Door 900
                402    | -         | -       | -           | -                  | G-1       | -
                """);
        assertThat(libraries.column("objects")).isEqualTo(edition == Edition.IFC2X3 ? "1, 1, 1" : "1, 1, 2");
        assertThat(libraries.column("location"))
                .isEqualTo((edition == Edition.IFC2X3 ? "-" : "https://example.org/catalogue")
                        + ", https://example.org/d-9, https://example.org/glass");
    }

    @ParameterizedTest
    @EnumSource
    void objectsReferDirectlyThroughReferencesAndThroughTypes(Edition edition) {
        edition.ask("library-objects", "library", "Catalogue").is("""
                stepId | Name      | libraryStepId | version | publisher          | reference | inherited
                1      | Project   | 400           | 4.2     | Example Architects | -         | false
                49     | Door      | 401           | 4.2     | Example Architects | D-9       | true
                121    | Door type | 401           | 4.2     | Example Architects | D-9       | false
                """);
    }

    @ParameterizedTest
    @EnumSource
    void fromIfc4OnAMaterialCanReferToo(Edition edition) {
        assertThat(edition.ask("library-objects", "library", "G-1").column("Name"))
                .isEqualTo(edition == Edition.IFC2X3 ? "Panel" : "Panel, Glass");
    }
}

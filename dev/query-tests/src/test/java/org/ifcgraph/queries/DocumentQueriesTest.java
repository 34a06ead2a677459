package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.DatabaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DocumentQueriesTest {

    @ParameterizedTest
    @EnumSource
    void everyEditionGivesTheSameFacts(Edition edition) {
        Answer documents = edition.ask("documents");
        documents.is("""
                stepId | ifcType                | identification | document      | reference | location
                300    | IfcDocumentInformation | A              | Specification | -         | https://example.org/a.pdf
                301    | IfcDocumentInformation | B              | Certificate   | -         | -
                302    | IfcDocumentInformation | C              | Test report   | -         | -
                303    | IfcDocumentInformation | D              | Query         | -         | -
                304    | IfcDocumentInformation | E              | Answer        | -         | -
                305    | IfcDocumentReference   | A              | Specification | A/2       | https://example.org/a.pdf
                306    | IfcDocumentReference   | -              | Photo         | -         | https://example.org/photo.jpg
                """);
        documents.is("""
                owner                            | revision | validFrom  | validUntil | status     | confidentiality | format
                Example Architects               | 3        | 2025-03-01 | 2025-12-31 | FINAL      | PUBLIC          | application/pdf
                Records desk, Example Architects | 1        | 2026-06-01 | -          | DRAFT      | CONFIDENTIAL    | odt
                Records desk                     | -        | -          | 2025-03-01 | REVISION   | RESTRICTED      | -
                -                                | -        | -          | -          | FINALDRAFT | PERSONAL        | -
                -                                | -        | -          | -          | NOTDEFINED | USERDEFINED     | -
                Example Architects               | 3        | 2025-03-01 | 2025-12-31 | FINAL      | PUBLIC          | application/pdf
                -                                | -        | -          | -          | -          | -               | -
                """);
    }

    @ParameterizedTest
    @EnumSource
    void anObjectHasDocumentsThroughReferencesAndItsType(Edition edition) {
        edition.ask("object-documents", "object", 49).is("""
                stepId | document      | reference | revision | validFrom  | status | format          | inherited
                301    | Certificate   | -         | 1        | 2026-06-01 | DRAFT  | odt             | true
                305    | Specification | A/2       | 3        | 2025-03-01 | FINAL  | application/pdf | false
                306    | Photo         | -         | -        | -          | -      | -               | false
                """);
    }

    @Test
    void aReferencesOwnLocationWins() {
        assertThat(Queries.ask(Queries.sample(), "object-documents", "object", 101)
                        .column("location"))
                .isEqualTo("https://example.org/documents/fs-01.pdf#page=4");
    }

    @ParameterizedTest
    @EnumSource
    void aDocumentHasTheObjectsOfItsReferences(Edition edition) {
        edition.ask("document-objects", "document", "#300").is("""
                stepId | Name     | documentStepId | identification | reference | owner              | validUntil | inherited
                30     | Building | 300            | A              | -         | Example Architects | 2025-12-31 | false
                49     | Door     | 305            | A              | A/2       | Example Architects | 2025-12-31 | false
                """);
        assertThat(edition.ask("document-objects", "document", "A/2").column("Name"))
                .isEqualTo("Door");
        assertThat(edition.ask("document-objects", "document", "Photo").column("Name"))
                .isEqualTo("Door");
        edition.ask("document-objects", "document", 301).is("""
                Name      | inherited
                Door      | true
                Door type | false
                """);
    }

    @ParameterizedTest
    @EnumSource
    void theTreeMarksCyclesAndKeepsThoseWithNoRoot(Edition edition) {
        edition.ask("document-tree").is("""
                depth | stepId | identification | document      | parentStepId | relationship | cycle
                0     | 300    | A              | Specification | -            | -            | false
                1     | 301    | B              | Certificate   | 300          | Appendix     | false
                2     | 302    | C              | Test report   | 301          | Evidence     | false
                3     | 301    | B              | Certificate   | 302          | Cites        | true
                0     | 303    | D              | Query         | -            | -            | false
                1     | 304    | E              | Answer        | 303          | -            | false
                2     | 303    | D              | Query         | 304          | -            | true
                """);
    }

    @Test
    @Timeout(60)
    void documentsThatAllPointAtEachOtherGiveOneRowForEachLink() {
        int count = 20;
        String all = IntStream.rangeClosed(1, count).mapToObj(id -> "#" + id).collect(Collectors.joining(","));
        String instances = IntStream.rangeClosed(1, count)
                .mapToObj(id -> "#" + id + "=IFCDOCUMENTINFORMATION('D','D'" + ",$".repeat(15) + ");\n#" + (count + id)
                        + "=IFCDOCUMENTINFORMATIONRELATIONSHIP($,$,#" + id + ",(" + all + "),$);\n")
                .collect(Collectors.joining());

        Answer tree = Queries.ask(Queries.model("tangle", "IFC4", instances), "document-tree");

        assertThat(tree.rows()).hasSize(1 + count * count);
    }

    @ParameterizedTest
    @EnumSource
    void aDocumentIsInvalidBeforeAndAfterItsPeriod(Edition edition) {
        edition.ask("invalid-documents", "date", "2026-01-01").is("""
                stepId | identification | document      | revision | status   | validFrom  | validUntil | reason
                300    | A              | Specification | 3        | FINAL    | 2025-03-01 | 2025-12-31 | expired
                301    | B              | Certificate   | 1        | DRAFT    | 2026-06-01 | -          | not yet valid
                302    | C              | Test report   | -        | REVISION | -          | 2025-03-01 | expired
                """);
    }

    @ParameterizedTest
    @EnumSource
    void theFirstAndLastDayAreValid(Edition edition) {
        assertThat(edition.ask("invalid-documents", "date", LocalDate.of(2025, 3, 1))
                        .column("identification"))
                .isEqualTo("B");
    }

    @Test
    void theDateIsTodayUnlessGivenAndOddDatesAreReported() {
        String model = Queries.model("odd-dates", "IFC4", """
                #1=IFCDOCUMENTINFORMATION('Old','Old',$,$,$,$,$,$,$,$,$,$,$,'','2001-01-01T12:00:00',$,$);
                #2=IFCDOCUMENTINFORMATION('Current','Current',$,$,$,$,$,$,$,$,$,$,$,'2001-01-01','9999-01-01',$,$);
                #3=IFCDOCUMENTINFORMATION('Odd','Odd',$,$,$,$,$,$,$,$,$,$,$,$,'31/12/2030',$,$);
                """);
        Queries.ask(model, "invalid-documents").is("""
                document | reason
                Old      | expired
                Odd      | unreadable date
                """);
    }

    @Test
    void aDateThatIsNoneIsRefused() {
        assertThatThrownBy(() -> Queries.ask(Queries.sample(), "invalid-documents", "date", "tomorrow"))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("Date");
    }
}

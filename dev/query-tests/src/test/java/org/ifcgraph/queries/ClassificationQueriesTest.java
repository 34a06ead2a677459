package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassificationQueriesTest {

    @ParameterizedTest
    @EnumSource
    void anObjectHasItsOwnCodesAndItsTypes(Edition edition) {
        edition.ask("object-classifications", "object", 40).is("""
                system   | edition | code  | title        | ancestry  | location                 | inherited
                Costs    | 1       | C-12  | Masonry      | []        | https://example.org/c-12 | false
                Elements | 2026    | 21.10 | Cavity walls | [000, 21] | -                        | true
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aCodeNeedsNoSystem(Edition edition) {
        edition.ask("object-classifications", "object", 44).is("""
                system   | code | title | ancestry
                Elements | 21   | Walls | [000]
                -        | X9   | -     | []
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aReferenceHasTheAncestryOfItsCode(Edition edition) {
        edition.ask("object-classifications", "object", 49).is("""
                system   | code | title | ancestry
                Elements | 31   | Doors | [000]
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aMaterialCanBeClassified(Edition edition) {
        assertThat(edition.ask("object-classifications", "object", 130).column("code"))
                .isEqualTo("C-12");
        assertThat(edition.ask("classified-objects", "code", "C-12").column("Name"))
                .isEqualTo("Wall, Brick");
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC4", "IFC4X3"})
    void aTieToAWholeSystemHasNoCode(Edition edition) {
        edition.ask("object-classifications", "object", 62).is("""
                system   | code | title | location
                Elements | -    | -     | https://example.org/elements
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aCodeCoversItsDescendantsAndTheOccurrencesOfTypes(Edition edition) {
        edition.ask("classified-objects", "code", "000").is("""
                stepId | ifcType        | system   | code  | title        | inherited
                40     | IfcWall        | Elements | 21.10 | Cavity walls | true
                41     | IfcWall        | Elements | 21.10 | Cavity walls | true
                42     | IfcWallType    | Elements | 21.10 | Cavity walls | false
                44     | IfcCurtainWall | Elements | 21    | Walls        | false
                49     | IfcDoor        | Elements | 31    | Doors        | false
                """);
        assertThat(edition.ask("classified-objects", "code", "21.10").column("stepId"))
                .isEqualTo("40, 41, 42");
        assertThat(edition.ask("classified-objects", "code", "21.1").rows()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSystemNarrowsAndAPrefixWidens(Edition edition) {
        assertThat(edition.ask("classified-objects", "code", "C-", "system", "Costs", "prefix", true)
                        .column("stepId"))
                .isEqualTo("40, 130");
        assertThat(edition.ask("classified-objects", "code", "C-", "system", "Elements", "prefix", true)
                        .rows())
                .isEmpty();
        assertThat(edition.ask("classified-objects", "code", "C-", "system", "Costs", "prefix", false)
                        .rows())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void unclassifiedElementsHaveNoCodeFromAnywhere(Edition edition) {
        edition.ask("unclassified-elements").is("""
                stepId | ifcType         | Name
                45     | IfcPlate        | Panel
                62     | IfcFlowSegment  | Duct
                63     | IfcFlowTerminal | Diffuser
                """);
        assertThat(edition.ask("unclassified-elements", "system", "Elements").column("stepId"))
                .isEqualTo("45, 62, 63");
        assertThat(edition.ask("unclassified-elements", "system", "Costs").column("stepId"))
                .isEqualTo("41, 44, 45, 49, 62, 63");
    }

    @Test
    void aCyclicChainOfSourcesEnds() {
        String model = Queries.model("cyclic-codes", "IFC4", """
                #11=IFCWALL('a',$,$,$,$,$,$,$,$);
                #12=IFCCLASSIFICATIONREFERENCE($,'AA',$,#13,$,$);
                #13=IFCCLASSIFICATIONREFERENCE($,'BB',$,#12,$,$);
                #14=IFCRELASSOCIATESCLASSIFICATION('b',$,$,$,(#11),#12);
                """);
        Queries.ask(model, "object-classifications", "object", 11).is("""
                system | code | ancestry
                -      | AA   | [BB]
                """);
        assertThat(Queries.ask(model, "classified-objects", "code", "BB").column("stepId"))
                .isEqualTo("11");
    }
}

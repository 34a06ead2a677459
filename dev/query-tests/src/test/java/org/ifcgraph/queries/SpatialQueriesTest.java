package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SpatialQueriesTest {

    @ParameterizedTest
    @EnumSource
    void theTreeIsDepthFirstWithStoreysByElevation(Edition edition) {
        edition.ask("spatial-tree").is("""
                depth | stepId | ifcType           | LongName  | parentStepId | path                              | elements
                0     | 1      | IfcProject        | -         | -            | [Project]                         | 0
                1     | 30     | IfcBuilding       | -         | 1            | [Project, Building]               | 0
                2     | 32     | IfcBuildingStorey | -         | 30           | [Project, Building, Ground]       | 3
                3     | 33     | IfcSpace          | Main hall | 32           | [Project, Building, Ground, Hall] | 1
                2     | 31     | IfcBuildingStorey | -         | 30           | [Project, Building, Upper]        | 2
                """);
    }

    @Test
    void theSamplesCurtainWallIsContainedOnceAndReferencedTwice() {
        Queries.ask(Queries.sample(), "element-location", "object", 103).is("""
                relation   | Name         | through
                contained  | Ground floor | -
                referenced | First floor  | -
                referenced | Second floor | -
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aPartIsWhereItsWholeIsAndItsContainerIsNotAlsoAReference(Edition edition) {
        edition.ask("element-location", "object", 45).is("""
                objectStepId | relation   | stepId | ifcType           | Name   | through
                45           | contained  | 32     | IfcBuildingStorey | Ground | 44
                45           | referenced | 31     | IfcBuildingStorey | Upper  | 44
                """);
    }

    @ParameterizedTest
    @EnumSource
    void portsOpeningsAndSpacesHaveAPlace(Edition edition) {
        edition.ask("element-location", "object", 66).is("""
                relation  | Name | through
                contained | Hall | 63
                """);
        edition.ask("element-location", "object", 48).is("""
                relation  | Name  | through
                contained | Upper | 41
                """);
        edition.ask("element-location", "object", 33).is("""
                relation   | Name   | through
                aggregated | Ground | -
                """);
    }

    @Test
    void aPartsOwnContainerWinsAndAggregationCyclesEnd() {
        String model = Queries.model("own-container", "IFC4", """
                #11=IFCBUILDINGSTOREY('a',$,'Low',$,$,$,$,$,$,$);
                #12=IFCBUILDINGSTOREY('b',$,'High',$,$,$,$,$,$,$);
                #13=IFCSTAIR('c',$,$,$,$,$,$,$,$);
                #14=IFCSLAB('d',$,$,$,$,$,$,$,$);
                #15=IFCRELAGGREGATES('e',$,$,$,#13,(#14,#18));
                #16=IFCRELCONTAINEDINSPATIALSTRUCTURE('f',$,$,$,(#13),#11);
                #17=IFCRELCONTAINEDINSPATIALSTRUCTURE('g',$,$,$,(#14),#12);
                #18=IFCMEMBER('h',$,$,$,$,$,$,$,$);
                #19=IFCRELAGGREGATES('i',$,$,$,#18,(#18));
                #20=IFCSPACE('j',$,'Loop',$,$,$,$,$,$,$,$);
                #21=IFCRELAGGREGATES('k',$,$,$,#11,(#20));
                #22=IFCRELAGGREGATES('l',$,$,$,#20,(#20));
                """);
        assertThat(Queries.ask(model, "element-location", "object", 14).column("Name"))
                .isEqualTo("High");
        assertThat(Queries.ask(model, "element-location", "object", 18).column("Name"))
                .isEqualTo("Low");
        assertThat(Queries.ask(model, "spatial-tree").column("path")).isEqualTo("[Low], [Low, Loop], [High]");
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC2X3", "IFC4"})
    void aStoreyContainsAndReferences(Edition edition) {
        edition.ask("structure-contents", "object", 31).is("""
                relation   | stepId | ifcType        | Name         | through
                contains   | 41     | IfcWall        | Plain wall   | -
                contains   | 62     | IfcFlowSegment | Duct         | -
                references | 44     | IfcCurtainWall | Curtain wall | -
                """);
    }

    @Test
    void aReferencedSystemOrGroupHasOneRowInIfc4x3() {
        Edition.IFC4X3.ask("structure-contents", "object", 31).is("""
                relation   | ifcType        | Name
                contains   | IfcWall        | Plain wall
                contains   | IfcFlowSegment | Duct
                references | IfcCurtainWall | Curtain wall
                references | IfcSystem      | Ventilation
                references | IfcGroup       | Phase 2
                """);
        Edition.IFC4X3.ask("element-location", "object", 61).is("""
                relation   | Name
                referenced | Upper
                """);
    }

    @ParameterizedTest
    @EnumSource
    void deepAddsTheContentsOfSpaces(Edition edition) {
        assertThat(edition.ask("structure-contents", "object", 32).column("stepId"))
                .isEqualTo("40, 44, 49, 44");
        edition.ask("structure-contents", "object", 32, "deep", true).is("""
                relation   | Name         | through
                contains   | Wall         | -
                contains   | Curtain wall | -
                contains   | Door         | -
                contains   | Diffuser     | 33
                references | Curtain wall | -
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aZoneHasItsSpacesWithTheirContentsAndSystems(Edition edition) {
        edition.ask("structure-contents", "object", 34).is("""
                relation | Name     | through
                contains | Diffuser | 33
                groups   | Hall     | -
                """);
        edition.ask("serving-systems", "object", 34).is("""
                Name    | through
                Heating | 30
                """);
    }

    @ParameterizedTest
    @EnumSource
    void systemsServeAStoreyDirectlyOrThroughItsBuilding(Edition edition) {
        edition.ask("serving-systems", "object", 31).is("""
                objectStepId | stepId | ifcType   | Name        | through
                31           | 60     | IfcSystem | Heating     | 30
                31           | 61     | IfcSystem | Ventilation | -
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aSoundModelBreaksNoRule(Edition edition) {
        assertThat(edition.ask("spatial-rules").rows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X3_TC1, WR31",
        "IFC4_ADD1, WR31",
        "IFC4_ADD2_TC1, AllowedRelatedElements",
        "IFC4X3_ADD2, AllowedRelatedElements"
    })
    void eachEditionHasItsOwnWhereRule(String edition, String rule) {
        String model = Queries.model("rules-" + edition, edition, """
                #1=IFCBUILDINGSTOREY('a',$,'Low',$,$,$,$,$,.ELEMENT.,$);
                #2=IFCBUILDINGSTOREY('b',$,$,$,$,$,$,$,.ELEMENT.,$);
                #3=IFCSPACE('c',$,'Contained',$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);
                #4=IFCSPACE('d',$,'Referenced',$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);
                #5=IFCFLOWSEGMENT('e',$,'In two',$,$,$,$,$);
                #6=IFCFLOWSEGMENT('f',$,'Twice in one',$,$,$,$,$);
                #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('g',$,$,$,(#3,#5,#6,#6),#1);
                #8=IFCRELCONTAINEDINSPATIALSTRUCTURE('h',$,$,$,(#5),#2);
                #9=IFCRELREFERENCEDINSPATIALSTRUCTURE('i',$,$,$,(#2,#4,#5),#1);
                """);
        boolean spacesAllowed = rule.equals("AllowedRelatedElements");
        String element = "A spatial structure element ";
        String referenced = "|IfcRelReferencedInSpatialStructure." + rule + "|" + element
                + (spacesAllowed ? "other than a space " : "")
                + "may not be referenced in a structure, but #9 has it in #1 'Low'\n";

        Queries.ask(model, "spatial-rules")
                .is("stepId|ifcType|GlobalId|Name|rule|detail\n"
                        + "2|IfcBuildingStorey|b|-" + referenced
                        + "3|IfcSpace|c|Contained|IfcRelContainedInSpatialStructure.WR31|" + element
                        + "may not be contained in a structure, but #7 has it in #1 'Low'\n"
                        + (spacesAllowed ? "" : "4|IfcSpace|d|Referenced" + referenced)
                        + "5|IfcFlowSegment|e|In two|ContainedInStructure|Contained in 2 structures: #1 'Low', #2");
    }
}

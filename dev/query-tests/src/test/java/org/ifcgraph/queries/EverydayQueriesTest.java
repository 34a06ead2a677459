package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EverydayQueriesTest {

    @ParameterizedTest
    @EnumSource
    void countsCoverSubtypesInAnyLetterCase(Edition edition) {
        edition.ask("count-by-type", "type", "ifcspatialstructureelement").is("""
                ifcType           | instances
                IfcBuildingStorey | 2
                IfcBuilding       | 1
                IfcSpace          | 1
                """);
    }

    @ParameterizedTest
    @EnumSource
    void countsAddUpToTheModel(Edition edition) {
        long counted = edition.ask("count-by-type").rows().stream()
                .mapToLong(row -> row.integer("instances"))
                .sum();
        assertThat(counted)
                .isEqualTo(Queries.single("MATCH (m:IfcModel {name: $model}) RETURN m.instances", edition.model()));
    }

    @ParameterizedTest
    @EnumSource
    void propertiesOfEveryKindHaveUnitsAndOwnValuesHideTheTypes(Edition edition) {
        edition.ask("object-properties", "object", 40).is("""
                setName    | name        | value                                 | valueType                      | unit      | inherited
                Common     | Cost        | 950.0                                 | IfcMonetaryMeasure             | EUR       | false
                Common     | Facing      | #130                                  | IfcMaterial                    | -         | false
                Common     | FireRating  | REI90                                 | IfcLabel                       | -         | false
                Common     | Gap         | {lower=2.0, setPoint=null, upper=5.0} | IfcLengthMeasure               | mm        | false
                Common     | Joints      | [10.0, 20.0]                          | IfcPositiveLengthMeasure       | mm        | false
                Common     | Span        | {defined=[4.0, 8.0], defining=[1, 2]} | IfcLengthMeasure               | mm        | false
                Common     | Status      | [NEW]                                 | IfcLabel                       | -         | false
                Common     | Tie.Spacing | 18.0                                  | IfcLengthMeasure               | inch      | false
                Common     | U           | 0.24                                  | IfcThermalTransmittanceMeasure | W m-2 K-1 | true
                Common     | Unset       | -                                     | -                              | -         | false
                Quantities | Area        | 24.0                                  | IfcAreaMeasure                 | m2        | false
                Quantities | Leaf.Width  | 100.0                                 | IfcLengthMeasure               | mm        | false
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aTypesPropertiesAreItsOwnAndItsOccurrencesInheritThem(Edition edition) {
        edition.ask("object-properties", "object", 42).is("""
                name       | value | inherited
                FireRating | REI60 | false
                U          | 0.24  | false
                """);
        edition.ask("object-properties", "object", 41).is("""
                name       | value | inherited
                FireRating | REI60 | true
                U          | 0.24  | true
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aPredefinedSetGivesItsAttributes(Edition edition) {
        edition.ask("object-properties", "object", 49).is("""
                setName | name        | value | inherited
                Lining  | LiningDepth | 120.0 | true
                """);
    }

    @Test
    void aModelWithoutAProjectHasPropertiesButNoUnits() {
        String model = Queries.model("no-project", "IFC4", """
                #11=IFCWALL('a',$,$,$,$,$,$,$,$);
                #12=IFCPROPERTYSINGLEVALUE('Height',$,IFCLENGTHMEASURE(3.),$);
                #13=IFCPROPERTYBOUNDEDVALUE('Range',$,$,$,$,$);
                #14=IFCPROPERTYSET('b',$,'One',$,(#12));
                #15=IFCPROPERTYSET('c',$,'Two',$,(#13));
                #16=IFCRELDEFINESBYPROPERTIES('d',$,$,$,(#11),IFCPROPERTYSETDEFINITIONSET((#14,#15)));
                """);
        Queries.ask(model, "object-properties", "object", 11).is("""
                setName | name   | value | unit
                One     | Height | 3.0   | -
                Two     | Range  | -     | -
                """);
    }

    @ParameterizedTest
    @EnumSource
    void layersKeepTheirOrderRepeatsAndGaps(Edition edition) {
        edition.ask("object-materials", "object", 40).is("""
                setName | position | ifcType          | material | thickness | inherited
                Cavity  | 1        | IfcMaterialLayer | Brick    | 100.0     | false
                Cavity  | 2        | IfcMaterialLayer | -        | 50.0      | false
                Cavity  | 3        | IfcMaterialLayer | Brick    | 100.0     | false
                """);
        edition.ask("object-materials", "object", 41).is("""
                material | inherited
                Brick    | true
                -        | true
                Brick    | true
                """);
    }

    @ParameterizedTest
    @EnumSource
    void aPlainMaterialAndAListHaveARowForEachMaterial(Edition edition) {
        edition.ask("object-materials", "object", 45).is("""
                setName | position | ifcType     | material
                -       | -        | IfcMaterial | Glass
                """);
        edition.ask("object-materials", "object", 49).is("""
                position | material
                1        | Steel
                2        | Glass
                """);
    }

    @ParameterizedTest
    @EnumSource(names = {"IFC4", "IFC4X3"})
    void constituentsAndProfilesHaveNames(Edition edition) {
        edition.ask("object-materials", "object", 49).is("""
                setName     | part  | fraction
                Glazed door | Frame | 0.25
                Glazed door | Pane  | 0.75
                """);
        edition.ask("object-materials", "object", 62).is("""
                setName      | ifcType            | part   | material
                Duct section | IfcMaterialProfile | Casing | Steel
                """);
    }

    @ParameterizedTest
    @EnumSource
    void openingsAreFoundFromHostOpeningOrFilling(Edition edition) {
        edition.ask("openings").is("""
                hostStepId | hostType | host       | openingStepId | opening | fillingStepId | fillingType | filling
                40         | IfcWall  | Wall       | 47            | Doorway | 49            | IfcDoor     | Door
                41         | IfcWall  | Plain wall | 48            | Hatch   | -             | -           | -
                """);
        assertThat(edition.ask("openings", "object", 40).column("opening")).isEqualTo("Doorway");
        assertThat(edition.ask("openings", "object", 47).column("opening")).isEqualTo("Doorway");
        assertThat(edition.ask("openings", "object", 49).column("opening")).isEqualTo("Doorway");
    }

    @ParameterizedTest
    @EnumSource
    void boundariesAreFoundFromSpaceOrElement(Edition edition) {
        Answer boundaries = edition.ask("space-boundaries", "object", 33);
        boundaries.is("""
                spaceStepId | space | boundaryStepId | physicalOrVirtual | internalOrExternal
                33          | Hall  | 53             | PHYSICAL          | EXTERNAL
                33          | Hall  | 54             | VIRTUAL           | INTERNAL
                """);
        assertThat(boundaries.column("element")).isEqualTo(edition == Edition.IFC2X3 ? "Wall, -" : "Wall, Divide");
        edition.ask("space-boundaries", "object", 40).is("""
                space | elementStepId | elementType
                Hall  | 40            | IfcWall
                """);
        assertThat(edition.ask("space-boundaries")).isEqualTo(boundaries);
    }

    @ParameterizedTest
    @EnumSource
    void connectionsAreSeenFromBothEnds(Edition edition) {
        edition.ask("connected-ports").is("""
                element  | port        | flowDirection | otherPortStepId | otherPort   | otherElementStepId | otherElement
                Duct     | Duct in     | SINK          | -               | -           | -                  | -
                Duct     | Duct out    | SOURCE        | 66              | Diffuser in | 63                 | Diffuser
                Diffuser | Diffuser in | SINK          | 65              | Duct out    | 62                 | Duct
                """);
        assertThat(edition.ask("connected-ports", "object", 62).column("portStepId"))
                .isEqualTo("64, 65");
        assertThat(edition.ask("connected-ports", "object", 66).column("elementStepId"))
                .isEqualTo("63");
    }
}

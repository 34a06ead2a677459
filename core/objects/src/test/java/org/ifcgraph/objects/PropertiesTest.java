package org.ifcgraph.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.objects.Stores.rel;

import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    private static final String PROJECT = """
            #1=IFCPROJECT('p',$,'P',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3,#5));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #4=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
            #5=IFCMONETARYUNIT('EUR');
            #100=IFCWALL('w',$,'W',$,$,$,$,$,$);
            """;

    private static List<String> stored(String model, long stepId) {
        return Stores.properties(Stores.object(model, stepId), datum -> datum);
    }

    private static List<String> si(String model, long stepId) {
        return Stores.properties(Stores.object(model, stepId), Datum::inSi);
    }

    private static String fault(String name) {
        return Stores.load(Fixtures.ifc("faults/" + name + ".ifc"));
    }

    @Test
    void membersOfComplexPropertiesAndQuantitiesAreNamedAfterThem() {
        assertThat(stored(fault("complex"), 100))
                .containsExactly(
                        "Data.Finish.Gloss=0.4",
                        "Data.Finish.Colour.Red=200",
                        "Qto.Brick.Width=100.0 mm",
                        "Qto.Wool.Width=60.0 mm",
                        "Qto.Width=160.0 mm");
    }

    @Test
    void aPredefinedSetHasItsAttributesAndARepeatedKeyIsKept() {
        assertThat(stored(fault("predefined"), 100))
                .contains(
                        "Lining.LiningDepth=120.0 mm",
                        "IfcDoorPanelProperties.PanelWidth=0.7",
                        "IfcDoorPanelProperties.PanelWidth=0.3")
                .noneMatch(line -> line.contains("GlobalId") || line.contains(".Name"));
    }

    @Test
    void anOverridingPropertyHidesTheSharedOne() {
        assertThat(stored(fault("rel-overrides"), 100)).containsExactly("Data.Kept=overridden");
    }

    @Test
    void materialsAndProfilesHaveTheirOwnSetsInEveryEdition() {
        assertThat(stored(fault("material-props4"), 100))
                .containsExactly("Pset_MaterialCommon.MassDensity=1800.0 kg m-3");
        assertThat(stored(fault("material-props4"), 101)).isEmpty();
        String old = Stores.load("sets-2x3", "IFC2X3", """
                #1=IFCMATERIAL('Brick');
                #2=IFCGENERALMATERIALPROPERTIES(#1,$,0.2,$);
                #3=IFCPROPERTYSINGLEVALUE('Class',$,IFCLABEL('A1'),$);
                #4=IFCEXTENDEDMATERIALPROPERTIES(#1,(#3),$,'Fire');
                #5=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
                #6=IFCGENERALPROFILEPROPERTIES('Round',#5,$,6.28,$,$,$);""");
        assertThat(stored(old, 1)).containsExactly("IfcGeneralMaterialProperties.Porosity=0.2", "Fire.Class=A1");
        assertThat(stored(old, 5)).containsExactly("IfcGeneralProfileProperties.Perimeter=6.28 m");
        String recent = Stores.load("sets-4x3", "IFC4X3_ADD2", """
                #3=IFCPROPERTYSINGLEVALUE('Class',$,IFCLABEL('A1'),$);
                #5=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
                #6=IFCPROFILEPROPERTIES('Steel',$,(#3),#5);""");
        assertThat(stored(recent, 5)).containsExactly("Steel.Class=A1");
    }

    @Test
    void anObjectsOwnPropertyHidesItsTypesEvenIfUnset() {
        String model = Stores.load(
                "hiding",
                "IFC4",
                PROJECT + """
                #10=IFCPROPERTYSINGLEVALUE('A',$,$,$);
                #11=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('type'),$);
                #12=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('type'),$);
                #13=IFCPROPERTYSET('s1',$,'S',$,(#10));
                #14=IFCPROPERTYSET('s2',$,'S',$,(#11,#12));
                #15=IFCWALLTYPE('t',$,'T',$,$,(#14),$,$,'Sandwich',.USERDEFINED.);
                """ + rel(16, "DEFINESBYPROPERTIES", "(#100),IFCPROPERTYSETDEFINITIONSET((#13))")
                        + rel(17, "DEFINESBYTYPE", "(#100),#15"));
        IfcObject wall = Stores.object(model, 100);
        assertThat(stored(model, 100)).containsExactly("S.A=", "S.B=type");
        assertThat(wall.properties()).extracting(Property::inherited).containsExactly(false, true);
        assertThat(wall.type().map(Ref::label)).contains("T");
        assertThat(wall.predefinedType()).contains("Sandwich");
        assertThat(IfcObjects.of(Stores.BOLT, model).withGlobalId("w")).containsExactly(wall);
    }

    @Test
    void everyPlaceForAUnitCountsAndWhatCannotBeConvertedStaysAsItIs() {
        String model = Stores.load("units", "IFC4", PROJECT + """
                #6=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
                #7=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#8);
                #8=IFCMEASUREWITHUNIT(IFCREAL(25.4),#3);
                #9=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'loop',#30);
                #30=IFCMEASUREWITHUNIT(IFCREAL(2.),#9);
                #31=IFCDERIVEDUNIT((#32,#33),.MASSDENSITYUNIT.,$);
                #32=IFCDERIVEDUNITELEMENT(#34,1);
                #33=IFCDERIVEDUNITELEMENT(#4,-3);
                #34=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
                #10=IFCPROPERTYSINGLEVALUE('Inch',$,IFCLENGTHMEASURE(10.),#7);
                #11=IFCPROPERTYENUMERATION('E',(IFCLENGTHMEASURE(90.)),#4);
                #12=IFCPROPERTYENUMERATEDVALUE('Enum',$,(IFCLENGTHMEASURE(90.)),#11);
                #13=IFCPROPERTYTABLEVALUE('Table',$,(IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)),(IFCLENGTHMEASURE(5.)),$,#6,#4,$);
                #14=IFCPROPERTYLISTVALUE('List',$,(IFCLENGTHMEASURE(900.),IFCLABEL('x')),$);
                #15=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCLENGTHMEASURE(2.),IFCLENGTHMEASURE(1.),#4,$);
                #16=IFCPROPERTYSINGLEVALUE('Price',$,IFCMONETARYMEASURE(5.),$);
                #17=IFCPROPERTYSINGLEVALUE('Loop',$,IFCLENGTHMEASURE(5.),#9);
                #18=IFCPROPERTYSINGLEVALUE('Lost',$,IFCLENGTHMEASURE(5.),#999);
                #19=IFCPROPERTYSINGLEVALUE('Density',$,IFCMASSDENSITYMEASURE(2.4),#31);
                #20=IFCPROPERTYSET('s',$,'S',$,(#10,#12,#13,#14,#15,#16,#17,#18,#19));
                """ + rel(21, "DEFINESBYPROPERTIES", "(#100),#20"));
        assertThat(si(model, 100))
                .containsExactly(
                        "S.Inch=0.254 m",
                        "S.Enum=0.9 m",
                        "S.Table=293.15 K; 0.05 m",
                        "S.List=0.9 m; x",
                        "S.Range=0.01 m; 0.02 m",
                        "S.Price=5.0 EUR",
                        "S.Loop=5.0 loop",
                        "S.Lost=5.0 ?",
                        "S.Density=2400.0 kg m-3");
        assertThat(stored(model, 100)).contains("S.Density=2.4 g cm-3");
    }

    @Test
    void aValueIsInTheUnitsOfTheContextThatDeclaresOrContainsItsHolder() {
        String model = Stores.load(
                "contexts",
                "IFC4",
                PROJECT + """
                #6=IFCUNITASSIGNMENT((#4));
                #7=IFCPROJECTLIBRARY('l',$,$,$,$,$,$,$,#6);
                #8=IFCPROJECT('q',$,'Q',$,$,$,$,$,#9);
                #9=IFCUNITASSIGNMENT((#30));
                #30=IFCSIUNIT(*,.LENGTHUNIT.,.KILO.,.METRE.);
                #10=IFCPROPERTYSINGLEVALUE('A',$,IFCLENGTHMEASURE(1.),$);
                #11=IFCPROPERTYSET('s1',$,'Own',$,(#10));
                #12=IFCPROPERTYSET('s2',$,'Type',$,(#10));
                #13=IFCWALLTYPE('t',$,'T',$,$,(#12),$,$,$,.STANDARD.);
                #14=IFCSITE('site',$,$,$,$,$,$,$,$,$,$,$,$,$);
                #101=IFCWALL('w2',$,'W',$,$,$,$,$,$);
                """ + rel(20, "DEFINESBYPROPERTIES", "(#100,#101),#11")
                        + rel(21, "DEFINESBYTYPE", "(#100,#101),#13")
                        + rel(22, "DECLARES", "#7,(#13)") + rel(23, "AGGREGATES", "#8,(#14)")
                        + rel(24, "CONTAINEDINSPATIALSTRUCTURE", "(#101),#14"));
        assertThat(stored(model, 100)).containsExactly("Own.A=1.0 mm", "Type.A=1.0 cm");
        assertThat(stored(model, 101)).containsExactly("Own.A=1.0 km", "Type.A=1.0 cm");
    }

    @Test
    void complexPropertiesThatContainOrShareEachOtherEnd() {
        StringBuilder nested = new StringBuilder(
                "#10=IFCPROPERTYSINGLEVALUE('Leaf',$,IFCINTEGER(1),$);\n#11=IFCCOMPLEXPROPERTY('Self',$,'u',(#10,#11));\n");
        for (int i = 200; i < 260; i++) {
            nested.append("#%d=IFCCOMPLEXPROPERTY('C',$,'u',(#%d,#%2$d,#%2$d));\n".formatted(i, i == 259 ? 10 : i + 1));
        }
        String model = Stores.load(
                "nested",
                "IFC4",
                PROJECT + nested + "#12=IFCPROPERTYSET('s',$,'S',$,(#11,#200));"
                        + rel(13, "DEFINESBYPROPERTIES", "(#100),#12"));
        assertThat(Stores.properties(
                        IfcObjects.of(Stores.BOLT, model).withStepId(100).orElseThrow(), datum -> datum))
                .containsExactly("S.Self.Leaf=1");
    }

    @Test
    void everyMeasureWithADimensionHasAKindOfUnit() {
        for (String edition : List.of("IFC2X3_TC1", "IFC4X3_ADD2")) {
            assertThat(Schemas.edition(edition).declarations().stream()
                            .map(Declaration::name)
                            .filter(name -> name.endsWith("Measure")
                                    && Measures.kindOf(name).isEmpty())
                            .map(name -> name.replaceAll("^Ifc|Measure$", "")))
                    .containsExactlyInAnyOrder(
                            "CompoundPlaneAngle",
                            "ContextDependent",
                            "Count",
                            "Descriptive",
                            "NormalisedRatio",
                            "Numeric",
                            "PH",
                            "PositiveRatio",
                            "Ratio");
        }
    }
}

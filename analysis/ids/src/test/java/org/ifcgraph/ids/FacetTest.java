package org.ifcgraph.ids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.ids.Cases.entity;
import static org.ifcgraph.ids.Cases.facet;
import static org.ifcgraph.ids.Cases.root;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacetTest {
    private static final String MILLIMETRES = root(90, "IFCPROJECT", "$,$,$,$,$,$,#91")
            + "#91=IFCUNITASSIGNMENT((#92));#92=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);\n";

    @TempDir
    Path folder;

    private IfcFile model;

    private void given(String... instances) throws IOException {
        model = IfcFile.read(Cases.file(folder, "IFC4", String.join("", instances)));
    }

    private Verdict check(String applicability, String requirements) {
        return Cases.rules(applicability, requirements).check(model).get(0);
    }

    private List<Long> failing(String entity, String requirement) {
        Verdict verdict = check(entity(entity), requirement);
        assertThat(verdict.applicable()).isPositive();
        return verdict.failures().stream()
                .map(failure -> failure.object().stepId())
                .toList();
    }

    private static String options(String cardinality) {
        return " cardinality='" + cardinality + "'";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SINGLEVALUE | IFCLABEL('EI30'),$ | IFCLABEL | EI30 | true
            SINGLEVALUE | IFCLABEL('EI30'),$ | IFCLABEL | ei30 | false
            SINGLEVALUE | IFCLABEL('EI30'),$ | IFCTEXT | EI30 | false
            SINGLEVALUE | IFCLABEL('7'),$ | IFCLABEL | 7.0 | false
            SINGLEVALUE | IFCLABEL('7'),$ | IFCLABEL | ~minInclusive=1 | false
            SINGLEVALUE | IFCLABEL('UNKNOWN'),$ | IFCLABEL | | true
            SINGLEVALUE | IFCLOGICAL(.U.),$ | IFCLOGICAL | | false
            SINGLEVALUE | IFCLOGICAL(.F.),$ | IFCLOGICAL | false | true
            SINGLEVALUE | $,$ | IFCLABEL | | false
            SINGLEVALUE | IFCBOOLEAN(.T.),$ | IFCBOOLEAN | TRUE | false
            SINGLEVALUE | IFCINTEGER(7),$ | IFCINTEGER | +7 | true
            SINGLEVALUE | IFCINTEGER(7),$ | IFCINTEGER | 7. | false
            SINGLEVALUE | IFCINTEGER(7),$ | IFCINTEGER | ~pattern=7 | false
            SINGLEVALUE | IFCREAL(7),$ | IFCREAL | 0.7E1 | true
            SINGLEVALUE | IFCREAL(7.5),$ | IFCREAL | 7,5 | false
            SINGLEVALUE | IFCREAL(7.),$ | IFCREAL | 7d | false
            SINGLEVALUE | IFCREAL(30.000031),$ | IFCREAL | 30 | true
            SINGLEVALUE | IFCREAL(29.999969),$ | IFCREAL | ~enumeration=20;enumeration=30 | true
            SINGLEVALUE | IFCREAL(30.0000311),$ | IFCREAL | 30 | false
            SINGLEVALUE | IFCREAL(30.0000001),$ | IFCREAL | ~maxInclusive=30 | false
            SINGLEVALUE | IFCREAL(-0.),$ | IFCREAL | ~minInclusive=0 | true
            SINGLEVALUE | IFCLENGTHMEASURE(700.),$ | IFCLENGTHMEASURE | ~minInclusive=0.7;maxInclusive=0.7 | true
            SINGLEVALUE | IFCLENGTHMEASURE(700.),$ | IFCLENGTHMEASURE | 700 | false
            SINGLEVALUE | IFCLENGTHMEASURE(700.),#999 | IFCLENGTHMEASURE | 700 | false
            SINGLEVALUE | IFCMONETARYMEASURE(700.),$ | IFCMONETARYMEASURE | 700 | true
            SINGLEVALUE | IFCDATE('2026-03-01'),$ | IFCDATE | ~minExclusive=2026-02-28 | true
            SINGLEVALUE | IFCDATE('2026-03-01'),$ | IFCDATE | ~maxExclusive=2026-03-01 | false
            SINGLEVALUE | IFCDURATION('PT36H'),$ | IFCDURATION | ~minInclusive=P1D | true
            SINGLEVALUE | IFCLABEL('\\X4\\0001F600\\X0\\b'),$ | IFCLABEL | ~length=2;pattern=.b | true
            LISTVALUE | (IFCINTEGER(1),IFCINTEGER(9)),$ | IFCINTEGER | 9 | true
            LISTVALUE | (IFCINTEGER(1),IFCINTEGER(9)),$ | IFCINTEGER | 5 | false
            LISTVALUE | (IFCINTEGER(1),IFCINTEGER(9)),$ | IFCINTEGER | ~maxInclusive=5 | false
            ENUMERATEDVALUE | (IFCLABEL('A'),IFCLABEL('B')),$ | IFCLABEL | B | true
            TABLEVALUE | (IFCLABEL('A')),(IFCLENGTHMEASURE(500.)),$,$,$,$ | IFCLENGTHMEASURE | 0.5 | true
            TABLEVALUE | (IFCLABEL('A')),(IFCLENGTHMEASURE(500.)),$,$,$,$ | IFCLENGTHMEASURE | A | false
            BOUNDEDVALUE | IFCREAL(8.),IFCREAL(6.),$,$ | IFCREAL | 7 | true
            BOUNDEDVALUE | IFCREAL(8.),IFCREAL(6.),$,IFCREAL(6.5) | IFCREAL | 7 | false
            BOUNDEDVALUE | IFCREAL(8.),IFCREAL(6.),$,IFCREAL(6.5) | IFCREAL | 6.5 | true
            BOUNDEDVALUE | IFCREAL(8.),IFCREAL(6.),$,$ | IFCREAL | ~minExclusive=6;maxInclusive=9 | false
            BOUNDEDVALUE | IFCREAL(8.),$,$,$ | IFCREAL | ~minExclusive=6;maxInclusive=9 | false
            BOUNDEDVALUE | IFCREAL(8.),$,$,$ | IFCREAL | ~maxInclusive=9 | true
            REFERENCEVALUE | $,#92 | IFCLABEL | | false
            """)
    void aPropertysValuesAreComparedByTheirKind(String kind, String held, String type, String value, boolean passes)
            throws IOException {
        given(
                MILLIMETRES,
                root(1, "IFCWALL", "$"),
                root(2, "IFCPROPERTYSET", "'S',$,(#3)"),
                "#3=IFCPROPERTY" + kind + "('P',$," + held + ");",
                root(4, "IFCRELDEFINESBYPROPERTIES", "$,$,(#1),#2"));
        String start = "property dataType='" + type + "'";
        String requirement = value == null
                ? facet(start, "propertySet", "S", "baseName", "P")
                : facet(start, "propertySet", "S", "baseName", "P", "value", value);
        assertThat(check(entity("IFCWALL"), requirement).passed()).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            [A-Z_-]+ A-_ true
            [-+]?\\d -1 true
            [^-]+ a-b false
            [a-z-[aeiou]]+ xyz true
            [a-z-[aeiou]]+ xaz false
            \\d+\\/\\d+ 1/2 true
            \\$\\_\\:\\#\\"\\, $_:#", true
            [\\/\\:]+ /: true
            [a-z0-9-_]+ a-_9 true
            [a-z0-9-_]+ A false
            [\\w-.]+ a-. true
            [.-\\d]+ 1-. true
            [.-\\d]+ / false
            [+--] , true
            [a^]+ a^ true
            [\\p{Lu}-_]+ A-_ true
            [^a-c-e] - false
            [^a-c-e] d true
            ^a$ a false
            ^a$ ^a$ true
            a ab false
            \\w+ \\X\\E9 true
            \\w+ a_b false
            \\i\\c* a-1 true
            \\p{IsBasicLatin}+\\((a|b){2}\\) x(ab) true
            """)
    void patternsAreXmlSchemas(String pattern, String name, boolean matches) throws IOException {
        given(root(1, "IFCWALL", "'" + name + "'"));
        assertThat(failing("IFCWALL", facet("attribute", "name", "Name", "value", "~pattern=" + pattern))
                        .isEmpty())
                .isEqualTo(matches);
    }

    @Test
    void aSoundPatternMatchesALongText() throws IOException {
        given(root(1, "IFCWALL", "'" + "word ".repeat(10_000) + "'"));
        assertThat(failing("IFCWALL", facet("attribute", "name", "Name", "value", "~pattern=(\\w|\\s|ab)*")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){25}b", "(((){9999}){9999}){9999}b"})
    void aPatternThatWouldNotEndIsNamed(String pattern) throws IOException {
        given(root(1, "IFCWALL", "'" + "a".repeat(60) + "'"));
        assertThatThrownBy(() -> failing("IFCWALL", facet("attribute", "name", "Name", "value", "~pattern=" + pattern)))
                .hasMessageStartingWith(
                        "rules.ids, line 3, specification 'S': the pattern '" + pattern + "' takes too long");
    }

    @Test
    void anAttributeIsUnsetEmptyOrHasAValue() throws IOException {
        given(
                root(1, "IFCWALL", "$"),
                root(2, "IFCWALL", "''"),
                root(3, "IFCWALL", "'A'"),
                root(4, "IFCWALL", "'B','A'"),
                root(5, "IFCWALLTYPE", "'A'"),
                root(6, "IFCRELDEFINESBYTYPE", "$,$,(#1),#5"));
        assertThat(failing("IFCWALL", facet("attribute", "name", "Name"))).containsExactly(1L, 2L);
        assertThat(failing("IFCWALL", facet("attribute" + options("optional"), "name", "Name", "value", "A")))
                .containsExactly(2L, 4L);
        assertThat(failing("IFCWALL", facet("attribute" + options("prohibited"), "name", "Name")))
                .containsExactly(2L, 3L, 4L);
        assertThat(failing("IFCWALL", facet("attribute" + options("prohibited"), "name", "Name", "value", "A")))
                .containsExactly(3L);
        assertThat(failing("IFCWALL", facet("attribute", "name", "~pattern=Name|Description", "value", "A")))
                .containsExactly(1L, 2L, 4L);
        assertThat(check(facet("attribute", "name", "Name", "value", "A"), "").applicable())
                .isEqualTo(2);
    }

    @Test
    void anAttributeIsInSiAndOnlyAPlainOneHasAValue() throws IOException {
        given(
                MILLIMETRES,
                root(1, "IFCDOOR", "$,$,$,$,$,$,2100.,900."),
                "#2=IFCCARTESIANPOINT((1.,2.));",
                "#3=IFCCOLOURRGB($,1.,1.,1.);#4=IFCSURFACESTYLERENDERING(#3,0.,IFCNORMALISEDRATIOMEASURE(0.5),$,$,$,$,$,.FLAT.);");
        assertThat(failing("IFCDOOR", facet("attribute", "name", "OverallWidth", "value", "0.9")))
                .isEmpty();
        assertThat(check(entity("IFCDOOR"), facet("attribute", "name", "OverallWidth", "value", "900"))
                        .failures()
                        .get(0)
                        .actual())
                .contains("0.9 m");
        assertThat(failing("IFCCARTESIANPOINT", facet("attribute", "name", "Coordinates")))
                .isEmpty();
        assertThat(failing("IFCCARTESIANPOINT", facet("attribute", "name", "Coordinates", "value", "~pattern=.*")))
                .containsExactly(2L);
        for (String set : List.of("SurfaceColour", "Transparency", "DiffuseColour")) {
            assertThat(failing("IFCSURFACESTYLERENDERING", facet("attribute", "name", set)))
                    .isEmpty();
        }
        assertThat(failing("IFCSURFACESTYLERENDERING", facet("attribute", "name", "DiffuseColour", "value", "0.5")))
                .containsExactly(4L);
    }

    @Test
    void theTypesPredefinedTypeComesFirst() throws IOException {
        String userDefined = "$,$,'Own',$,$,$,.USERDEFINED.";
        given(
                root(1, "IFCWALL", userDefined),
                root(2, "IFCWALL", userDefined),
                root(3, "IFCWALL", "$"),
                root(4, "IFCWALL", "$,$,$,$,$,$,.NOTDEFINED."),
                root(10, "IFCWALLTYPE", "$,$,$,$,$,$,$,.SHEAR."),
                root(11, "IFCWALLTYPE", "$,$,$,$,$,$,'Own',.USERDEFINED."),
                root(20, "IFCRELDEFINESBYTYPE", "$,$,(#1),#10"),
                root(21, "IFCRELDEFINESBYTYPE", "$,$,(#3),#11"));
        Function<String, List<Long>> failing =
                type -> failing("IFCWALL", facet("entity", "name", "IFCWALL", "predefinedType", type));
        assertThat(failing.apply("SHEAR")).containsExactly(2L, 3L, 4L);
        assertThat(failing.apply("Own")).containsExactly(1L, 4L);
        assertThat(failing.apply("USERDEFINED")).containsExactly(1L, 4L);
        assertThat(failing.apply("NOTDEFINED")).containsExactly(1L, 2L, 3L);
        assertThat(check(entity("IFCBUILDINGELEMENT"), "").applicable()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "IFCLAMP,IFCFLOWTERMINAL",
        "IFCFURNITURE,IFCFURNISHINGELEMENT",
        "IFCSENSOR,IFCDISTRIBUTIONCONTROLELEMENT",
        "IFCSPACEHEATER,IFCENERGYCONVERSIONDEVICE",
        "IFCVIBRATIONISOLATOR,IFCEQUIPMENTELEMENT"
    })
    void anIfc2x3OccurrenceAlsoGoesByItsType(String name, String occurrence) throws IOException {
        model = IfcFile.read(Cases.file(
                folder,
                "IFC2X3",
                root("IFC2X3", 1, occurrence, "$")
                        + root("IFC2X3", 2, occurrence, "$")
                        + root("IFC2X3", 3, name + "TYPE", "$")
                        + root("IFC2X3", 4, "IFCRELDEFINESBYTYPE", "$,$,(#1),#3")));
        Verdict verdict = check(entity(name), "");
        assertThat(verdict.applicable()).isEqualTo(1);
        assertThat(verdict.notes())
                .containsExactly("It is written for IFC4, and the model is IFC2X3. It was checked all the same.");
        assertThat(failing(occurrence, entity(name))).containsExactly(2L);
    }

    @Test
    void ownClassificationsHideTheTypesSystemBySystem() throws IOException {
        given(
                root(1, "IFCWALL", "$"),
                root(2, "IFCWALLTYPE", "$"),
                root(3, "IFCRELDEFINESBYTYPE", "$,$,(#1),#2"),
                root(4, "IFCWALL", "$"),
                """
                #10=IFCCLASSIFICATION($,$,$,'A',$,$,$);#11=IFCCLASSIFICATION($,$,$,'B',$,$,$);
                #12=IFCCLASSIFICATIONREFERENCE($,'a',$,#10,$,$);#13=IFCCLASSIFICATIONREFERENCE($,'a1',$,#12,$,$);
                #14=IFCCLASSIFICATIONREFERENCE($,'a2',$,#10,$,$);#15=IFCCLASSIFICATIONREFERENCE($,'b',$,#11,$,$);
                """,
                root(20, "IFCRELASSOCIATESCLASSIFICATION", "$,$,(#1),#13"),
                root(21, "IFCRELASSOCIATESCLASSIFICATION", "$,$,(#2),#14"),
                root(22, "IFCRELASSOCIATESCLASSIFICATION", "$,$,(#2),#15"));
        for (String code : List.of("a", "a1", "b")) {
            assertThat(failing("IFCWALL", facet("classification", "value", code, "system", "~pattern=A|B")))
                    .containsExactly(4L);
        }
        assertThat(failing("IFCWALL", facet("classification", "value", "a2", "system", "A")))
                .containsExactly(1L, 4L);
        assertThat(failing("IFCWALL", facet("classification" + options("optional"), "value", "b", "system", "A")))
                .containsExactly(1L);
        assertThat(check(facet("classification", "system", "B"), "").applicable())
                .isEqualTo(2);
    }

    @Test
    void anyNameOrCategoryAmongTheMaterialsMatches() throws IOException {
        given(
                root(1, "IFCWALL", "$"),
                root(2, "IFCWALL", "$"),
                root(3, "IFCRELASSOCIATESMATERIAL", "$,$,(#1),#13"),
                """
                #10=IFCMATERIAL('Oak',$,'wood');#11=IFCMATERIALLAYER(#10,1.,$,'Face',$,'Finish',$);
                #12=IFCMATERIALLAYERSET((#11),'Panel',$);#13=IFCMATERIALLAYERSETUSAGE(#12,.AXIS2.,.POSITIVE.,0.,$);
                """);
        for (String word : List.of("Oak", "wood", "Face", "Finish", "Panel")) {
            assertThat(failing("IFCWALL", facet("material", "value", word))).containsExactly(2L);
        }
        assertThat(failing("IFCWALL", facet("material" + options("optional"), "value", "Ash")))
                .containsExactly(1L);
        assertThat(failing("IFCWALL", facet("material" + options("prohibited"))))
                .containsExactly(1L);
    }

    @Test
    void everyMatchingSetMustHaveTheProperty() throws IOException {
        given(
                root(1, "IFCWALL", "$"),
                root(2, "IFCWALLTYPE", "$,$,$,(#5,#6)"),
                root(3, "IFCRELDEFINESBYTYPE", "$,$,(#1),#2"),
                root(5, "IFCPROPERTYSET", "'S1',$,(#10,#12)"),
                root(6, "IFCPROPERTYSET", "'S2',$,(#11)"),
                "#10=IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('x'),$);#11=IFCPROPERTYSINGLEVALUE('Q',$,$,$);#12=IFCCOMPLEXPROPERTY('C',$,'u',(#10));");
        assertThat(failing("IFCWALL", facet("property", "propertySet", "S1", "baseName", "P")))
                .isEmpty();
        assertThat(failing("IFCWALL", facet("property", "propertySet", "~pattern=S.", "baseName", "P")))
                .containsExactly(1L);
        assertThat(failing(
                        "IFCWALL",
                        facet(
                                "property" + options("optional"),
                                "propertySet",
                                "~pattern=S.",
                                "baseName",
                                "~pattern=.",
                                "value",
                                "x")))
                .isEmpty();
        assertThat(failing("IFCWALL", facet("property" + options("prohibited"), "propertySet", "S2", "baseName", "Q")))
                .containsExactly(1L);
        assertThat(failing("IFCWALL", facet("property", "propertySet", "S1", "baseName", "~pattern=C.*")))
                .containsExactly(1L);
    }

    @ParameterizedTest
    @CsvSource({
        "IFCPLATE,IFCRELAGGREGATES,IFCCURTAINWALL,0",
        "IFCPLATE,IFCRELCONTAINEDINSPATIALSTRUCTURE,IFCBUILDINGSTOREY,1",
        "IFCPLATE,'',IFCBUILDING,0",
        "IFCSPACE,IFCRELAGGREGATES,IFCSITE,0",
        "IFCSPACE,IFCRELASSIGNSTOGROUP,IFCZONE,1",
        "IFCDOOR,IFCRELVOIDSELEMENT IFCRELFILLSELEMENT,IFCWALL,0",
        "IFCDISTRIBUTIONPORT,IFCRELNESTS,IFCPIPESEGMENT,2"
    })
    void aPartIsOfEveryWholeAboveItByTheRelation(String part, String relation, String whole, int failed) {
        model = IfcFile.read(Fixtures.sample());
        assertThat(failing(part, "<partOf relation='" + relation + "'>" + entity(whole) + "</partOf>"))
                .hasSize(failed);
    }

    @Test
    void aCycleOfWholesEnds() throws IOException {
        given(
                root(1, "IFCWALL", "$"),
                root(2, "IFCSLAB", "$"),
                root(3, "IFCRELAGGREGATES", "$,$,#1,(#2)"),
                root(4, "IFCRELNESTS", "$,$,#2,(#1)"));
        assertThat(failing("IFCWALL", "<partOf>" + entity("IFCSITE") + "</partOf>"))
                .containsExactly(1L);
    }

    @ParameterizedTest
    @CsvSource({
        "1,unbounded,IFCWALL,true,0",
        "1,unbounded,IFCRAMP,false,0",
        "0,unbounded,IFCRAMP,true,0",
        "0,0,IFCRAMP,true,0",
        "0,0,IFCWALL,false,3"
    })
    void aSpecificationIsRequiredOptionalOrProhibited(
            String min, String max, String entity, boolean passes, long failed) {
        String text = Cases.document(Cases.specification(entity(entity), ""))
                .replace("<applicability", "<applicability minOccurs='" + min + "' maxOccurs='" + max + "'");
        Verdict verdict =
                Ids.parse("rules", text).check(IfcFile.read(Fixtures.sample())).get(0);
        assertThat(verdict.passed()).isEqualTo(passes);
        assertThat(verdict.failed()).isEqualTo(failed);
        assertThat(verdict.notes().toString().contains("applies to nothing")).isEqualTo(entity.equals("IFCRAMP"));
    }
}

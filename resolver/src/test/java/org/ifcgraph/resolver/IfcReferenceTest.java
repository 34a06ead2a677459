package org.ifcgraph.resolver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IfcReferenceTest {
    private static final String FIRE_RATING =
            "\\IfcWall.IsDefinedBy['Pset_WallCommon'].RelatingPropertyDefinition\\IfcPropertySet.HasProperties['FireRating'][1].NominalValue\\IfcLabel";
    private static final Schema IFC4 = Schemas.named("IFC4");

    @Test
    void textBuilderAndJsonAgree() throws IOException {
        IfcReference built = IfcReference.ofType("IfcWall")
                .attribute("IsDefinedBy")
                .named("Pset_WallCommon")
                .attribute("RelatingPropertyDefinition")
                .type("IfcPropertySet")
                .attribute("HasProperties")
                .named("FireRating")
                .at(1)
                .attribute("NominalValue")
                .type("IfcLabel");
        ObjectMapper plainMapper = new ObjectMapper();

        assertThat(built).isEqualTo(IfcReference.parse(FIRE_RATING)).hasToString(FIRE_RATING);
        assertThat(plainMapper.readValue(plainMapper.writeValueAsString(built), IfcReference.class))
                .isEqualTo(built);
        assertThat(IfcReference.parse("Items[2].Depth").toJson())
                .isEqualTo(
                        "{\"AttributeIdentifier\":\"Items\",\"ListPositions\":[2],\"InnerReference\":{\"AttributeIdentifier\":\"Depth\"}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            IfcWall.Name                 | \\IfcWall.Name
            .Name                        | Name
            ~ \\IfcWall . Name ~         | \\IfcWall.Name
            CoordList[2 3]               | CoordList[2,3]
            CoordList[2][3]              | CoordList[2,3]
            A[*].B[].C['']               | A.B.C
            A["it's ""x"" ].\\"]         | A['it''s "x" ].\\']
            A[2]['x']                    | A[2].['x']
            \\IfcWall[*].Name\\          | \\IfcWall[*].Name\\
            """)
    void eachSpellingHasOnePrintedForm(String written, String printed) {
        assertThat(IfcReference.parse(written)).hasToString(printed).isEqualTo(IfcReference.parse(printed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            \\IfcWall..Name                        | 9  | an attribute's name
            \\IfcWall.Name[0]                      | 14 | count from 1
            \\IfcWall.Name[-2]                     | 14 | count from 1
            \\IfcWall.Name['x]                     | 14 | never closed
            \\IfcWall.IsDefinedBy[Pset]            | 21 | in quotes
            \\IfcWal.Name                          | 1  | Did you mean IfcWall?
            \\IfcWall.Nmae                         | 9  | Did you mean Name?
            \\IfcElementQuantity.HasProperties     | 20 | Did you mean Quantities?
            \\IfcWall.Name.Length                  | 14 | Link 2: the value here is IfcLabel
            \\IfcWall.Name\\IfcReal                | 14 | never IfcReal
            \\IfcWall.ObjectPlacement\\IfcDoor     | 25 | IfcObjectPlacement, never IfcDoor
            \\IfcCartesianPoint.Dim                | 19 | derived
            \\IfcSIUnit.Dimensions                 | 11 | derived
            \\IfcWall.IsDefinedBy.IfcPropertySet   | 21 | write \\IfcPropertySet
            \\IfcWall\\Name                        | 9  | write .Name
            """)
    void anErrorPointsAtItsPlaceAndSuggestsTheFix(String path, int offset, String advice) {
        assertThatThrownBy(() -> IfcReference.parse(path).compile(IFC4))
                .isInstanceOfSatisfying(PathException.class, error -> {
                    assertThat(error.offset()).isEqualTo(offset);
                    assertThat(error.getMessage()).contains(advice, "\n  " + path + "\n  " + " ".repeat(offset) + "^");
                });
    }

    @Test
    void namesAndPositionsTravelAsParameters() {
        String hostile = "x'}) DETACH DELETE root //";
        Statement one = IfcReference.parse(FIRE_RATING).compile(IFC4).statement(Roots.all());
        Statement other = IfcReference.parse(FIRE_RATING
                        .replace("[1]", "[7]")
                        .replace("FireRating", hostile.replace("'", "''"))
                        .toLowerCase(Locale.ROOT))
                .compile(IFC4)
                .statement(Roots.all());

        assertThat(other.text()).isEqualTo(one.text());
        assertThat(other.parameters().values()).contains(7L, hostile.toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X_ADD1", "IFC2X3_TC1", "IFC4", "IFC4X3_ADD2"})
    void everyAttributeOfEveryEntityCompiles(String edition) {
        Schema schema = Schemas.edition(edition);
        Set<String> attributes = new TreeSet<>();
        schema.entities()
                .forEach(entity -> Stream.concat(
                                entity.attributes().stream().map(Attribute::name),
                                entity.inverses().stream().map(Inverse::name))
                        .forEach(attributes::add));

        assertThat(attributes)
                .noneMatch(name -> name.startsWith("Ifc"))
                .allSatisfy(name -> assertThat(IfcReference.ofAttribute(name)
                                .compile(schema)
                                .statement(Roots.stepIds(1))
                                .text())
                        .contains(name));
    }

    @Test
    void anyTextEndsInAPathThatPrintsBackOrOurOwnError() {
        Fuzz.run((FIRE_RATING + "[2,3]\\").getBytes(UTF_8), 3000, bytes -> {
            try {
                IfcReference path = IfcReference.parse(new String(bytes, UTF_8));
                assertThat(IfcReference.parse(path.toString()))
                        .isEqualTo(path)
                        .isEqualTo(IfcReference.fromJson(path.toJson()));
                path.compile(IFC4).statement(Roots.stepIds(1));
            } catch (PathException refusal) {
                assertThat(refusal.offset()).isBetween(0, bytes.length);
            }
        });
    }
}

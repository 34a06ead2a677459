package org.ifcgraph.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.SchemaTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchemasTest {
    @ParameterizedTest
    @CsvSource({
        "IFC2X_FINAL,IFC2X_ADD1", "IFC2X2_FINAL,IFC2X2_ADD1", "IFC2X3,IFC2X3_TC1", "ifc2x3,IFC2X3_TC1",
        "IFC2X3_FINAL,IFC2X3_FINAL", "IFC4,IFC4_ADD2_TC1", "IFC4RC4,IFC4_ADD2_TC1", "IFC4_ORIGINAL,IFC4",
        "IFC4X3,IFC4X3_ADD2", "IFC4x3_RC3,IFC4X3_RC3", "IFC4X3_ADD1,IFC4X3_ADD1", "IFC4 { 1 0 },IFC4_ADD2_TC1"
    })
    void anIdentifierNamesItsDefaultEdition(String identifier, String edition) {
        assertThat(Schemas.named(identifier).edition()).isEqualTo(edition);
    }

    @Test
    void anUnknownNameListsTheEditions() {
        assertThatThrownBy(() -> Schemas.named("IFC9")).hasMessageContainingAll("IFC9", "IFC2X3_TC1");
    }

    @Test
    void anEntityInheritsAttributesInFileOrderAndInverses() {
        Entity wall = Schemas.named("IFC4").entity("IFCWALLSTANDARDCASE").orElseThrow();

        assertThat(wall.lineage()).startsWith("IfcWallStandardCase", "IfcWall").endsWith("IfcRoot");
        assertThat(wall.attributes())
                .extracting(Attribute::name)
                .hasSize(9)
                .startsWith("GlobalId")
                .endsWith("PredefinedType");
        assertThat(wall.inverse("containedinstructure"))
                .contains(new Inverse(
                        "ContainedInStructure",
                        "IfcElement",
                        "IfcRelContainedInSpatialStructure",
                        "RelatedElements",
                        true));
    }

    @Test
    void aRedeclaredAttributeKeepsItsPlace() {
        Entity unit = Schemas.named("IFC4").entity("IfcSIUnit").orElseThrow();

        assertThat(unit.attributes()).extracting(Attribute::derived).containsExactly(true, false, false, false);
    }

    @Test
    void aSelectAdmitsTheMembersOfNestedSelects() {
        Schema schema = Schemas.named("IFC4");

        assertThat(schema.members(
                        (Declaration.Select) schema.declaration("IfcValue").orElseThrow()))
                .extracting(Declaration::name)
                .contains("IfcLabel", "IfcAreaMeasure")
                .doesNotContain("IfcSimpleValue");
    }

    @ParameterizedTest
    @MethodSource("org.ifcgraph.schema.Schemas#editions")
    void aTableReadsBackAsWritten(String edition) {
        String table = Schemas.edition(edition).toTable();

        assertThat(Schemas.fromTable(edition, table).toTable()).isEqualTo(table);
    }

    @ParameterizedTest
    @MethodSource("org.ifcgraph.schema.Schemas#editions")
    void aBundledTableHoldsWhatItsExpressFileSays(String edition) {
        ExpressFile file = ExpressFile.read(Fixtures.shared("express/" + edition + ".exp"));

        assertThat(file.facts())
                .isEqualTo(SchemaTable.read(Schemas.edition(edition).toTable()));
        assertThat(file.constraints()).isEqualTo(Constraints.bundled(edition));
    }

    @Test
    void anAttributeInheritsItsBounds() {
        Entity wall = Schemas.named("IFC4").entity("IfcWall").orElseThrow();
        Constraints constraints = Constraints.bundled("IFC4_ADD2_TC1");

        assertThat(constraints.ofAttribute(wall, "ContainedInStructure").bounds(0))
                .isEqualTo(new Constraints.Bounds(0, 1, false, false));
        assertThat(constraints.ofType("IfcLabel").width()).isEqualTo(255);
        assertThat(constraints.uniques()).contains(new Constraints.Unique("IfcRoot", "UR1", List.of("GlobalId")));
    }
}

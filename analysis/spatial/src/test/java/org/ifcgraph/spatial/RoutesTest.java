package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final IfcRoutes HOUSE = IfcRoutes.of(IfcFile.read(Fixtures.shapes("house.ifc")));

    @Test
    void aRouteHasARowForEachSpaceAndALineAsLongAsItSays() {
        Route route = HOUSE.between("Desk", "Landing");
        assertThat(route.steps())
                .extracting(step ->
                        step.space().label() + " " + step.via().map(Via::name).orElse("-"))
                .containsExactly("Office DOOR", "Corridor DOOR", "Hall STAIR", "Landing -");
        assertThat(route.steps())
                .map(Route.Step::metres)
                .isSorted()
                .last()
                .isEqualTo(route.metres().orElseThrow());
        assertThat(IntStream.range(1, route.path().size())
                        .mapToDouble(
                                i -> route.path().get(i).distance(route.path().get(i - 1)))
                        .sum())
                .isCloseTo(route.metres().orElseThrow(), within(0.02));
        assertThat(HOUSE.between("Landing", "Desk").metres()).isEqualTo(route.metres());
    }

    @Test
    void withNoRouteItSaysWhy() {
        assertThat(HOUSE.stepFree().between("Office", "Landing").problem().orElseThrow())
                .contains("the stair 'Stair'", "has steps");
        assertThat(HOUSE.minWidth(0.8).between("Office", "Quiet room").problem().orElseThrow())
                .contains("the door 'Narrow door'", "m wide")
                .doesNotContain("Office door");
        Route none = HOUSE.between("Shaft", "Office");
        assertThat(none.steps()).isEmpty();
        assertThat(none.metres()).isEmpty();
        assertThat(none.problem().orElseThrow())
                .contains("'Shaft' (#152) reaches no other space", "'Office' (#72) reaches 'Corridor' (#52)");
    }

    @Test
    void everySpaceHasItsNearestExitOrNone() {
        assertThat(HOUSE.escapes())
                .hasSize(9)
                .allSatisfy(escape -> assertThat(escape.route().metres())
                        .isEqualTo(HOUSE.toExit("#" + escape.space().stepId()).metres()))
                .filteredOn(escape -> escape.exit().isEmpty())
                .extracting(escape -> escape.space().label())
                .containsExactly("Shaft", "Attic");
    }

    @Test
    void aFireExitComesBeforeANearerExternalDoor() {
        Sketch sketch = new Sketch();
        sketch.product("SPACE", "Room", Sketch.box(0, 0, 0, 4, 10, 3));
        sketch.product("WALL", "", Sketch.box(4, 0, 0, 4.2, 10, 3));
        String marks = "%s,{PROPERTYSET %s,({PROPERTYSINGLEVALUE '%s',$,IFCBOOLEAN(.T.),$})}";
        sketch.relate(
                "DEFINESBYPROPERTIES",
                marks.formatted(
                        "(" + sketch.product("DOOR", "Near", Sketch.box(-0.1, 4.5, 0, 0, 5.5, 2)) + ")",
                        sketch.root("Pset_DoorCommon"),
                        "IsExternal"));
        String far = sketch.product("DOOR", "Far", Sketch.box(1.5, 10, 0, 2.5, 10.1, 2));
        assertThat(IfcRoutes.of(IfcFile.read(sketch.file())).toExit("Room").metres())
                .hasValue(2.05);
        sketch.relate(
                "DEFINESBYPROPERTIES", marks.formatted("(" + far + ")", sketch.root("Pset_DoorCommon"), "FireExit"));
        assertThat(IfcRoutes.of(IfcFile.read(sketch.file())).toExit("Room").metres())
                .hasValue(5.05);
    }

    @Test
    void aNameThatFitsSeveralOrNoneListsThem() {
        Sketch sketch = new Sketch();
        sketch.product("SPACE", "Office", Sketch.box(0, 0, 0, 4, 4, 3));
        sketch.product("SPACE", "Office", Sketch.box(4, 0, 0, 8, 4, 3));
        assertThatThrownBy(() -> IfcRoutes.of(IfcFile.read(sketch.file())).toExit("Office"))
                .hasMessageContainingAll("fits 2 things", "GlobalId");
        assertThatThrownBy(() -> HOUSE.toExit("Cellar")).hasMessageContainingAll("'Cellar'", "'Corridor' (#52)");
    }
}

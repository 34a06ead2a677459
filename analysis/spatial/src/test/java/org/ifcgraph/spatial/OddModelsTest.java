package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ifcgraph.fixtures.Sketch.box;

import java.util.List;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;

/** Two rooms, A and B, of four metres square, with a gap of 0.2 m between them at X = 4. */
class OddModelsTest {
    private final Sketch sketch = new Sketch();

    private void rooms() {
        sketch.product("SPACE", "A", box(0, 0, 0, 4, 4, 3));
        sketch.product("SPACE", "B", box(4.2, 0, 0, 8.2, 4, 3));
    }

    private String wall() {
        return sketch.product("WALL", "Wall", box(4, 0, 0, 4.2, 4, 3));
    }

    @Test
    void aDoorNeedsNoOpening() {
        rooms();
        wall();
        sketch.product("DOOR", "Door", box(4.05, 1, 0, 4.1, 1.9, 2.1));
        Related found = Related.of(sketch);
        assertThat(found.from("Door", Relation.OpensTo.class)).containsExactly("A", "B");
        assertThat(found.all(Relation.LeadsTo.class))
                .extracting(Relation.LeadsTo::via, Relation.LeadsTo::width)
                .containsExactly(tuple(Via.DOOR, 0.9));
    }

    @Test
    void aDoorWithNoShapeTakesThatOfItsOpeningOrIsNamed() {
        rooms();
        sketch.relate(
                "FILLSELEMENT",
                sketch.opening(wall(), "Hole", box(3.5, 1, 0, 4.7, 2, 2.1)) + "," + sketch.product("DOOR", "Door", ""));
        sketch.product("DOOR", "Lost", "");
        Related found = Related.of(sketch);
        assertThat(found.ways()).containsExactly("A B DOOR");
        assertThat(found.all(Relation.FacesSpace.class))
                .filteredOn(faces -> faces.to().label().equals("A"))
                .extracting(faces -> faces.from().label(), Relation.FacesSpace::area)
                .containsExactly(tuple("Wall", 9.9), tuple("Door", 2.1));
        assertThat(found.warnings()).contains("'Lost'").doesNotContain("'Door'");
    }

    @Test
    void aCurtainWallIsClosedButForItsDoor() {
        rooms();
        sketch.relate(
                "AGGREGATES",
                sketch.product("CURTAINWALL", "Screen", "") + ",("
                        + sketch.product("PLATE", "Pane", box(4.09, 1, 0, 4.11, 4, 3)) + ","
                        + sketch.product("DOOR", "Door", box(4.09, 0, 0, 4.11, 1, 2.2)) + ")");
        Related found = Related.of(sketch);
        assertThat(found.ways()).containsExactly("A B DOOR");
        assertThat(found.from("Screen", Relation.FacesSpace.class)).containsExactly("A", "B");
        assertThat(found.all(Relation.InSpace.class)).isEmpty();
    }

    @Test
    void aHatchOrANicheIsNoWay() {
        rooms();
        String wall = wall();
        sketch.opening(wall, "Hatch", box(3.9, 0.5, 1, 4.3, 1.5, 1.8));
        sketch.opening(wall, "Niche", box(3.9, 2, 0, 4.1, 3, 2.1));
        Related found = Related.of(sketch);
        assertThat(found.ways()).isEmpty();
        assertThat(found.from("Hatch", Relation.OpensTo.class)).containsExactly("A", "B");
        assertThat(found.from("Niche", Relation.OpensTo.class)).isEmpty();
        assertThat(found.warnings()).contains("'A'", "'B'");
    }

    @Test
    void aWallThatStopsShortLeavesAnOpenPassage() {
        rooms();
        sketch.product("WALL", "Wall", box(4, 0, 0, 4.2, 2.5, 3));
        assertThat(Related.of(sketch).all(Relation.LeadsTo.class))
                .extracting(Relation.LeadsTo::via, Relation.LeadsTo::width)
                .containsExactly(tuple(Via.OPEN, 1.5));
    }

    @Test
    void aRampAndALiftAreStepFree() {
        sketch.product("SPACE", "A", box(0, 0, 0, 4, 4, 3));
        sketch.product("SPACE", "B", box(10, 0, 0.5, 14, 4, 3));
        sketch.product("SPACE", "C", box(10, 0, 3.3, 14, 4, 6));
        sketch.product("WALL", "Wall", box(0, -0.2, 0, 14, 0, 6));
        sketch.product(
                "RAMP",
                "Ramp",
                "{EXTRUDEDAREASOLID {ARBITRARYCLOSEDPROFILEDEF .AREA.,$,{POLY 4,0 10,0 10,0.5 4,0}},{AXIS2PLACEMENT3D {P 0,2.6,0},{D 0,-1,0},{D 1,0,0}},{D 0,0,1},1.2}");
        sketch.product(
                "TRANSPORTELEMENT",
                "Lift",
                box(14.2, 1, 0.5, 15.7, 2.5, 6),
                "{LOCALPLACEMENT $,{A 0,0,0}}",
                ",.ELEVATOR.");
        assertThat(Related.of(sketch).ways()).containsExactly("A B RAMP", "B C LIFT");
        assertThat(IfcRoutes.of(IfcFile.read(sketch.file()))
                        .stepFree()
                        .minWidth(1.1)
                        .between("A", "C")
                        .steps())
                .hasSize(3);
    }

    @Test
    void aFlatHasContentsButNoDoorsOrNeighbours() {
        rooms();
        sketch.product("SPACE", "Flat", box(0, 0, 0, 8.2, 4, 3));
        sketch.relate(
                "FILLSELEMENT",
                sketch.opening(wall(), "Hole", box(4, 1, 0, 4.2, 2, 2.1)) + ","
                        + sketch.product("DOOR", "Door", box(4, 1, 0, 4.1, 2, 2.1)));
        sketch.product("FURNITURE", "Desk", box(1, 1, 0, 2, 2, 1));
        Related found = Related.of(sketch);
        assertThat(found.ways()).containsExactly("A B DOOR");
        assertThat(found.all(Relation.AdjacentTo.class)).map(Related::ends).containsExactly(List.of("A", "B"));
        assertThat(found.all(Relation.InSpace.class))
                .extracting(in -> in.to().label(), Relation.InSpace::main)
                .containsExactly(tuple("A", true), tuple("Flat", false));
        assertThat(found.warnings()).contains("'Flat'");
    }

    @Test
    void aSpaceWithNoBodyOrABrokenOneIsNamed() {
        rooms();
        sketch.product("SPACE", "Bodiless", "");
        sketch.product("SPACE", "Broken", Sketch.prism("0,0 2,2 2,0 0,1", 5, 8));
        assertThat(Related.of(sketch).warnings())
                .contains("no body, to which nothing can be related: 'Bodiless'", "'Broken'", "crosses itself");
        assertThat(IfcRoutes.of(IfcFile.read(sketch.file()))
                        .between("A", "Broken")
                        .problem()
                        .orElseThrow())
                .contains("'Broken'", "no usable body");
    }

    @Test
    void aModelWithNoSpacesSaysSo() {
        wall();
        assertThat(Related.of(sketch).warnings()).contains("has no spaces", "--spaces-from");
        assertThat(IfcRoutes.of(IfcFile.read(sketch.file()))
                        .between("Wall", "Wall")
                        .problem()
                        .orElseThrow())
                .contains("has no spaces");
    }
}

package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.fixtures.Sketch.box;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The queries on the shortcuts from shapes. */
class RoomQueriesTest {
    private static String house;
    private static String flat;

    @BeforeAll
    static void load() throws IOException {
        ImportOptions options = Queries.OPTIONS.withEnrich(true).withShapes(true);
        house = Queries.load("house", Files.readString(Fixtures.shapes("house.ifc")), options);
        Sketch sketch = new Sketch();
        String storey = "{BUILDINGSTOREY %s,$,{LOCALPLACEMENT $,{A 0,0,%s}},$,$,$,$}";
        String ground = sketch.add(storey.formatted(sketch.root("Ground"), "0"));
        String first = sketch.add(storey.formatted(sketch.root("First"), "3"));
        String a = sketch.product("SPACE", "A", box(0, 0, 0, 4, 4, 2.8));
        String b = sketch.product("SPACE", "B", box(4.2, 0, 0, 8.2, 4, 2.8));
        sketch.relate("AGGREGATES", ground + ",(" + a + "," + b + ")");
        String wall = sketch.product("WALL", "Wall", box(4, 0, 0, 4.2, 4, 2.8));
        sketch.relate("ASSOCIATESMATERIAL", "(" + wall + "),{MATERIAL 'Brick',$,$}");
        String mast = sketch.product("COLUMN", "Mast", box(20, 0, 0, 21, 1, 6));
        sketch.relate("CONTAINEDINSPATIALSTRUCTURE", "(" + wall + "," + mast + ")," + ground);
        sketch.relate("REFERENCEDINSPATIALSTRUCTURE", "(" + mast + ")," + first);
        sketch.relate(
                "CONTAINEDINSPATIALSTRUCTURE",
                "(" + sketch.product("SLAB", "Floor", box(0, 0, 2.8, 4, 4, 3)) + ")," + first);
        String duct = sketch.product("DUCTSEGMENT", "Duct", box(1, 1, 2.5, 6, 1.2, 2.7));
        String diffuser = sketch.product("AIRTERMINAL", "Diffuser", box(5, 1, 2.3, 5.5, 1.5, 2.5));
        sketch.relate("CONTAINEDINSPATIALSTRUCTURE", "(" + duct + "," + diffuser + ")," + a);
        sketch.relate(
                "ASSIGNSTOGROUP",
                "(" + duct + "," + diffuser + "),$,{DISTRIBUTIONSYSTEM " + sketch.root("Supply") + ",$,$,$}");
        flat = Queries.load("flat", sketch.text(), options);
    }

    @Test
    void misplacedElementsAreInAnotherStoreyOrSpaceOrLackAReference() {
        Queries.ask(house, "misplaced").is("""
        Name   | problem        | stated | found
        Column | not referenced | Ground | First
        Desk   | other storey   | First  | Ground""");
        Queries.ask(flat, "misplaced").is("""
        Name     | problem     | stated | found
        Diffuser | other space | A      | B""");
    }

    @Test
    void aRoomHasContentsFinishesAndNeighbours() {
        Queries.ask(flat, "room-contents", "space", "B").is("""
        Name     | main
        Duct     | false
        Diffuser | true""");
        Queries.ask(flat, "room-finishes", "space", "A").is("""
        Name  | area | materials
        Floor | 16.0 | []
        Wall  | 11.2 | [Brick]""");
        Queries.ask(house, "room-neighbours", "space", "Office").is("""
        Name     | side   | ways
        Corridor | beside | [DOOR]
        Store    | beside | [OPENING]
        Attic    | above  | []""");
    }

    @Test
    void aSystemServesTheRoomsOfItsTerminals() {
        Queries.ask(flat, "system-rooms", "system", "Supply").is("""
        Name | served | terminals | elements
        B    | true   | 1         | 2
        A    | false  | 0         | 1""");
    }

    @Test
    void eachAsksForTheShortcutsAndSeesOnlyWholeModels() {
        List<NamedQuery> queries =
                NamedQuery.all().stream().filter(NamedQuery::needsShapes).toList();
        assertThat(queries)
                .hasSize(5)
                .allSatisfy(query -> assertThatThrownBy(() -> Queries.ask(Queries.sample(), query.name()))
                        .hasMessageContaining("enrich --shapes"));
        Statement change = Statement.of("MATCH (m:IfcModel {name: $model}) SET m.state = $state")
                .with("model", flat);
        Queries.GRAPH.write(change.with("state", "loading"));
        try {
            assertThat(queries)
                    .allSatisfy(query ->
                            assertThat(Queries.ask(flat, query.name()).rows()).isEmpty());
        } finally {
            Queries.GRAPH.write(change.with("state", "complete"));
        }
    }
}

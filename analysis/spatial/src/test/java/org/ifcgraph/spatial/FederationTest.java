package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A desk in one model and two rooms, West and East, in another. The models have different origins on one map. */
class FederationTest {
    private static Path map(String name) {
        return Fixtures.shapes("cases/map/" + name + ".ifc");
    }

    private static List<String> roomsOfDesk(Path desk, Path rooms) {
        return new Related(IfcSpatial.of(IfcFile.read(desk)).relationsTo(IfcFile.read(rooms)))
                .from("Desk", Relation.InSpace.class);
    }

    @ParameterizedTest
    @CsvSource({
        "no-map-unit, rooms-no-map-unit, East",
        "no-map-unit, rooms, East",
        "world-coordinate-system, rooms, East",
        "epset, rooms, East",
        "rigid-operation, rooms, East",
        "scaled, rooms, West"
    })
    void everyKindOfGeoreferencingIsApplied(String desk, String rooms, String room) {
        assertThat(roomsOfDesk(map(desk), map(rooms))).containsExactly(room);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "epset | ePSet_ | EPset_",
                "epset | EPSG:25832 | urn:ogc:def:crs:EPSG::25832",
                "world-coordinate-system | ((-10000.,0.,0.));\\s*#18=IFCAXIS2PLACEMENT3D(#17,$,$) | ((5000.,-10000.,0.));#19=IFCDIRECTION((0.,1.,0.));#18=IFCAXIS2PLACEMENT3D(#17,#4,#19)"
            })
    void otherSpellingsAndATurnedWorldCoordinateSystemWork(String desk, String from, String to, @TempDir Path folder)
            throws IOException {
        String text = Files.readString(map(desk));
        String changed = text.replaceAll(from.replaceAll("[()$]", "\\\\$0"), to);
        assertThat(changed).isNotEqualTo(text);
        assertThat(roomsOfDesk(Files.writeString(folder.resolve("desk.ifc"), changed), map("rooms")))
                .containsExactly("East");
    }

    @Test
    void differentSystemsAreNotConvertedAndGiveAWarning(@TempDir Path folder) throws IOException {
        Path desk = Files.writeString(
                folder.resolve("desk.ifc"),
                Files.readString(map("rigid-operation")).replace("25832", "25833"));
        assertThat(IfcSpatial.of(IfcFile.read(desk))
                        .relationsTo(IfcFile.read(map("rooms")))
                        .warnings())
                .anyMatch(warning -> warning.contains("'desk' uses 'EPSG:25833', 'rooms' uses 'EPSG:25832'"));
    }

    private static String warningsForRadiators(double outside) {
        Sketch rooms = new Sketch();
        rooms.product("SPACE", "Room", Sketch.box(0, 0, 0, 10, 4, 3));
        Sketch heating = new Sketch();
        for (int x = 1; x < 9; x += 2) {
            heating.product("SPACEHEATER", "Radiator", Sketch.box(x, 4 + outside, 0.2, x + 1, 4.1 + outside, 0.8));
        }
        return new Related(IfcSpatial.of(IfcFile.read(heating.file())).relationsTo(IfcFile.read(rooms.file())))
                .warnings();
    }

    @Test
    void manyElementsThatAreOnlyNearTheirRoomsGiveAWarning() {
        assertThat(warningsForRadiators(0.25)).contains("may be misaligned", "4 elements", "0.25 m");
        assertThat(warningsForRadiators(0)).isEmpty();
    }
}

package org.ifcgraph.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;

/** Our own models, and edits of them. */
final class Models {
    static final IfcFile STUDIO = IfcFile.read(Fixtures.ifc("studio.ifc"));
    static final Item DUCT = new Item("studio", 828);
    static final String DUCT_ID = "0q6bQfBH5HTmKJWYYXrkI2";
    static final String SOUTH_WALL_ID = "2KU7EyZ95rkB5DZEBLKDiw";
    static final String ARCHIVE_DOOR_ID = "0KA3Mmle0dVsI9fP8uq0Ti";

    private Models() {}

    static IfcFile shapes(String name) {
        return IfcFile.read(Fixtures.root().resolve("src-test-fixtures/shapes").resolve(name));
    }

    /** The studio, with what each first pattern matches replaced by the second text. */
    static IfcFile studio(Path folder, String... edits) throws IOException {
        String text = Files.readString(Fixtures.ifc("studio.ifc"));
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).containsPattern(edits[i]);
            text = text.replaceAll(edits[i], Matcher.quoteReplacement(edits[i + 1]));
        }
        return IfcFile.read(Files.writeString(folder.resolve("studio.ifc"), text));
    }
}

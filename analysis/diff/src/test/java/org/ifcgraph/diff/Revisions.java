package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;

/** Makes small revisions, and puts their differences into lines. */
record Revisions(Path folder) {
    static final Path MONDAY = Fixtures.ifc("revisions/monday.ifc");
    static final Path FRIDAY = Fixtures.ifc("revisions/friday.ifc");

    IfcFile file(String schema, String instances) throws IOException {
        return whole(Fixtures.file(schema, instances));
    }

    private IfcFile whole(String text) throws IOException {
        return IfcFile.read(Files.writeString(folder.resolve("revision.ifc"), text));
    }

    /** The kiosk, with each first text replaced by the second. */
    IfcFile kiosk(String... replacements) throws IOException {
        String text = Files.readString(MONDAY);
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return whole(text);
    }

    List<String> after(String... replacements) throws IOException {
        return lines(kiosk(), kiosk(replacements));
    }

    List<String> between(String old, String recent) throws IOException {
        return lines(file("IFC4", old), file("IFC4", recent));
    }

    static List<String> lines(ModelSource old, ModelSource recent) {
        return lines(IfcDiff.of(old, recent).compare());
    }

    static List<String> lines(Differences differences) {
        return differences.changes().stream()
                .flatMap(change -> (change.details().isEmpty() ? Stream.of(change.kind()) : change.details().stream())
                        .map(what -> change.object().label() + " | " + what))
                .toList();
    }
}

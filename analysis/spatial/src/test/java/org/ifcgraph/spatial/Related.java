package org.ifcgraph.spatial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.IfcFile;

/** What a model's shapes say, by the names of its products. */
record Related(Relations relations) {
    static Related of(Path file) {
        return new Related(IfcSpatial.of(IfcFile.read(file)).relations());
    }

    static Related of(Sketch sketch) {
        return of(sketch.file());
    }

    /** The house, turned about the vertical and moved. */
    static Path moved(String model, Path folder, String origin, String heading, String more) throws IOException {
        return Files.writeString(
                folder.resolve(model),
                Files.readString(Fixtures.shapes(model))
                        .replace("#10=IFCCARTESIANPOINT((0.,0.,0.))", "#10=IFCCARTESIANPOINT((" + origin + "))")
                        .replace("#12=IFCDIRECTION((1.,0.,0.));", "#12=IFCDIRECTION((" + heading + "));" + more));
    }

    <R extends Relation> List<R> all(Class<R> kind) {
        return relations.all().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Where those of one kind lead from one product, in alphabetical order. */
    List<String> from(String name, Class<? extends Relation> kind) {
        return all(kind).stream()
                .filter(relation -> relation.from().label().equals(name))
                .map(relation -> relation.to().label())
                .sorted()
                .toList();
    }

    static List<String> ends(Relation relation) {
        return Stream.of(relation.from().label(), relation.to().label())
                .sorted()
                .toList();
    }

    List<String> ways() {
        return all(Relation.LeadsTo.class).stream()
                .map(way -> String.join(" ", ends(way)) + " " + way.via())
                .sorted()
                .toList();
    }

    String warnings() {
        return String.join("\n", relations.warnings());
    }
}

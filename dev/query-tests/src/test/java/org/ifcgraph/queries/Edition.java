package org.ifcgraph.queries;

import java.nio.file.Path;
import java.util.Locale;
import org.ifcgraph.fixtures.Fixtures;

/** One small model, written in three editions with the same STEP ids and GlobalIds. */
enum Edition {
    IFC2X3,
    IFC4,
    IFC4X3;

    Path file() {
        return Fixtures.ifc("queries/" + name().toLowerCase(Locale.ROOT) + ".ifc");
    }

    String model() {
        return Queries.imported(file());
    }

    /** Runs a query on this edition's model. */
    Answer ask(String query, Object... namesAndValues) {
        return Queries.ask(model(), query, namesAndValues);
    }
}

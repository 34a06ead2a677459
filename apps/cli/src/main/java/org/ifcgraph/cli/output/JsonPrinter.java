package org.ifcgraph.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One array of objects, an object a line. */
final class JsonPrinter implements Printer {
    private final Writer out;
    private final List<String> columns;
    private boolean any;

    JsonPrinter(Writer out, List<String> columns) {
        this.out = out;
        this.columns = columns;
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        out.append(any ? ",\n" : "[\n").append(Json.text(Json.object(columns, cells)));
        any = true;
    }

    @Override
    public void finish() throws IOException {
        out.append(any ? "\n]\n" : "[]\n").flush();
    }
}

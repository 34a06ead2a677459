package org.ifcgraph.cli.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows as they come. A cell is null, a plain value, a {@link Value}, a node, or a list or map of those. */
interface Printer {
    void row(List<? extends @Nullable Object> cells) throws IOException;

    void finish() throws IOException;
}

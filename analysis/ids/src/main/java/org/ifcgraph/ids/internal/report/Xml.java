package org.ifcgraph.ids.internal.report;

import java.io.IOException;
import java.io.Writer;
import org.ifcgraph.report.shared.Escapes;

/** Writes XML from templates. */
record Xml(Writer out) {
    static Xml begin(Writer out) throws IOException {
        return new Xml(out).add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** Markup of our own, in which each {@code %s} stands for a value, which is escaped. */
    Xml add(String markup, Object... values) throws IOException {
        out.write(Escapes.fill(markup, values));
        return this;
    }
}

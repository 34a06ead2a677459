package org.ifcgraph.report.shared;

import java.io.IOException;
import java.io.Writer;

/** Writes XML from templates. */
public record Xml(Writer out) {
    public static Xml begin(Writer out) throws IOException {
        return new Xml(out).add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** Markup of our own, in which each {@code %s} stands for a value, which is escaped. */
    public Xml add(String markup, Object... values) throws IOException {
        out.write(Escapes.fill(markup, values));
        return this;
    }
}

package org.ifcgraph.instances.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.ifcgraph.cypher.Model;

/** Writes a model's header and the frame of an IFC-SPF file around the lines of its instances. */
public final class StepWriter {
    private static final int BUFFER_CHARACTERS = 1 << 16;

    private final Writer out;

    /** Writes everything up to the first instance. */
    public StepWriter(Model model, OutputStream stream) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), BUFFER_CHARACTERS);
        out.write("ISO-10303-21;\nHEADER;\n");
        for (String record : model.header()) {
            out.write(record + ";\n");
        }
        out.write("ENDSEC;\nDATA;\n");
        if (!model.omittedEntities().isEmpty()) {
            out.write(
                    "/* This model was imported without geometry. Its shape representations are not in this file. */\n");
        }
        if (model.salvaged()) {
            out.write(
                    "/* This model was salvaged from a damaged file. What could not be read is not in this file. */\n");
        }
    }

    /** Writes whole lines, with their line breaks. */
    public void write(CharSequence lines) throws IOException {
        out.append(lines);
    }

    /** Call this before writing to the stream directly. */
    public void flush() throws IOException {
        out.flush();
    }

    /**
     * Writes the last lines, and flushes the stream without closing it. A file that lacks them is refused as cut off, so call this only
     * once it is certain that the model was read whole.
     */
    public void finish() throws IOException {
        out.write("ENDSEC;\nEND-ISO-10303-21;\n");
        out.flush();
    }
}

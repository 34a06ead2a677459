package org.ifcgraph.editor.internal.part;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.edit.Patch;

/** Writes a part of a model as IFC-SPF, one instance a line in the order of their ids. */
public final class PartWriter {
    private PartWriter() {}

    public static void write(Instances instances, PartContent content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("ISO-10303-21;\nHEADER;\n");
        for (String record : instances.model().header()) {
            out.write(record + ";\n");
        }
        out.write("ENDSEC;\nDATA;\n");
        SortedMap<Long, Patch.Line> changed = new TreeMap<>(content.changed());
        for (Instance instance : instances.withStepIds(content.stepIds())) {
            Patch.Line line = changed.remove(instance.stepId());
            out.write((line == null ? Patch.Line.of(instance) : line).text(instance.stepId()) + "\n");
        }
        for (Map.Entry<Long, Patch.Line> added : changed.entrySet()) {
            out.write(added.getValue().text(added.getKey()) + "\n");
        }
        // A file that lacks its last lines is refused as cut off, so a read that was not whole cannot pass for one.
        instances.requireUnchanged();
        out.write("ENDSEC;\nEND-ISO-10303-21;\n");
        out.flush();
    }
}

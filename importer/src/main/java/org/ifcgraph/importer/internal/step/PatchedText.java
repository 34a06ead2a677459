package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.instances.shared.edit.Patch;

/** Copies a file's text with some instances changed. All other bytes stay as they are, so comments and line numbers do too. */
public final class PatchedText {
    /** Text that takes the place of a range of bytes. */
    private record Splice(long from, long to, String text) {}

    private PatchedText() {}

    /** The lowest STEP id above all that the file uses. A new instance must not become the target of a dangling reference. */
    public static long firstFreeId(StepFile file) {
        return 1
                + IntStream.range(0, file.index().size())
                        .mapToLong(file.index()::stepId)
                        .reduce(file.highestReference(), Math::max);
    }

    /** Writes the text, unpacked. New instances follow the last one. The stream is left open. */
    public static void write(StepFile file, Patch patch, OutputStream out) throws IOException {
        try (InputStream in = file.source().open().text()) {
            long at = 0;
            for (Splice splice : splices(file, patch)) {
                copy(in, splice.from() - at, out);
                out.write(splice.text().getBytes(US_ASCII));
                in.skipNBytes(splice.to() - splice.from());
                at = splice.to();
            }
            in.transferTo(out);
        }
        file.source().requireUnchanged();
    }

    /** The source for reading what {@link #write} wrote. */
    public static StepSource sourceOf(Path written, StepFile original) {
        StepSource source = original.source();
        return new StepSource(written, source.label(), source.encoding(), source.salvages());
    }

    private static List<Splice> splices(StepFile file, Patch patch) {
        InstanceIndex index = file.index();
        List<Splice> splices = new ArrayList<>();
        long end = 0;
        for (StepFile.Span span : file.spans()) {
            for (int run = 0; run < span.runs().size(); run++) {
                int last = (run + 1 < span.runs().size()
                                ? span.runs().get(run + 1).firstRecord()
                                : span.firstRecord() + span.records())
                        - 1;
                for (int record = span.runs().get(run).firstRecord(); record <= last; record++) {
                    long stepId = index.stepId(record);
                    if (patch.touches(stepId)) {
                        Patch.Line line = patch.written().get(stepId);
                        // The range runs up to the next instance, so it includes the line break.
                        long to = span.offset()
                                + (record == last
                                        ? span.runs().get(run).to()
                                        : index.startAfter(record + 1, span.offset()));
                        String breaks =
                                "\n".repeat(record == last ? 0 : (int) (index.line(record + 1) - index.line(record)));
                        splices.add(new Splice(
                                span.offset() + index.startAfter(record, span.offset()),
                                to,
                                (line == null ? "" : line.text(stepId)) + breaks));
                    }
                }
            }
            end = span.offset() + span.length();
        }
        StringBuilder added = new StringBuilder();
        patch.written().forEach((stepId, line) -> added.append(index.find(stepId) < 0 ? "\n" + line.text(stepId) : ""));
        splices.add(new Splice(end, end, added.toString()));
        return splices;
    }

    private static void copy(InputStream in, long count, OutputStream out) throws IOException {
        for (long left = count; left > 0; ) {
            byte[] bytes = in.readNBytes((int) Math.min(left, 1 << 16));
            if (bytes.length == 0) {
                throw new EOFException();
            }
            out.write(bytes);
            left -= bytes.length;
        }
    }
}

package org.ifcgraph.importer.internal.step;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.jspecify.annotations.Nullable;

/** A further pass over a file. It hands out blocks in order, and any thread may take and decode one. */
public final class Blocks implements AutoCloseable {
    private static final Comparator<StepFile.Run> BY_RECORD = Comparator.comparingInt(StepFile.Run::firstRecord);

    private final StepFile file;
    private final InputStream in;
    private int next;
    private long offset;

    Blocks(StepFile file) {
        this.file = file;
        try {
            in = file.source().open().text();
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }

    /** Some whole instances, not yet decoded. */
    public static final class Block {
        private final StepFile file;
        private final StepFile.Span span;
        private final byte[] bytes;

        /** Takes the instances of a block. */
        @FunctionalInterface
        public interface Sink {
            void instance(int record, List<StepValue> attributes);
        }

        private Block(StepFile file, StepFile.Span span, byte[] bytes) {
            this.file = file;
            this.span = span;
            this.bytes = bytes;
        }

        public int firstRecord() {
            return span.firstRecord();
        }

        public int records() {
            return span.records();
        }

        /** Decodes every value of the instances that {@code wanted} accepts by record number. */
        public void decode(IntPredicate wanted, Warnings warnings, Sink out) {
            Lexer lexer = new Lexer(bytes, file.index().line(span.firstRecord()));
            Parser parser = new Parser(lexer, file.source().encoding(), warnings);
            int run = 0;
            for (int record = span.firstRecord(); record < span.firstRecord() + span.records(); record++) {
                if (run < span.runs().size() && span.runs().get(run).firstRecord() == record) {
                    StepFile.Run next = span.runs().get(run++);
                    lexer.reset(bytes, next.from(), next.to(), file.index().line(record));
                }
                boolean builds = wanted.test(record);
                parser.mode(builds, ReaderLimits.VALUES_PER_INSTANCE);
                try {
                    parser.nextInstance();
                } catch (SyntaxError e) {
                    throw file.source().changed();
                }
                if (parser.stepId != file.index().stepId(record)) {
                    throw file.source().changed();
                }
                if (builds) {
                    out.instance(record, parser.attributes);
                }
            }
        }

        int commas(int record) {
            boolean isLast = record + 1 == span.firstRecord() + span.records();
            int end = isLast ? bytes.length : file.index().startAfter(record + 1, span.offset());
            int commas = 0;
            for (int at = file.index().startAfter(record, span.offset()); at < end; at++) {
                commas += bytes[at] == ',' ? 1 : 0;
            }
            return commas;
        }

        /** Puts a lexer at a record. */
        void seek(Lexer lexer, int record) {
            int found = Collections.binarySearch(span.runs(), new StepFile.Run(0, 0, record), BY_RECORD);
            int end = span.runs().get(found < 0 ? -found - 2 : found).to();
            lexer.reset(
                    bytes,
                    file.index().startAfter(record, span.offset()),
                    end,
                    file.index().line(record));
        }
    }

    /** The next block, or null after the last. */
    public synchronized @Nullable Block next() {
        if (next == file.spans().size()) {
            file.source().requireUnchanged();
            return null;
        }
        StepFile.Span span = file.spans().get(next++);
        try {
            in.skipNBytes(span.offset() - offset);
            byte[] bytes = new byte[span.length()];
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw changed();
            }
            offset = span.offset() + span.length();
            return new Block(file, span, bytes);
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }

    private IfcGraphException changed() {
        return file.source().changed();
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw file.source().unreadable(e);
        }
    }
}

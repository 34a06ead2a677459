package org.ifcgraph.importer.internal.step;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntPredicate;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.internal.value.StepValue;
import org.jspecify.annotations.Nullable;

/** A further pass over a file. It hands out blocks in order, and any thread may take and decode one. */
public final class Blocks implements AutoCloseable {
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

    /** Takes the instances of a block. */
    @FunctionalInterface
    public interface Instances {
        void instance(int record, List<StepValue> attributes);
    }

    /** Some whole instances, not yet decoded. */
    public final class Block {
        private final StepFile.Span span;
        private final byte[] bytes;

        private Block(StepFile.Span span, byte[] bytes) {
            this.span = span;
            this.bytes = bytes;
        }

        public int records() {
            return span.records();
        }

        /** Decodes every value of the instances that {@code wanted} accepts by record number. */
        public void decode(IntPredicate wanted, Warnings warnings, Instances out) {
            InstanceIndex index = file.index();
            Lexer lexer = new Lexer(bytes, index.line(span.firstRecord()));
            Parser parser = new Parser(lexer, file.source().encoding(), warnings);
            for (int record = span.firstRecord(); record < span.firstRecord() + span.records(); record++) {
                boolean builds = wanted.test(record);
                parser.mode(builds, Limits.VALUES_PER_INSTANCE);
                try {
                    parser.expect(Lexer.WORD, lexer.next());
                    parser.instance();
                } catch (SyntaxError e) {
                    throw changed();
                }
                if (parser.stepId != index.stepId(record)) {
                    throw changed();
                }
                if (builds) {
                    out.instance(record, parser.attributes);
                }
            }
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
            return new Block(span, bytes);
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

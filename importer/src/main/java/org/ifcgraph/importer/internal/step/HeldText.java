package org.ifcgraph.importer.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.cypher.shared.value.StepValue;

/** The blocks of a pass, kept so that any one instance can be decoded again. */
public final class HeldText {
    private final StepFile file;
    private final int[] firstRecords;
    private final List<Blocks.Block> blocks = new ArrayList<>();

    public HeldText(StepFile file) {
        this.file = file;
        this.firstRecords =
                file.spans().stream().mapToInt(StepFile.Span::firstRecord).toArray();
    }

    /** Takes the blocks in file order, all before the first {@link #reader}. */
    public void add(Blocks.Block block) {
        blocks.add(block);
    }

    /** Reads all blocks, and decodes none. */
    public static HeldText of(StepFile file) {
        HeldText text = new HeldText(file);
        try (Blocks all = file.blocks()) {
            for (Blocks.Block block = all.next(); block != null; block = all.next()) {
                text.add(block);
            }
        }
        return text;
    }

    public Reader reader() {
        return new Reader();
    }

    /** Serves one thread. */
    public final class Reader {
        private final Lexer lexer = new Lexer(new byte[0], 1);
        private final Parser parser = new Parser(lexer, file.source().encoding(), Warnings.IGNORED);
        private int length;

        private Reader() {
            parser.mode(true, ReaderLimits.VALUES_PER_INSTANCE);
        }

        public List<StepValue> read(int record) {
            block(record).seek(lexer, record);
            long start = lexer.offset();
            parser.nextInstance();
            length = (int) (lexer.offset() - start);
            return parser.attributes;
        }

        private Blocks.Block block(int record) {
            int found = Arrays.binarySearch(firstRecords, record);
            return blocks.get(found < 0 ? -found - 2 : found);
        }

        /** The number of commas in an instance's text, which tells about how many values it has without parsing it. */
        public int commas(int record) {
            return block(record).commas(record);
        }

        /** The number of bytes in the instance that was read last. */
        public int length() {
            return length;
        }
    }
}

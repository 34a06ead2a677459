package org.ifcgraph.importer.internal.step;

/** Bounds well above real use. The first pass enforces them before anything large is built. */
final class ReaderLimits {
    static final int NESTING = 64;
    static final int STRING_BYTES = 64 << 20;
    static final int WORD_BYTES = 4096;
    static final int VALUES_PER_INSTANCE = 20_000_000;
    static final int INSTANCE_BYTES = 512 << 20;
    static final int HEADER_VALUES = 100_000;
    static final int NAMES = 10_000;
    static final int INSTANCES = 400_000_000;
    static final int ZIP_RATIO = 200;
    /** Any archive may expand to this size, whatever its ratio. */
    static final long ZIP_FREE_BYTES = 100 << 20;

    private ReaderLimits() {}
}

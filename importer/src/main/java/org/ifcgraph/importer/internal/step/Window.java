package org.ifcgraph.importer.internal.step;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * A moving window on a text's bytes, which counts lines. It holds the bytes from {@link #keep}, and from the mark if one
 * is set. Places that are called {@code ahead} count from the next byte.
 */
class Window {
    static final int END = -1;

    /** How far to look for the end of a run of blanks. */
    static final int LOOKAHEAD = 4096;

    /** What the buffer may hold on either side of the longest string. */
    static final int SLACK = 1 << 20;

    private static final int CHUNK = 1 << 17;

    byte[] buffer;
    int at;
    int limit;
    int keep;

    private final InputStream in;
    private boolean drained;
    private long offset;
    private long line;
    private long afterReturn = -1;
    private long mark = -1;
    private long markedLine;
    private int behindFence = -1;

    Window(InputStream in) {
        this.in = in;
        this.buffer = new byte[CHUNK];
        this.line = 1;
    }

    Window(byte[] bytes, long firstLine) {
        this.in = InputStream.nullInputStream();
        this.buffer = bytes;
        this.limit = bytes.length;
        this.line = firstLine;
        this.drained = true;
    }

    /** Starts anew on a range of some bytes. Only for a window that was made on bytes. */
    void reset(byte[] bytes, int start, int end, long firstLine) {
        buffer = bytes;
        at = start;
        keep = start;
        limit = end;
        line = firstLine;
        afterReturn = -1;
    }

    final long line() {
        return line;
    }

    /** Where in the input the next byte is. */
    final long offset() {
        return offset + at;
    }

    final boolean atEnd() {
        return peek(0) == END;
    }

    /** Notes this place for {@link #rewind}. The mark follows on once it is further back than a string may be long. */
    final void mark() {
        mark = offset();
        markedLine = line;
    }

    final void unmark() {
        mark = -1;
    }

    final boolean isMarked() {
        return mark >= 0;
    }

    final void rewind() {
        at = (int) (mark - offset);
        keep = at;
        line = markedLine;
        afterReturn = -1;
    }

    /** Lets the input end at a place that has been read before, until {@link #unfence}. */
    final void fence(long end) {
        behindFence = limit - (int) (end - offset);
        limit -= behindFence;
    }

    final void unfence() {
        if (behindFence >= 0) {
            limit += behindFence;
            behindFence = -1;
        }
    }

    final int take() {
        if (at == limit && !fill()) {
            throw SyntaxError.cutOff();
        }
        int c = buffer[at++] & 0xFF;
        if (c == '\r') {
            line++;
            afterReturn = offset + at;
        } else if (c == '\n' && afterReturn != offset + at - 1) {
            line++;
        }
        return c;
    }

    final void take(int count) {
        for (int i = 0; i < count; i++) {
            take();
        }
    }

    final int peek(int ahead) {
        while (at + ahead >= limit) {
            if (!fill()) {
                return END;
            }
        }
        return buffer[at + ahead] & 0xFF;
    }

    static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    static boolean isBlank(int c) {
        return (c >= 0 && c <= ' ') || c == 0x7F;
    }

    final int pastBreaks(int start) {
        int ahead = start;
        while (ahead < start + LOOKAHEAD && isBreak(peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    final int pastBlanks(int start) {
        int ahead = start;
        while (ahead < start + LOOKAHEAD && isBlank(peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    /** The place after {@code upperCase} if that starts here, in any letter case and across line breaks. Else -1. */
    final int past(String upperCase, int start) {
        int ahead = start;
        for (int i = 0; i < upperCase.length(); i++) {
            ahead = i == 0 ? ahead : pastBreaks(ahead);
            int c = peek(ahead++);
            if ((c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c) != upperCase.charAt(i)) {
                return -1;
            }
        }
        return ahead;
    }

    /** The place after a print control directive that starts here, or -1. */
    final int pastDirective(int start) {
        return Math.max(past("\\N\\", start), past("\\F\\", start));
    }

    /** The place of the next token, or a place at or after {@code bound} if there is none before that. */
    final int pastSeparators(int start, int bound) {
        int ahead = start;
        while (ahead < bound) {
            int c = peek(ahead);
            if (isBlank(c)) {
                ahead++;
            } else if (c == '\\' && pastDirective(ahead) >= 0) {
                ahead = pastDirective(ahead);
            } else if (c == '/' && past("/*", ahead) >= 0) {
                ahead = past("/*", ahead);
                while (ahead < bound && peek(ahead) != END && past("*/", ahead) < 0) {
                    ahead++;
                }
                ahead = Math.max(ahead, past("*/", ahead));
            } else if (c == '/' && peek(ahead + 1) == '/') {
                while (ahead < bound && peek(ahead) != END && !isBreak(peek(ahead))) {
                    ahead++;
                }
            } else {
                break;
            }
        }
        return ahead;
    }

    /** Reads on. Places in the buffer may move. */
    final boolean fill() {
        if (drained || behindFence >= 0) {
            return false;
        }
        int first = firstNeeded();
        if (first > 0) {
            System.arraycopy(buffer, first, buffer, 0, limit - first);
            offset += first;
            at -= first;
            limit -= first;
            keep -= first;
        }
        if (at - keep > ReaderLimits.STRING_BYTES + LOOKAHEAD) {
            throw SyntaxError.longString();
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(
                    buffer,
                    limit * 4L >= ReaderLimits.STRING_BYTES
                            ? Math.max(limit, ReaderLimits.STRING_BYTES) + 2 * SLACK
                            : limit * 4);
        }
        try {
            int read = in.read(buffer, limit, Math.min(buffer.length - limit, CHUNK));
            drained = read < 0;
            limit += Math.max(read, 0);
            return !drained;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int firstNeeded() {
        if (mark < 0) {
            return keep;
        }
        int marked = (int) (mark - offset);
        if (keep - marked <= SLACK || limit - marked <= ReaderLimits.STRING_BYTES) {
            return Math.min(marked, keep);
        }
        for (int i = marked; i < keep; i++) {
            if (buffer[i] == '\r' || (buffer[i] == '\n' && (i == marked || buffer[i - 1] != '\r'))) {
                markedLine++;
            }
        }
        mark = offset + keep;
        return keep;
    }
}

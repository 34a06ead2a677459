package org.ifcgraph.importer.internal.step;

/**
 * Tells which quote ends a string. The standard doubles a quote within a string, except after \S\, where it stands
 * alone. Exporters also forget to double it, double it after \S\, and end a path with \S\. The standard's reading is
 * tried first, and another only where that leads to a syntax error.
 *
 * <p>The second pass sees no further than an instance's end, so what lies beyond must never be what lets a string end.
 */
final class StringEnd {
    private static final int SHIFT = ('\\' << 16) | ('S' << 8) | '\\';

    /** How much of what follows a string has to look like the rest of an instance. */
    private static final int SEQUEL = 256;

    private final Window in;
    private final SearchedRange notStandard = new SearchedRange();
    private final SearchedRange notDoubled = new SearchedRange();

    StringEnd(Window in) {
        this.in = in;
    }

    void forget() {
        notStandard.clear();
        notDoubled.clear();
    }

    /** Whether the string has ended, after the quote just taken and whatever this takes with it. */
    boolean closes(long firstLine) {
        boolean shifted = followsShift();
        if (shifted && (takeRest(false, notStandard) || takeRest(true, notDoubled))) {
            return true;
        }
        int quotes = 1;
        for (int ahead = in.pastBreaks(0); in.peek(ahead) == '\''; ahead = in.pastBreaks(0)) {
            in.take(ahead + 1);
            quotes++;
        }
        int mark = in.pastBlanks(0);
        int c = in.peek(mark);
        boolean separated = in.pastSeparators(mark, mark + 1) > mark;
        boolean delimited = separated || c == ',' || c == ')' || c == ';' || c == Window.END;
        if (shifted) {
            int next = delimited ? in.peek(in.pastBlanks(mark + 1)) : 0;
            String sequels = c == ')' ? ",);#IE" : "$#'*(.;),-0123456789I";
            return separated || next == Window.END || sequels.indexOf(next) >= 0;
        }
        // A stray quote is only forgiven within its own line and instance, so that it cannot swallow the next.
        return quotes % 2 == 1 && (delimited || in.line() != firstLine || spansInstances());
    }

    /** No other escape ends in S and a backslash, so the three bytes before the quote tell. */
    private boolean followsShift() {
        int recent = 0;
        int count = 0;
        for (int i = in.at - 2; i > in.keep && count < 3; i--) {
            if (!Window.isBreak(in.buffer[i])) {
                recent |= (in.buffer[i] & 0xFF) << (8 * count++);
            }
        }
        return recent == SHIFT;
    }

    /** Takes the rest of the string, if the quote just taken can be the character that \S\ shifts. */
    private boolean takeRest(boolean doubled, SearchedRange hopeless) {
        if (hopeless.has(in.offset()) || (doubled && in.peek(in.pastBreaks(0)) != '\'')) {
            return false;
        }
        int bound = ReaderLimits.STRING_BYTES + 2 - (in.at - in.keep);
        int end = closingQuote(-1, SHIFT, doubled, bound);
        if (end < bound && in.peek(end) == '\'' && goesOn(end + 1, doubled)) {
            in.take(end + 1);
            return true;
        }
        hopeless.set(in.offset(), in.offset() + end);
        return false;
    }

    /** The place of the quote that ends a string, or else of the input's end or the bound. */
    private int closingQuote(int start, int before, boolean doubled, int bound) {
        int recent = before;
        int ahead = start;
        for (; ahead < bound && in.peek(ahead) != Window.END; ahead++) {
            int c = in.peek(ahead);
            if (c == '\'') {
                int next = in.pastBreaks(ahead + 1);
                if (in.peek(next) == '\'' && (recent != SHIFT || doubled)) {
                    ahead = next;
                } else if (recent != SHIFT) {
                    break;
                }
            }
            recent = Window.isBreak(c) ? recent : ((recent << 8) | c) & 0xFFFFFF;
        }
        return ahead;
    }

    /** Whether what follows a string could be the rest of its instance. */
    private boolean goesOn(int start, boolean doubled) {
        int bound = start + SEQUEL;
        int last = '\'';
        for (int ahead = in.pastSeparators(start, bound); ahead < bound; ahead = in.pastSeparators(ahead + 1, bound)) {
            int c = in.peek(ahead);
            if (last == '\'' && c != ',' && c != ')') {
                return false;
            }
            if (c == Window.END || (last == ')' && (c == ';' || c == '#' || in.past("ENDSEC", ahead) >= 0))) {
                return true;
            }
            if (c == ';' || c == '=' || c == '\\' || (c == '\'' && last != ',' && last != '(')) {
                return false;
            }
            if (c == '\'') {
                ahead = closingQuote(ahead + 1, 0, doubled, bound);
            }
            last = c;
        }
        return true;
    }

    private boolean spansInstances() {
        for (int i = Math.max(in.keep, in.at - Window.LOOKAHEAD) + 1; i < in.at; i++) {
            if (in.buffer[i] == ';' && in.buffer[i - 1] == ')') {
                return true;
            }
        }
        return false;
    }
}

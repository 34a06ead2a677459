package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.importer.Warning;

/**
 * Cuts ISO 10303-21 bytes into tokens. It holds only the current token, as a range of its buffer. Blanks, comments and
 * print control directives separate tokens. The standard says that line breaks mean nothing, so one may stand inside any
 * token.
 */
final class Lexer extends Window {
    /** A keyword, number, enumeration literal or instance name. Any token that is not named here is the mark itself. */
    static final int WORD = 256;

    static final int STRING = 257;
    static final int BINARY = 258;

    /** How far to look for what completes a name or a number. */
    private static final int NEAR = 128;

    private static final boolean[] IN_WORD = new boolean[256];
    private static final boolean[] IS_MARK = new boolean[256];

    static {
        for (int c = 0; c < 128; c++) {
            IN_WORD[c] = Character.isLetterOrDigit(c) || "_+-.#!".indexOf(c) >= 0;
            IS_MARK[c] = "(),=$*;".indexOf(c) >= 0;
        }
    }

    private final Warnings warnings;
    private final byte[] joined = new byte[ReaderLimits.WORD_BYTES];
    private final StringEnd stringEnd = new StringEnd(this);
    private final SearchedRange openComment = new SearchedRange();

    /** The current token's bytes: for a string or binary, those between its quotes. */
    byte[] text;

    int from;
    int to;

    /** Whether the current string is printable ASCII with no escape or quote. */
    boolean plain;

    /** For the first pass, which alone sees and reports all that stands between tokens. */
    Lexer(InputStream in, Warnings warnings) {
        super(in);
        this.warnings = warnings;
        this.text = buffer;
    }

    Lexer(byte[] bytes, long firstLine) {
        super(bytes, firstLine);
        this.warnings = Warnings.IGNORED;
        this.text = bytes;
    }

    @Override
    void reset(byte[] bytes, int start, int end, long firstLine) {
        super.reset(bytes, start, end, firstLine);
        stringEnd.forget();
        openComment.clear();
    }

    String string() {
        return new String(text, from, to - from, ISO_8859_1);
    }

    int next() {
        // The usual tokens come first, in a method that is short enough to be inlined.
        if (at < limit) {
            int c = buffer[at] & 0xFF;
            if (IS_MARK[c]) {
                keep = at++;
                return c;
            }
            if (IN_WORD[c]) {
                keep = at;
                return word();
            }
        }
        return other();
    }

    private int other() {
        while (true) {
            keep = at;
            if (at == limit && !fill()) {
                return END;
            }
            int c = buffer[at] & 0xFF;
            if (IN_WORD[c]) {
                return word();
            }
            if (c == ' ') {
                at++;
            } else if (c == '\'') {
                return quoted();
            } else if (c == '"') {
                return binary();
            } else if (!separator(c)) {
                at++;
                return c;
            }
        }
    }

    /**
     * Moves up to the next token, and gives its first byte.
     *
     * @param marks whether to set the mark there, or at the comment in which an error is met
     */
    int upcoming(boolean marks) {
        while (true) {
            keep = at;
            if (marks) {
                mark();
            }
            int c = peek(0);
            if (!separator(c)) {
                return c;
            }
        }
    }

    /** Moves past the separator that starts with this byte, if one does. */
    private boolean separator(int c) {
        if (isBlank(c)) {
            take();
            return true;
        }
        return (c == '/' && comment()) || (c == '\\' && directive());
    }

    private boolean directive() {
        int end = pastDirective(0);
        take(end);
        return end >= 0;
    }

    /** Whether this keyword of the file's frame follows. A line break does end it. */
    boolean sees(String keyword) {
        int end = past(keyword, 0);
        return end >= 0 && (peek(end) == END || !IN_WORD[peek(end)]);
    }

    /** Moves past such a keyword, if it follows. */
    boolean accept(String keyword) {
        boolean seen = sees(keyword);
        take(seen ? past(keyword, 0) : 0);
        return seen;
    }

    /** Whether an instance's name and its equals sign follow. */
    boolean seesInstance() {
        if (peek(0) != '#') {
            return false;
        }
        int digits = 0;
        int ahead = 1;
        for (int c = peek(ahead); ahead < NEAR && (isBlank(c) || (c >= '0' && c <= '9')); c = peek(++ahead)) {
            digits += isBlank(c) ? 0 : 1;
        }
        return digits > 0 && peek(pastSeparators(ahead, NEAR)) == '=';
    }

    /** Moves past a short text that fits the pattern, if one follows, and gives it. */
    String acceptMatch(Pattern pattern) {
        StringBuilder near = new StringBuilder();
        for (int ahead = 0; ahead < NEAR && peek(ahead) != END; ahead++) {
            if (!isBreak(peek(ahead))) {
                near.append((char) peek(ahead));
            }
        }
        Matcher match = pattern.matcher(near);
        String found = match.lookingAt() ? match.group() : "";
        for (int left = found.length(); left > 0; ) {
            left -= isBreak(take()) ? 0 : 1;
        }
        return found;
    }

    /**
     * Moves past the next ENDSEC and its semicolon, in a section whose tokens are not read.
     *
     * @param quoting whether it may have strings and addresses in angle brackets, in which ENDSEC means nothing
     */
    void skipSection(boolean quoting) {
        for (int closer = 0; ; ) {
            keep = at;
            int c = peek(0);
            if (closer != 0) {
                closer = take() == closer ? 0 : closer;
            } else if (c == '/' && past("/*", 0) >= 0) {
                comment();
            } else {
                int end = past("ENDSEC", 0);
                take(Math.max(end, 1));
                if (end >= 0 && peek(pastSeparators(0, LOOKAHEAD)) == ';') {
                    take(pastSeparators(0, LOOKAHEAD) + 1);
                    return;
                }
                closer = quoting && c == '\'' ? c : quoting && c == '<' ? '>' : 0;
            }
        }
    }

    /** Moves to the end of the input, and tells whether anything but separators and signatures stood there. */
    boolean skipRest() {
        unmark();
        boolean content = false;
        try {
            while (!content && upcoming(false) != END) {
                if (past("SIGNATURE", 0) >= 0) {
                    skipSection(false);
                } else {
                    content = take() != ';';
                }
            }
        } catch (SyntaxError e) {
            content = true;
        }
        do {
            at = limit;
            keep = at;
        } while (fill());
        return content;
    }

    private int word() {
        int end = at + 1;
        byte[] bytes = buffer;
        while (end < limit && IN_WORD[bytes[end] & 0xFF]) {
            end++;
        }
        if (end == limit || bytes[end] <= ' ' || end - at > ReaderLimits.WORD_BYTES) {
            return brokenWord();
        }
        text = bytes;
        from = at;
        to = end;
        at = end;
        return WORD;
    }

    /** A word that may go on past the buffer, a line break or, where it cannot have ended yet, a blank. */
    private int brokenWord() {
        int length = 0;
        for (int c = peek(0); c >= 0; c = peek(0)) {
            if (IN_WORD[c]) {
                if (length == joined.length) {
                    throw SyntaxError.limit("the length of a name or number", ReaderLimits.WORD_BYTES);
                }
                joined[length++] = (byte) c;
            } else if (!isBreak(c) && !(c <= ' ' && unfinished(length))) {
                break;
            }
            take();
            keep = at;
        }
        text = joined;
        from = 0;
        to = length;
        return WORD;
    }

    private boolean unfinished(int length) {
        byte first = joined[0];
        if (length == 1) {
            return first == '#' || first == '-' || first == '+' || first == '.';
        }
        return first == '.' && joined[1] > '9' && joined[length - 1] != '.';
    }

    private boolean comment() {
        if (peek(1) == '/') {
            warnings.add(Warning.Kind.LINE_COMMENT, line(), -1, "the standard has only /* and */");
            while (!atEnd() && !isBreak(peek(0))) {
                keep = ++at;
            }
            return true;
        }
        int opened = past("/*", 0);
        if (opened < 0) {
            return false;
        }
        long start = offset();
        if (openComment.has(start)) {
            throw SyntaxError.cutOff();
        }
        take(opened);
        try {
            commentBody();
        } catch (SyntaxError e) {
            openComment.set(start, offset());
            throw SyntaxError.cutOff();
        }
        return true;
    }

    private void commentBody() {
        int last = 0;
        boolean broken = false;
        for (int c = take(); last != '*' || c != '/' || (broken && startsRemark()); c = take()) {
            broken = isBreak(c);
            last = broken ? last : c;
            // Under a mark the comment is held as a string is, so that one that never ends can be read again.
            keep = isMarked() ? keep : at;
        }
    }

    /**
     * Whether the slash just taken, first on a line below an asterisk, starts a remark within a comment, as in a banner.
     * It does not if a token or another comment can start with what follows it.
     */
    private boolean startsRemark() {
        if (peek(0) == '*') {
            int next = peek(pastSeparators(1, LOOKAHEAD));
            return next != ',' && next != ')';
        }
        return peek(0) == '/' && past("/*", 0) < 0;
    }

    private int binary() {
        at++;
        for (int c = peek(0); c != '"'; c = peek(0)) {
            if (!(c == '\\' && directive()) && !isBreak(take()) && Character.digit(c, 16) < 0) {
                throw c == '\\' && peek(1) == END
                        ? SyntaxError.cutOff()
                        : SyntaxError.broken("a value in double quotes must be hexadecimal; text takes single quotes");
            }
        }
        at++;
        return quotedToken(BINARY);
    }

    private int quoted() {
        at++;
        long firstLine = line();
        plain = true;
        while (true) {
            byte[] bytes = buffer;
            int end = at;
            while (end < limit && bytes[end] >= ' ' && bytes[end] != '\'' && bytes[end] != '\\') {
                end++;
            }
            at = end;
            if (take() == '\'') {
                int length = at - keep;
                if ((plain && (peek(0) == ',' || peek(0) == ')')) || stringEnd.closes(firstLine)) {
                    plain &= at - keep == length;
                    return quotedToken(STRING);
                }
            }
            plain = false;
        }
    }

    private int quotedToken(int kind) {
        text = buffer;
        from = keep + 1;
        to = at - 1;
        if (to - from > ReaderLimits.STRING_BYTES) {
            throw SyntaxError.longString();
        }
        return kind;
    }
}

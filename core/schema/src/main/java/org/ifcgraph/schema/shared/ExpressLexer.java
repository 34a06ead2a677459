package org.ifcgraph.schema.shared;

import java.util.List;
import org.ifcgraph.IfcGraphException;

/** Splits EXPRESS (ISO 10303-11) text into words, numbers, strings and symbols. Comments are skipped. */
public final class ExpressLexer {
    /** The symbols of more than one character. A symbol comes before any other that it starts with. */
    private static final String[] LONG_SYMBOLS = {":<>:", ":=:", ":=", "<=", ">=", "<>", "<*", "||", "**"};

    private static final int QUOTED_LENGTH = 40;

    private final String source;
    private final String remedy;
    private final char[] text;
    private int at;
    private int line;
    private int tokenStart;
    private int tokenLine;
    private String token = "";

    /**
     * @param source the name of the file, for error messages
     * @param firstLine the line of that file on which the text starts
     * @param remedy the text that ends each error message
     */
    public ExpressLexer(String source, String text, int firstLine, String remedy) {
        this.source = source;
        this.text = text.toCharArray();
        this.line = firstLine;
        this.remedy = remedy;
        advance();
    }

    /** The current token, which is empty at the end of the text. A string includes its quotes. */
    public String token() {
        return token;
    }

    /** Whether the current token is the expected one, in any letter case. */
    public boolean is(String expected) {
        return token.equalsIgnoreCase(expected);
    }

    public boolean isAny(List<String> expected) {
        for (int i = 0; i < expected.size(); i++) {
            if (is(expected.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Consumes the current token if it is the expected one. */
    public boolean accept(String expected) {
        boolean found = is(expected);
        if (found) {
            advance();
        }
        return found;
    }

    public void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected(expected);
        }
    }

    /** Consumes a name. */
    public String name() {
        if (token.isEmpty() || !isWordPart(token.charAt(0))) {
            throw unexpected("a name");
        }
        return next("a name");
    }

    /** Consumes all tokens up to and including the next {@code end}. */
    public void skipPast(String end) {
        while (!accept(end)) {
            next(end);
        }
    }

    /** Consumes any token. At the end of the text, the error says that {@code expected} is missing. */
    public String next(String expected) {
        String current = token;
        if (current.isEmpty()) {
            throw unexpected(expected);
        }
        advance();
        return current;
    }

    /** The offset of the current token in the text. */
    int offset() {
        return tokenStart;
    }

    /** The line on which the current token starts. */
    int line() {
        return tokenLine;
    }

    public IfcGraphException unexpected(String expected) {
        String found = token.isEmpty()
                ? "the end of the file"
                : "'" + token.substring(0, Math.min(QUOTED_LENGTH, token.length())) + "'";
        return error("expected " + expected + " but found " + found);
    }

    public IfcGraphException error(String cause) {
        return new IfcGraphException(source + ", line " + line + ": " + cause + remedy);
    }

    private void advance() {
        skipBlanksAndComments();
        tokenStart = at;
        tokenLine = line;
        if (at < text.length) {
            char first = text[at];
            if (isWordPart(first)) {
                skipWordOrNumber();
            } else if (first == '\'' || first == '"') {
                skipString(first);
            } else {
                at += symbolLength(first);
            }
        }
        token = new String(text, tokenStart, at - tokenStart);
    }

    private void skipWordOrNumber() {
        skipDigits();
        if (at > tokenStart && peek(0) == '.') {
            at++;
            skipDigits();
            int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
            if ((peek(0) == 'E' || peek(0) == 'e') && isDigit(peek(1 + sign))) {
                at += 1 + sign;
                skipDigits();
            }
            return;
        }
        while (at < text.length && isWordPart(text[at])) {
            at++;
        }
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    /** Inside a string, two quotes in a row stand for one quote. */
    private void skipString(char quote) {
        do {
            take();
            boolean closed = false;
            while (!closed && at < text.length) {
                closed = take() == quote;
            }
        } while (peek(0) == quote);
    }

    private int symbolLength(char first) {
        for (String symbol : LONG_SYMBOLS) {
            int length = 0;
            while (first == symbol.charAt(0) && length < symbol.length() && peek(length) == symbol.charAt(length)) {
                length++;
            }
            if (length == symbol.length()) {
                return length;
            }
        }
        return 1;
    }

    private void skipBlanksAndComments() {
        int depth = 0;
        while (at < text.length) {
            char c = text[at];
            if (c == '(' && peek(1) == '*') {
                depth++;
                at += 2;
            } else if (depth > 0 && c == '*' && peek(1) == ')') {
                depth--;
                at += 2;
            } else if (depth == 0 && c == '-' && peek(1) == '-') {
                while (at < text.length && text[at] != '\n' && text[at] != '\r') {
                    at++;
                }
            } else if (depth > 0 || c <= ' ' || c > '~') {
                take();
            } else {
                return;
            }
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length ? text[at + ahead] : '\0';
    }

    private char take() {
        char next = text[at++];
        if (next == '\n') {
            line++;
        }
        return next;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
    }
}

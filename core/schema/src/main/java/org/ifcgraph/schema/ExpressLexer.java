package org.ifcgraph.schema;

import java.util.Set;
import org.ifcgraph.IfcGraphException;

/** Cuts EXPRESS (ISO 10303-11) text into words, strings and single marks, and drops its remarks. */
final class ExpressLexer {
    private final String source;
    private final String text;
    private int at;
    private int line = 1;
    private String token = "";

    ExpressLexer(String source, String text) {
        this.source = source;
        this.text = text;
        advance();
    }

    boolean is(String expected) {
        return token.equalsIgnoreCase(expected);
    }

    boolean isAny(Set<String> upperCase) {
        return upperCase.contains(Schema.key(token));
    }

    boolean accept(String expected) {
        boolean found = is(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected(expected);
        }
    }

    String name() {
        if (token.isEmpty() || !isWordPart(token.charAt(0))) {
            throw unexpected("a name");
        }
        String name = token;
        advance();
        return name;
    }

    /** Moves past the next {@code end}. */
    void skipPast(String end) {
        while (!accept(end)) {
            skip(end);
        }
    }

    /** Moves one token on, on the way to {@code awaited}. */
    void skip(String awaited) {
        if (token.isEmpty()) {
            throw unexpected(awaited);
        }
        advance();
    }

    IfcGraphException unexpected(String expected) {
        String found =
                token.isEmpty() ? "the end of the file" : "'" + token.substring(0, Math.min(40, token.length())) + "'";
        return error("expected " + expected + " but found " + found);
    }

    IfcGraphException error(String cause) {
        return new IfcGraphException(
                source + ", line " + line + ": " + cause + ". Give a whole EXPRESS schema in its long form.");
    }

    private void advance() {
        skipBlanksAndRemarks();
        int start = at;
        if (at < text.length()) {
            char first = take();
            if (isWordPart(first)) {
                while (at < text.length() && isWordPart(text.charAt(at))) {
                    at++;
                }
            } else if (first == '\'' || first == '"') {
                boolean closed = false;
                while (!closed && at < text.length()) {
                    closed = take() == first;
                }
            }
        }
        token = text.substring(start, at);
    }

    private void skipBlanksAndRemarks() {
        int depth = 0;
        while (at < text.length()) {
            if (text.startsWith("(*", at)) {
                depth++;
                at += 2;
            } else if (depth > 0 && text.startsWith("*)", at)) {
                depth--;
                at += 2;
            } else if (depth == 0 && text.startsWith("--", at)) {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else if (depth > 0 || text.charAt(at) <= ' ' || text.charAt(at) > '~') {
                take();
            } else {
                return;
            }
        }
    }

    private char take() {
        char next = text.charAt(at++);
        if (next == '\n') {
            line++;
        }
        return next;
    }

    private static boolean isWordPart(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }
}

package org.ifcgraph.resolver.internal.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.PathException;

/** Reads the text form: {@code \Type} opens a link, and {@code .Attribute} completes it or opens the next. */
public final class PathParser {
    private final String text;
    private final List<Link> links = new ArrayList<>();
    private final List<PathText.Place> places = new ArrayList<>();
    private int at;

    private PathParser(String text) {
        this.text = text;
    }

    public static PathText parse(String text) {
        return new PathParser(text).path();
    }

    /** The first backslash is optional. Every IFC type starts with Ifc, and no attribute does. */
    static boolean looksLikeType(String identifier) {
        return identifier.regionMatches(true, 0, "Ifc", 0, 3);
    }

    private PathText path() {
        if (peek() < 0) {
            throw error("The path is empty. Write one such as \\IfcWall.Name.");
        }
        while (peek() >= 0) {
            int start = at;
            if (!links.isEmpty() && accept('\\') && peek() < 0) {
                return new PathText(text, links, places, true);
            }
            at = start;
            link();
        }
        return new PathText(text, links, places, false);
    }

    private void link() {
        boolean first = links.isEmpty();
        String type = "";
        String attribute = "";
        boolean typed = accept('\\') || (first && looksLikeType(text.substring(at)));
        int typeAt = start();
        if (typed) {
            type = identifier("a type's name");
        }
        boolean dotted = accept('.');
        int attributeAt = start();
        if (dotted ? typed || peek() != '[' : first && !typed && peek() != '[') {
            attribute = identifier(dotted ? "an attribute's name" : "a type's or an attribute's name");
        } else if (!typed && peek() != '[') {
            throw error("Expected '.', '\\' or '[' here.");
        }
        if (links.size() == IfcReference.MAX_LINKS) {
            throw error("A path may have " + IfcReference.MAX_LINKS + " links at most. Split it in two.");
        }
        places.add(new PathText.Place(typeAt, attributeAt));
        links.add(selectors(type, attribute));
    }

    /** A name comes before positions, so one that follows a name or a position opens the next link. */
    private Link selectors(String type, String attribute) {
        String name = "";
        List<Integer> positions = new ArrayList<>();
        for (int open = start(); accept('['); open = start()) {
            if (peek() == '\'' || peek() == '"') {
                if (!name.isEmpty() || !positions.isEmpty()) {
                    at = open;
                    break;
                }
                name = quoted();
            } else if (!accept('*')) {
                positions(positions);
            }
            if (!accept(']')) {
                throw error("Expected ']' here.");
            }
        }
        return new Link(type, attribute, name, positions);
    }

    private String quoted() {
        int start = at;
        String quote = text.substring(at, ++at);
        StringBuilder name = new StringBuilder();
        while (true) {
            int end = text.indexOf(quote, at);
            if (end < 0) {
                at = start;
                throw error("This quote is never closed. Within a name, write it twice.");
            }
            name.append(text, at, end);
            at = end + 1;
            if (!text.startsWith(quote, at)) {
                return name.toString();
            }
            name.append(text.charAt(at++));
        }
    }

    private void positions(List<Integer> positions) {
        for (boolean more = peek() != ']'; more; more = accept(',') || (peek() != ']' && peek() >= 0)) {
            int start = start();
            at += peek() == '-' ? 1 : 0;
            while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
                at++;
            }
            String number = text.substring(start, at);
            if (!number.matches("0*[1-9]\\d*") || positions.size() == IfcReference.MAX_LINKS) {
                at = start;
                throw error(
                        number.matches("-?\\d+")
                                ? "Positions count from 1, and a link has " + IfcReference.MAX_LINKS + " at most."
                                : "Expected a position from 1, or a name in quotes as in ['Pset_WallCommon'].");
            }
            // A position beyond the range of int is clamped. No list is that long, so it is still past the end.
            positions.add(new BigInteger(number)
                    .min(BigInteger.valueOf(Integer.MAX_VALUE))
                    .intValue());
        }
    }

    private String identifier(String expected) {
        int start = start();
        while (at < text.length()
                && text.charAt(at) < 128
                && (Character.isLetter(text.charAt(at))
                        || (at > start && (Character.isDigit(text.charAt(at)) || text.charAt(at) == '_')))) {
            at++;
        }
        if (at == start) {
            throw error("Expected " + expected + " here.");
        }
        return text.substring(start, at);
    }

    private boolean accept(char mark) {
        boolean found = peek() == mark;
        at += found ? 1 : 0;
        return found;
    }

    private int peek() {
        return start() < text.length() ? text.charAt(at) : -1;
    }

    /** Skips white space. */
    private int start() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private PathException error(String reason) {
        return new PathException(reason, text, at, 1);
    }
}

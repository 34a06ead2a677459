package org.ifcgraph.ids.internal.rules;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites what editors write, and what can mean only one thing, as strict XML Schema. */
final class Lenience {
    /** The punctuation that has an escape in XML Schema. */
    private static final String ESCAPABLE = "\\|.-^?*+{}()[]";

    /** Each escape, with the name of its category if it has one, and each other character. */
    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[pP]\\{[^}]*}|\\\\.|.");

    private Lenience() {}

    static List<String> tokens(String pattern) {
        return TOKEN.matcher(pattern).results().map(MatchResult::group).toList();
    }

    /** Any escaped punctuation stands for itself, and so does a hyphen in a class that neither makes a range nor subtracts. */
    static String strict(String pattern) {
        List<String> tokens = tokens(pattern);
        StringBuilder strict = new StringBuilder();
        int depth = 0;
        boolean startsRange = false;
        for (int at = 0; at < tokens.size(); at++) {
            String token = tokens.get(at);
            String next = at + 1 < tokens.size() ? tokens.get(at + 1) : "]";
            if (token.equals("[")) {
                depth++;
                strict.append(next.equals("^") ? token + tokens.get(++at) : token);
                startsRange = false;
            } else if (depth == 0 || token.equals("]") || (token.equals("-") && next.equals("["))) {
                depth -= depth > 0 && token.equals("]") ? 1 : 0;
                strict.append(unescaped(token));
            } else if (token.equals("-") && startsRange && isCharacter(next) && !next.equals("]")) {
                strict.append('-').append(member(tokens.get(++at)));
                startsRange = false;
            } else {
                strict.append(member(token));
                startsRange = isCharacter(token);
            }
        }
        return strict.toString();
    }

    private static boolean isCharacter(String token) {
        return !token.matches("(?s)\\\\[pPsSiIcCdDwW].*");
    }

    private static String member(String token) {
        return token.equals("-") || token.equals("^") ? "\\" + token : unescaped(token);
    }

    private static String unescaped(String token) {
        boolean needless = token.length() > 1
                && token.charAt(0) == '\\'
                && !Character.isLetterOrDigit(token.codePointAt(1))
                && ESCAPABLE.indexOf(token.charAt(1)) < 0;
        return needless ? token.substring(1) : token;
    }
}

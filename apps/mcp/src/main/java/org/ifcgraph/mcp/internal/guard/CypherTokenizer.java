package org.ifcgraph.mcp.internal.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits Cypher into names and symbols. Comments are dropped, a string becomes a single quote character, and a dotted
 * name becomes one token without backticks.
 */
final class CypherTokenizer {
    private static final Pattern UNICODE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");

    private static final Pattern TOKEN = Pattern.compile("""
            (?sx) (?<skip> //[^\\r\\n]*+ | /\\*.*?\\*/ | [\\s\\p{Z}\\x1C-\\x1F\\x85\\u180E]++ )
            | (?<string> '(?:[^'\\\\]++|\\\\.)*+' | "(?:[^"\\\\]++|\\\\.)*+" )
            | `(?<quoted> (?:[^`]++|``)*+ )`
            | (?<name> [\\p{L}\\p{Nl}\\p{Pc}] \\p{javaJavaIdentifierPart}*+ )
            | (?<number> \\d++ (?:\\.\\d++)? )
            | .""");

    private CypherTokenizer() {}

    static List<String> of(String cypher) {
        // Cypher reads a Unicode escape before it reads anything else.
        String text = UNICODE.matcher(cypher)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? found.group()
                                : Character.toString(Integer.parseInt(found.group(1), 16))));
        List<String> tokens = new ArrayList<>();
        boolean afterName = false;
        boolean joining = false;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("skip") != null) {
                continue;
            }
            String name = token.group("name") != null ? token.group("name") : token.group("quoted");
            if (name != null && joining) {
                tokens.remove(tokens.size() - 1);
                tokens.set(tokens.size() - 1, tokens.get(tokens.size() - 1) + "." + name);
            } else {
                tokens.add(
                        name != null
                                ? name
                                : token.group("string") != null
                                        ? "'"
                                        : token.group("number") != null ? "0" : token.group());
            }
            joining = afterName && token.group().equals(".");
            afterName = name != null;
        }
        return tokens;
    }
}

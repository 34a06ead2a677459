package org.ifcgraph.cypher.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A .cypher file and what its opening comment declares. The comment's first line is the summary, and each line of the
 * form {@code // $name (kind): description} or {@code // $name (kind, optional): description} is a parameter.
 */
public record QueryFile(String name, String summary, List<Parameter> parameters, String text) {

    /** The kinds of value that a parameter takes. */
    public enum Kind {
        TEXT,
        BOOLEAN
    }

    /** One parameter line. */
    public record Parameter(String name, Kind kind, boolean required, String description) {}

    private static final String FOLDER = "/org/ifcgraph/cypher/queries/";
    private static final String COMMENT = "//";
    private static final String ADVICE = "// With no rows: ";
    private static final String CAVEAT = "// Caveat: ";
    private static final Pattern PARAMETER = Pattern.compile("\\$(\\w+) \\((text|boolean)(, optional)?\\): (.+)");

    /** Whether the opening comment says that it needs the shortcuts. */
    public boolean needsShortcuts() {
        return needsShapes() || text.contains("\n// It needs the shortcuts.\n");
    }

    /** Whether it says that they must be those from shapes. */
    public boolean needsShapes() {
        return text.contains("\n// It needs the shortcuts from shapes.\n");
    }

    /** The rest of the opening comment's line that begins "With no rows: ". */
    public Optional<String> adviceIfEmpty() {
        return commentAfter(ADVICE);
    }

    /** The rest of the opening comment's line that begins "Caveat: ". */
    public Optional<String> caveat() {
        return commentAfter(CAVEAT);
    }

    private Optional<String> commentAfter(String start) {
        return text.lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst();
    }

    /** The files that index.txt names, in its order. A class loader cannot list a folder. */
    public static List<QueryFile> bundled() {
        return resource("index.txt")
                .lines()
                .map(name -> parse(name, resource(name + ".cypher")))
                .toList();
    }

    private static QueryFile parse(String name, String text) {
        List<String> header = text.lines()
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.substring(COMMENT.length()).strip())
                .toList();
        if (header.isEmpty()) {
            throw new IllegalStateException(name + ".cypher has no summary");
        }
        List<Parameter> parameters = header.stream()
                .filter(line -> line.startsWith("$"))
                .map(line -> parameter(name, line))
                .toList();
        return new QueryFile(name, header.get(0), parameters, text);
    }

    private static Parameter parameter(String query, String line) {
        Matcher parts = PARAMETER.matcher(line);
        if (!parts.matches()) {
            throw new IllegalStateException(query + ".cypher has a malformed parameter: " + line);
        }
        Kind kind = Kind.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
        return new Parameter(parts.group(1), kind, parts.group(3) == null, parts.group(4));
    }

    private static String resource(String file) {
        try (InputStream in = QueryFile.class.getResourceAsStream(FOLDER + file)) {
            if (in == null) {
                throw new IllegalStateException(FOLDER + file + " is not on the class path");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.ifcgraph.report.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One HTML file that fetches nothing. Its long tables are data, of which the page draws a few rows at a time, so it stays
 * usable with hundreds of thousands. The classes that it styles are in {@code page.css}.
 *
 * <p>The search keeps the rows that have every word, in a cell or in the {@code summary} of the {@code details} element
 * around their table. It hides such an element if nothing in it is kept, and all that has the class {@code overview}.
 */
public final class HtmlPage {
    private final Writer out;
    private final String script;
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private HtmlPage(OutputStream out, String more) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.script = resource(HtmlPage.class, "page.js") + more;
    }

    /** Writes all up to the title's heading. {@code style} is CSS of the caller's own. */
    public static HtmlPage begin(OutputStream out, String title, String style) throws IOException {
        return begin(out, title, style, "");
    }

    /** The same, with a script of the caller's own. It runs at the end, and has {@code texts} and {@code make} of {@code page.js}. */
    public static HtmlPage begin(OutputStream out, String title, String style, String script) throws IOException {
        HtmlPage page = new HtmlPage(out, script);
        page.add("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy"
                 content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,"><title>%s</title>
                """, sha256(page.script), title);
        page.out.write("<style>\n" + resource(HtmlPage.class, "page.css") + style + "</style></head>\n");
        return page.add("<body><main><h1>%s</h1>\n", title);
    }

    /** Markup of our own, in which each {@code %s} stands for a value, which is escaped. */
    public HtmlPage add(String markup, Object... values) throws IOException {
        out.write(Escapes.fill(markup, values));
        return this;
    }

    /** Markup whose values are escaped already. */
    public HtmlPage markup(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    /** Lists of texts for a script, as JSON in the element of that id. Each text is a place in {@code texts}. */
    public HtmlPage data(String id, List<List<String>> lists) throws IOException {
        add("<script type=\"application/json\" id=\"%s\">[", id);
        for (int list = 0; list < lists.size(); list++) {
            out.write(list == 0 ? "[" : ",[");
            places(lists.get(list), "");
            out.write(']');
        }
        return add("]</script>\n");
    }

    private void places(List<String> some, String first) throws IOException {
        String separator = first;
        for (String text : some) {
            out.write(separator);
            out.write(Integer.toString(texts.computeIfAbsent(text, any -> texts.size())));
            separator = ",";
        }
    }

    /** The page's one search box, {@code #search}. {@code #found} says how many rows it keeps. */
    public HtmlPage search(String hint) throws IOException {
        return search(hint, Map.of());
    }

    /** The same, with a list to choose from for each of these columns. A choice keeps the rows that have just that there. */
    public HtmlPage search(String hint, Map<String, List<String>> filters) throws IOException {
        add(
                "<div class=\"search\"><input id=\"search\" type=\"search\" placeholder=\"%s\" aria-label=\"%s\">\n",
                hint, hint);
        for (Map.Entry<String, List<String>> filter : filters.entrySet()) {
            add(
                    "<select data-column=\"%1$s\" aria-label=\"%1$s\"><option value=\"\">%1$s: all</option>",
                    filter.getKey());
            for (String choice : filter.getValue()) {
                add("<option value=\"%1$s\">%1$s</option>", choice);
            }
            add("</select>\n");
        }
        return add("""
                <span id="found" role="status"></span></div>
                <noscript><p class="note">The long tables of this page need JavaScript.</p></noscript>
                """);
    }

    /** A table of any length, drawn as {@code .rows table}. Each row has a cell for each column. */
    public <T> HtmlPage table(List<String> columns, Iterable<T> rows, Function<T, List<String>> cells)
            throws IOException {
        add("<div class=\"rows\"><table><thead><tr>");
        for (String column : columns) {
            add("<th>%s</th>", column);
        }
        add("</tr></thead><tbody></tbody></table><script type=\"application/json\">[");
        String separator = "";
        for (T row : rows) {
            places(cells.apply(row), separator);
            separator = ",";
        }
        return add("]</script></div>\n");
    }

    /** Ends the page and flushes it. */
    public void end() throws IOException {
        out.write("</main>\n<script type=\"application/json\" id=\"texts\">[");
        String separator = "";
        for (String text : texts.keySet()) {
            out.write(separator);
            out.write(Escapes.json(text));
            separator = ",\n";
        }
        out.write("]</script>\n<script>" + script + "</script></body></html>\n");
        out.flush();
    }

    /** A style sheet or a script that lies beside a class. */
    public static String resource(Class<?> beside, String name) throws IOException {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            // A browser hashes a script after it has made its line ends plain.
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}

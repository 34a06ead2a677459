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
 * Writes one HTML file that fetches nothing. The common styles are in {@code page.css}, and the common script in {@code
 * page.js}.
 *
 * <p>Large amounts of text are written as data for the page's script. Each distinct text is stored once, in the script's
 * array {@code texts}, and the data refers to it by its index.
 */
public final class HtmlPage {
    private final Writer out;
    private final String script;
    private final Map<String, Integer> texts = new LinkedHashMap<>();

    private HtmlPage(OutputStream out, String ownScript) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
        this.script = resource(HtmlPage.class, "page.js") + ownScript;
    }

    /**
     * Writes the head of the page and opens its {@code main} element.
     *
     * @param style the caller's CSS
     * @param script the caller's JavaScript, which runs after {@code page.js} at the end of the page
     */
    public static HtmlPage begin(OutputStream out, String title, String style, String script) throws IOException {
        HtmlPage page = new HtmlPage(out, script);
        page.add("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <link rel="icon" href="data:,"><title>%s</title>
                """, sha256(page.script), title);
        return page.markup(
                "<style>\n" + resource(HtmlPage.class, "page.css") + style + "</style></head>\n<body><main>\n");
    }

    /** Writes a template of ours. Each {@code %s} in it is replaced by a value, which is escaped. */
    public HtmlPage add(String template, Object... values) throws IOException {
        return markup(Escapes.fill(template, values));
    }

    /** Writes markup whose values are already escaped. */
    public HtmlPage markup(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    /** Stores a text for the script, and returns its index in the script's array of texts. */
    public int text(String text) {
        return texts.computeIfAbsent(text, any -> texts.size());
    }

    /**
     * Writes a JSON array that the script reads with {@code data(id)}.
     *
     * @param json turns a member into a finite number, a string, or a list of such values
     */
    public <T> HtmlPage data(String id, Iterable<T> members, Function<T, Object> json) throws IOException {
        add("<script type=\"application/json\" id=\"%s\">[", id);
        String separator = "";
        for (T member : members) {
            out.write(separator);
            value(json.apply(member));
            separator = ",";
        }
        return markup("]</script>\n");
    }

    private void value(Object value) throws IOException {
        if (value instanceof List<?> members) {
            out.write('[');
            for (int i = 0; i < members.size(); i++) {
                out.write(i == 0 ? "" : ",");
                value(members.get(i));
            }
            out.write(']');
        } else {
            out.write(value instanceof String text ? Escapes.json(text) : value.toString());
        }
    }

    /** Ends the page and flushes it. */
    public void end() throws IOException {
        markup("</main>\n").data("texts", texts.keySet(), text -> text);
        markup("<script>" + script + "</script></body></html>\n");
        out.flush();
    }

    /** Reads a style sheet or a script from the package of a class. */
    public static String resource(Class<?> beside, String name) throws IOException {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
            // A browser normalizes a script's line endings before it checks the hash.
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

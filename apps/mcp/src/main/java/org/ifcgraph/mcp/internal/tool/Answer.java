package org.ifcgraph.mcp.internal.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;

/** The rows and notes of one answer, within its limits: {@code {"rows": [...], "notes": [...]}}. */
public final class Answer {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MEMBERS = 100;
    private static final int CHARACTERS = 2000;
    private static final int DEPTH = 12;

    /** Bytes reserved for the note that says where the answer was truncated. */
    private static final int RESERVED = 600;

    private final int maxRows;
    private final int maxBytes;
    private final int offset;
    private final String narrowing;
    private final List<String> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> pictures = new ArrayList<>();
    private int passed;
    private int bytes;
    private int noteBytes;
    private boolean cut;
    private boolean shortened;

    public Answer(CallLimits limits, Arguments arguments, String narrowing) {
        this.maxRows = Math.min(limits.rows(), arguments.count("limit", limits.rows()));
        this.maxBytes = limits.bytes() - RESERVED;
        this.offset = arguments.count("offset", 0);
        this.narrowing = narrowing;
    }

    /** Adds rows until the answer is full, and then stops reading. */
    <T> void addAll(Iterable<T> all, Function<T, Object> row) {
        for (Iterator<T> ahead = all.iterator(); !cut && ahead.hasNext(); ) {
            T next = ahead.next();
            if (passed++ >= offset) {
                cut = rows.size() >= maxRows || !add(row.apply(next));
            }
        }
    }

    /** A first row that is too large by itself is shortened further, so that every answer makes progress. */
    private boolean add(Object row) {
        for (int divisor = 1; divisor <= (rows.isEmpty() ? MEMBERS : 1); divisor *= 3) {
            String json = text(plain(row, divisor, 0));
            int size = json.getBytes(UTF_8).length + 2;
            if (bytes + size + maxBytes / 10 <= maxBytes) {
                bytes += size;
                return rows.add(json);
            }
        }
        return false;
    }

    /** Notes take a tenth of the answer at most. */
    void note(String note) {
        String json = text(Instructions.inToolTerms(note));
        noteBytes += json.getBytes(UTF_8).length + 1;
        if (noteBytes <= maxBytes / 10) {
            notes.add(json);
        }
    }

    /** Adds a picture, which does not count towards the limit on bytes. */
    void show(byte[] png) {
        pictures.add(Base64.getEncoder().encodeToString(png));
    }

    /** The pictures, as PNG images in Base64. */
    public List<String> pictures() {
        return pictures;
    }

    private @Nullable Object plain(@Nullable Object value, int divisor, int depth) {
        if (value == null || value instanceof Boolean || value instanceof Number) {
            return value;
        }
        if (value instanceof Value typed) {
            return typed instanceof Value.Instance instance
                    ? instance.type() + " " + instance.text()
                    : plain(typed instanceof Value.Aggregate list ? list.members() : typed.bare(), divisor, depth);
        }
        Object open = opened(value);
        if (open instanceof List<?> list && depth < DEPTH) {
            int shown = Math.min(list.size(), MEMBERS / divisor);
            List<@Nullable Object> members = new ArrayList<>();
            list.subList(0, shown).forEach(member -> members.add(plain(member, divisor, depth + 1)));
            if (shown < list.size()) {
                members.add(more(list.size() - shown));
            }
            return members;
        }
        if (open instanceof Map<?, ?> entries && depth < DEPTH) {
            int shown = Math.min(entries.size(), 10 * MEMBERS / divisor);
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            entries.entrySet().stream()
                    .limit(shown)
                    .forEach(entry ->
                            members.put(String.valueOf(entry.getKey()), plain(entry.getValue(), divisor, depth + 1)));
            if (shown < entries.size()) {
                members.put("...", more(entries.size() - shown));
            }
            return members;
        }
        String text = open.toString();
        int shown = CHARACTERS / divisor;
        return text.length() <= shown
                ? text
                : text.substring(0, text.offsetByCodePoints(shown, -1)) + more(text.length() - shown);
    }

    private static Object opened(Object value) {
        if (value instanceof Row.Node node) {
            Map<String, @Nullable Object> properties = new TreeMap<>(node.properties());
            if (node.labels().contains(Names.INSTANCE)) {
                properties.keySet().removeAll(Names.BOOKKEEPING);
            } else {
                properties.put("labels", node.labels());
            }
            return properties;
        }
        if (value instanceof Row.Relationship edge) {
            return new Fields()
                    .with("type", edge.type())
                    .with("properties", edge.properties())
                    .entries();
        }
        return value instanceof Fields fields ? fields.entries() : value;
    }

    private String more(int count) {
        shortened = true;
        return "... and " + count + " more";
    }

    public String json() {
        List<String> all = new ArrayList<>(notes);
        if (cut) {
            all.add(text(
                    "Cut after " + rows.size() + " rows, at the limit on " + (rows.size() >= maxRows ? "rows" : "bytes")
                            + ". " + narrowing + " Or continue with offset " + (offset + rows.size()) + "."));
        }
        if (shortened) {
            all.add(
                    text(
                            "Long arrays and texts were shortened, and end in '... and N more'. In query, UNWIND or slice one to see the rest."));
        }
        return "{\"rows\":[" + String.join(",\n", rows) + "]" + (cut ? ",\"cut\":true" : "")
                + (all.isEmpty() ? "" : ",\"notes\":[" + String.join(",", all) + "]") + "}";
    }

    private static String text(@Nullable Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

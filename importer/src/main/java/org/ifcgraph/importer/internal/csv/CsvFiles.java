package org.ifcgraph.importer.internal.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** The CSV files of one folder: one for each set of columns, since a column has one type. */
final class CsvFiles implements Closeable {
    /** Stands between an array's members. Text that holds it is not written as an array. */
    static final char ARRAY_DELIMITER = '\u001f';

    private final Path folder;
    private final String stem;
    private final Map<String, Path> paths = new LinkedHashMap<>();
    private final Map<Path, StringBuilder> unwritten = new HashMap<>();
    private final StringBuilder header = new StringBuilder();
    private final StringBuilder line = new StringBuilder();
    private long waiting;
    private int longestLine;
    private boolean multiline;

    CsvFiles(Path folder, String stem) {
        this.folder = folder;
        this.stem = stem;
    }

    Collection<Path> paths() {
        return paths.values();
    }

    int longestLine() {
        return longestLine;
    }

    boolean hasLineBreaks() {
        return multiline;
    }

    /** Adds a column of neo4j-admin's own, such as :ID, to the current line. */
    void field(String column, Object value) {
        header.append(header.isEmpty() ? "" : ",").append(column);
        line.append(line.isEmpty() ? "" : ",");
        if (value instanceof String text) {
            quoted(text);
        } else if (value instanceof String[] texts) {
            quoted(String.join(String.valueOf(ARRAY_DELIMITER), texts));
        } else if (value instanceof Shortcuts.Point at) {
            quoted("{x:" + at.x() + ",y:" + at.y() + ",z:" + at.z() + "}");
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                line.append(i == 0 ? "" : ARRAY_DELIMITER).append(Array.get(value, i));
            }
        } else {
            line.append(value);
        }
    }

    void property(String key, Object value) {
        field(key + ":" + value.getClass().getSimpleName().toLowerCase(Locale.ROOT), value);
    }

    private void quoted(String text) {
        multiline |= text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        line.append('"').append(text.replace("\"", "\"\"")).append('"');
    }

    void endLine() {
        Path path = paths.computeIfAbsent(header.toString(), columns -> {
            Path added = folder.resolve(stem + "-" + (paths.size() + 1) + ".csv");
            unwritten.put(added, new StringBuilder(columns).append('\n'));
            return added;
        });
        unwritten.computeIfAbsent(path, any -> new StringBuilder()).append(line).append('\n');
        waiting += line.length();
        longestLine = Math.max(longestLine, Math.max(header.length(), line.length()));
        header.setLength(0);
        line.setLength(0);
        if (waiting > 8 << 20) {
            close();
        }
    }

    /** Writes what is waiting. No file stays open, as there may be thousands. */
    @Override
    public void close() {
        unwritten.forEach((path, text) -> {
            try {
                Files.writeString(path, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        unwritten.clear();
        waiting = 0;
    }
}

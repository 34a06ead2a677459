package org.ifcgraph.importer.internal.run;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;

/**
 * A file to import.
 *
 * @param label what messages call it
 */
public record Input(Path path, String label) {

    public static Input of(Path file) {
        return new Input(file, file.toString());
    }

    /** The file's name, less its folder. */
    public String fileName() {
        return label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf(File.separatorChar)) + 1);
    }

    /** The file's name less its extension, or less both of .ifc.gz. */
    public String defaultModel() {
        String name = fileName().replaceFirst("(?is)(?<=.\\.ifc)\\.gz$", "");
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** The files themselves, and the IFC files below the folders. A folder with none stays, to fail in its turn. */
    public static List<Input> find(List<Path> filesAndFolders) {
        Map<Path, Input> found = new LinkedHashMap<>();
        for (Path given : filesAndFolders) {
            List<Path> below = Files.isDirectory(given) ? below(given) : List.of();
            for (Path file : below.isEmpty() ? List.of(given) : below) {
                found.putIfAbsent(file.toAbsolutePath().normalize(), of(file));
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Path> below(Path folder) {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of(folder);
        }
        List<Path> files = new ArrayList<>();
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".") || name.equals("__MACOSX")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(below(entry));
            } else if (name.matches("(?is).*\\.ifc(zip|\\.gz)?")) {
                files.add(entry);
            }
        }
        return files;
    }

    /** A stream's content in a temporary file, since a file is read twice. */
    public record Copy(Input input) implements AutoCloseable {
        @Override
        public void close() {
            try {
                Files.deleteIfExists(input.path());
            } catch (IOException e) {
                input.path().toFile().deleteOnExit();
            }
        }
    }

    public static Copy copy(InputStream content, String label) {
        return write(label, content::transferTo);
    }

    /** What fills a temporary file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static Copy write(String label, Content content) {
        Copy copy = null;
        boolean isWhole = false;
        try {
            copy = new Copy(new Input(Files.createTempFile("ifcgraph", ".ifc"), label));
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(copy.input().path()))) {
                content.writeTo(out);
            }
            isWhole = true;
            return copy;
        } catch (IOException e) {
            throw new IfcGraphException(label + ": cannot copy it to a temporary file (" + e.getMessage() + ").", e);
        } finally {
            if (copy != null && !isWhole) {
                copy.close();
            }
        }
    }
}

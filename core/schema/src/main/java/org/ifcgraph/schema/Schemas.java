package org.ifcgraph.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.Facts;
import org.ifcgraph.schema.shared.NameBinder;
import org.ifcgraph.schema.shared.SchemaTable;

/** Finds the bundled IFC editions and reads other schemas. */
public final class Schemas {
    /** Groups of editions that have the same identifier in a file's header. The most common edition comes first. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of("IFC2X_ADD1", "IFC2X_FINAL"),
            List.of("IFC2X2_ADD1", "IFC2X2_FINAL"),
            List.of("IFC2X3_TC1", "IFC2X3_FINAL"),
            List.of("IFC4_ADD2_TC1", "IFC4_ADD2", "IFC4_ADD1", "IFC4"),
            List.of("IFC4X1"),
            List.of("IFC4X2"),
            List.of("IFC4X3_RC1"),
            List.of("IFC4X3_RC2"),
            List.of("IFC4X3_RC3", "IFC4X3_RC3_2021-04-23"),
            List.of("IFC4X3_RC4", "IFC4X3_RC4_43c3555"),
            List.of("IFC4X3_ADD2", "IFC4X3", "IFC4X3_ADD1", "IFC4X3_TC1"));

    /** Patterns of header identifiers, without punctuation, and the edition that each one means by default. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "IFC2X(FINAL|PLATFORM)?", "IFC2X_ADD1",
            "IFC2X2(FINAL|PLATFORM)?", "IFC2X2_ADD1",
            "IFC2X3(RC\\d)?", "IFC2X3_TC1",
            "(IFC4|IFC4X0|IFC2X4)(RC\\d|FINAL)?", "IFC4_ADD2_TC1",
            "IFC4X1(RC\\d|FINAL)", "IFC4X1",
            "IFC4X2(RC\\d|FINAL)", "IFC4X2",
            "IFC4X3(FINAL|DEV)?", "IFC4X3_ADD2");

    private static final String ORIGINAL = "ORIGINAL";
    private static final Map<String, Schema> LOADED = new ConcurrentHashMap<>();

    private Schemas() {}

    /** The names of the bundled editions. */
    public static List<String> editions() {
        return FAMILIES.stream().flatMap(List::stream).toList();
    }

    /**
     * The bundled edition of exactly that name, as {@link Schema#edition()} gives it.
     *
     * @throws IfcGraphException if there is none
     */
    public static Schema edition(String edition) {
        if (!editions().contains(edition)) {
            throw unknown(edition);
        }
        return LOADED.computeIfAbsent(edition, Schemas::load);
    }

    /**
     * The edition that a header identifier or an edition name means. For example, {@code IFC4} gives IFC4_ADD2_TC1. To
     * get the older edition that is itself named IFC4, add the suffix {@code _ORIGINAL}.
     *
     * @throws IfcGraphException if there is none
     */
    public static Schema named(String name) {
        return edition(candidates(name).stream().findFirst().orElseThrow(() -> unknown(name)));
    }

    /** The editions that a file with this identifier may use, with the default first. Empty if the name is unknown. */
    public static List<String> candidates(String name) {
        String plain = plain(name);
        String wanted = DEFAULTS.entrySet().stream()
                .filter(entry -> plain.matches(entry.getKey()))
                .map(entry -> plain(entry.getValue()))
                .findFirst()
                .orElse(plain);
        for (List<String> family : FAMILIES) {
            for (String edition : family) {
                if (wanted.equals(plain(edition)) || wanted.equals(plain(edition) + ORIGINAL)) {
                    return Stream.concat(Stream.of(edition), family.stream())
                            .distinct()
                            .toList();
                }
            }
        }
        return List.of();
    }

    /**
     * Reads an EXPRESS file. The edition is named after the file.
     *
     * @throws IfcGraphException if the file cannot be read or is not a schema
     */
    public static Schema read(Path express) {
        String edition = String.valueOf(express.getFileName()).replaceFirst("\\.[^.]*$", "");
        return new Schema(edition, ExpressFile.read(express).facts(), false);
    }

    /**
     * Reads what {@link Schema#toTable()} wrote.
     *
     * @throws IfcGraphException if the text is not such a table
     */
    public static Schema fromTable(String edition, String table) {
        try {
            return new Schema(edition, new NameBinder(edition, SchemaTable.read(table)).bind(), false);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IfcGraphException("The stored schema " + edition + " is damaged. Import its model again.", e);
        }
    }

    private static Schema load(String edition) {
        try (InputStream in = requireNonNull(Schemas.class.getResourceAsStream(edition + ".table"), edition)) {
            return new Schema(edition, SchemaTable.read(new String(in.readAllBytes(), ISO_8859_1)), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes the punctuation from an identifier, and the object identifier in braces that may follow it. */
    private static String plain(String name) {
        return Facts.key(name).replaceAll("\\{.*|[^A-Z0-9]", "");
    }

    private static IfcGraphException unknown(String name) {
        return new IfcGraphException("Unknown schema '" + name + "'. Name an .exp file or a bundled edition: "
                + String.join(", ", editions()) + ".");
    }
}

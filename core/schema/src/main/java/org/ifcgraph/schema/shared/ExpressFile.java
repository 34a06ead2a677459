package org.ifcgraph.schema.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.IfcGraphException;

/**
 * Everything that is read from one EXPRESS file.
 *
 * @param facts the types and entities
 * @param constraints the bounds, widths and UNIQUE rules
 * @param excerpts the executable parts as unparsed text, in file order
 */
public record ExpressFile(Facts facts, Constraints constraints, List<Excerpt> excerpts) {
    /** The advice that ends each message about a file that is not a valid schema. */
    static final String REMEDY = ". Give a whole EXPRESS schema in its long form.";

    private static final long MAX_BYTES = 32 << 20;

    /** The kinds of executable code in a schema. */
    public enum Part {
        /** A where rule of an entity or a type. The text is its expression. */
        WHERE,
        /** A derived attribute. The text is its type, {@code :=} and its expression. */
        DERIVED,
        /** A constant. The text has the same form as that of a derived attribute. */
        CONSTANT,
        /** A function. The text runs from after its name to the end of its declaration. */
        FUNCTION,
        /** A global rule. The text runs from after its name to the end of its declaration. */
        RULE
    }

    /**
     * One piece of executable code.
     *
     * @param owner the entity or type that declares it, or an empty string if the schema itself does
     * @param line the line of the file on which the text starts
     */
    public record Excerpt(Part part, String owner, String name, String text, int line) {}

    /**
     * Reads a schema from a file.
     *
     * @throws IfcGraphException if the file cannot be read or is not a schema
     */
    public static ExpressFile read(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new IfcGraphException(file + ": an EXPRESS schema may be 32 MB at most. Check the path.");
            }
            return parse(file.toString(), new String(Files.readAllBytes(file), ISO_8859_1));
        } catch (IOException e) {
            throw new IfcGraphException(file + ": cannot read this schema file. Check the path.", e);
        }
    }

    /**
     * Reads a schema from its text.
     *
     * @param source the name of the file, for error messages
     * @throws IfcGraphException if the text is not a schema
     */
    public static ExpressFile parse(String source, String text) {
        return new ExpressReader(source, text).read();
    }
}

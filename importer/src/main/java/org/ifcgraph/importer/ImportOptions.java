package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.jspecify.annotations.Nullable;

/** How to import. Immutable: start from {@link #defaults()}, and each {@code with} method gives a changed copy. */
public final class ImportOptions {
    private static final int MAX_NAME_LENGTH = 255;
    private static final String ASCII_PROBE = "#1=IFC('a\\');";

    private @Nullable String model;
    private @Nullable Schema schema;
    private @Nullable String schemaName;
    private @Nullable Charset encoding;
    private boolean replace;
    private boolean force;
    private boolean discardOwn;
    private boolean strict;
    private boolean salvage;
    private boolean enrich;
    private boolean shapes;
    private boolean geometry = true;

    private ImportOptions() {}

    /** Names the model after its file, reads it with the schema in its header, keeps all of it, and replaces nothing. */
    public static ImportOptions defaults() {
        return new ImportOptions();
    }

    private ImportOptions with(Consumer<ImportOptions> change) {
        ImportOptions copy = new ImportOptions();
        copy.model = model;
        copy.schema = schema;
        copy.schemaName = schemaName;
        copy.encoding = encoding;
        copy.replace = replace;
        copy.force = force;
        copy.discardOwn = discardOwn;
        copy.strict = strict;
        copy.salvage = salvage;
        copy.enrich = enrich;
        copy.shapes = shapes;
        copy.geometry = geometry;
        change.accept(copy);
        return copy;
    }

    /**
     * Gives the model this name.
     *
     * @throws IllegalArgumentException if it is blank or longer than 255 characters
     */
    public ImportOptions withModel(String name) {
        if (name.isBlank() || name.length() > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "A model's name has 1 to " + MAX_NAME_LENGTH + " characters and is not blank.");
        }
        return with(copy -> copy.model = name);
    }

    /**
     * Reads the file as if its header had this identifier, such as {@code IFC4}, or with exactly the edition of this name,
     * such as {@code IFC4_ADD1}.
     *
     * @throws org.ifcgraph.IfcGraphException if no bundled edition has that name
     */
    public ImportOptions withSchema(String name) {
        Schema named = Schemas.named(name);
        boolean isEdition =
                name.toUpperCase(Locale.ROOT).startsWith(named.edition().toUpperCase(Locale.ROOT));
        return isEdition
                ? withSchema(named)
                : with(copy -> {
                    copy.schema = null;
                    copy.schemaName = name;
                });
    }

    /** Reads the file with exactly this schema, whatever its header says. */
    public ImportOptions withSchema(Schema exactly) {
        return with(copy -> {
            copy.schema = requireNonNull(exactly);
            copy.schemaName = null;
        });
    }

    /** Reads raw bytes in strings with this encoding. By default they are UTF-8 if they can be, else windows-1252. */
    public ImportOptions withEncoding(Charset charset) {
        // A file in UTF-16 or UTF-32 is known by its first bytes, and needs no option.
        boolean likeAscii = new String(ASCII_PROBE.getBytes(US_ASCII), charset).equals(ASCII_PROBE);
        if (!likeAscii && !charset.name().contains("UTF-")) {
            throw new IllegalArgumentException(
                    charset + " does not agree with ASCII, so no IFC file is written in it.");
        }
        return with(copy -> copy.encoding = likeAscii ? charset : null);
    }

    /** Replaces a model of the same name, unless the file and these options are the ones that it came from. */
    public ImportOptions withReplace(boolean on) {
        return with(copy -> copy.replace = on);
    }

    /** Lets a replace go ahead even if nothing has changed, or if other people's relationships would be lost. */
    public ImportOptions withForce(boolean on) {
        return with(copy -> copy.force = on);
    }

    /** Lets a replace delete the labels and properties that you have put on the model's nodes, which it otherwise carries over. */
    public ImportOptions withDiscardOwn(boolean on) {
        return with(copy -> copy.discardOwn = on);
    }

    /** Refuses a file that gives any warning. */
    public ImportOptions withStrict(boolean on) {
        return with(copy -> copy.strict = on);
    }

    /** With false, leaves out the instances that serve only shape representation. */
    public ImportOptions withGeometry(boolean on) {
        return with(copy -> copy.geometry = on);
    }

    /**
     * Imports every instance that can be read from a file that is cut off or garbled in places, where it would otherwise
     * be refused. The report's warnings give what was passed over.
     */
    public ImportOptions withSalvage(boolean on) {
        return with(copy -> copy.salvage = on);
    }

    /** Also writes the model's shortcuts, which needs ifcgraph-objects on the class path. */
    public ImportOptions withEnrich(boolean on) {
        return with(copy -> copy.enrich = on);
    }

    /** Also writes all of the model's shortcuts, those from shapes included, which needs ifcgraph-spatial on the class path. */
    public ImportOptions withShapes(boolean on) {
        return with(copy -> copy.shapes = on);
    }

    /** See {@link #withModel}. */
    public Optional<String> model() {
        return Optional.ofNullable(model);
    }

    /** The schema that the file is read with, if these options fix one. */
    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    /** The identifier that stands in for the header's, if these options give one. */
    public Optional<String> schemaIdentifier() {
        return Optional.ofNullable(schemaName);
    }

    /** See {@link #withEncoding}. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** See {@link #withReplace}. */
    public boolean replace() {
        return replace;
    }

    /** See {@link #withForce}. */
    public boolean force() {
        return force;
    }

    /** See {@link #withDiscardOwn}. */
    public boolean discardOwn() {
        return discardOwn;
    }

    /** See {@link #withStrict}. */
    public boolean strict() {
        return strict;
    }

    /** See {@link #withSalvage}. */
    public boolean salvage() {
        return salvage;
    }

    /** See {@link #withEnrich}. */
    public boolean enrich() {
        return enrich;
    }

    /** See {@link #withShapes}. */
    public boolean shapes() {
        return shapes;
    }

    /** See {@link #withGeometry}. */
    public boolean geometry() {
        return geometry;
    }
}

package org.ifcgraph.cypher;

import java.time.Instant;
import java.util.List;
import org.ifcgraph.schema.Schema;

/** The catalog's information about one imported file. Later releases may add methods. */
public interface Model {

    /** The model's name: the {@code model} property of its nodes. */
    String name();

    /**
     * The number of this import among those under the same name, from 1. It is the {@code loadId} property of the
     * model's nodes.
     */
    long loadId();

    /** The name of the schema edition that the file was read with. */
    String edition();

    /** The schema that the file was read with. */
    Schema schema();

    /** The records of the file's header, as STEP text. */
    List<String> header();

    /** The name of the file. */
    String sourceName();

    /** The SHA-256 of the file, in hexadecimal. */
    String sourceHash();

    /** When the import ran. */
    Instant importedAt();

    /** The number of instances imported. */
    long instances();

    /** The number of references imported. */
    long forwardEdges();

    /** The number of inverse relationships imported. */
    long inverseEdges();

    /** One line for each kind of warning that the import gave. */
    List<String> warnings();

    /** The entities whose instances an import without geometry left out. Empty if nothing was left out. */
    List<String> omittedEntities();

    /** Whether the file was damaged, and the model has only those of its instances that could be read. */
    default boolean salvaged() {
        return false;
    }

    /**
     * Whether all of the model's shortcuts have been written. They reflect the model as it was when {@code enrich} last
     * ran.
     */
    default boolean enriched() {
        return false;
    }

    /** Whether it is {@link #enriched()}, and has the shortcuts from shapes too. */
    default boolean enrichedWithShapes() {
        return false;
    }
}

package org.ifcgraph.cypher;

import java.time.Instant;
import java.util.List;
import org.ifcgraph.schema.Schema;

/** What the catalog says of one imported file. Later releases may add methods. */
public interface Model {

    /** The model's name: the {@code model} property of its nodes. */
    String name();

    /** Which import under this name it is, from 1: the {@code loadId} property of its nodes. */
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

    /** The entities of which an import without geometry left out instances. Empty if the model is all there. */
    List<String> omittedEntities();

    /** Whether the file was damaged, and the model has only those of its instances that could be read. */
    default boolean salvaged() {
        return false;
    }

    /** Whether all of the model's shortcuts are written. They are as old as the last run of {@code enrich}. */
    default boolean enriched() {
        return false;
    }

    /** Whether it is {@link #enriched()}, and has the shortcuts from shapes too. */
    default boolean enrichedWithShapes() {
        return false;
    }
}

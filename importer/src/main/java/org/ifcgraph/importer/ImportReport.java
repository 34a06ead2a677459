package org.ifcgraph.importer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;

/** What became of one file. Later releases may add methods. */
public interface ImportReport {

    /** The ways in which a file can end. */
    enum Status {
        /** It is in the database under a new name, or in the CSV files. */
        IMPORTED,
        /** It took the place of the model of the same name. */
        REPLACED,
        /** The model of that name came from the same content and options, and stays. */
        UNCHANGED,
        /** It was read and mapped in a dry run. */
        CHECKED,
        /** It was refused, or could not be written. The database holds what it held. */
        FAILED
    }

    /** The file, as it was given. */
    String source();

    /** The model's name. */
    String model();

    /** How it ended. */
    Status status();

    /** The schema edition used. Empty if the file failed before one was chosen. */
    Optional<String> edition();

    /** The number of instances. */
    long instances();

    /** The number of references. */
    long forwardEdges();

    /** The number of inverse relationships. */
    long inverseEdges();

    /** The file's faults, by kind. An unchanged file is not read, and has none here. */
    List<Warning> warnings();

    /** Whether the file was damaged, and only those of its instances that could be read were taken. */
    default boolean salvaged() {
        return false;
    }

    /** The shortcuts that this import wrote, if it wrote any. */
    default Optional<EnrichReport> shortcuts() {
        return Optional.empty();
    }

    /** How it took the place of a model, if it did. */
    default Optional<ReplaceReport> replacement() {
        return Optional.empty();
    }

    /** Why the file failed, if it did. */
    Optional<IfcGraphException> failure();

    /** How long it took. Of a write of several files at once, it has the share of its instances. */
    Duration duration();
}

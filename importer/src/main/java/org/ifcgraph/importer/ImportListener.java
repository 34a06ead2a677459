package org.ifcgraph.importer;

/** Hears how an import, or another job, is getting on. Calls may come from any thread, one at a time. */
@FunctionalInterface
public interface ImportListener {

    /** Hears nothing. */
    ImportListener NONE = (subject, phase, fraction) -> {};

    /** The steps of an import. Not every import takes all of them, and later releases may add some. */
    enum Phase {
        READING,
        CHECKING,
        NODES,
        RELATIONSHIPS,
        INDEXING,
        CLEARING,
        ENRICHING,
        REMOVING_SHORTCUTS,
        COMPARING
    }

    /**
     * Some part of a phase is done.
     *
     * @param subject the model's name, or the number of models if several are written at once
     * @param fraction from 0 to 1
     */
    void progress(String subject, Phase phase, double fraction);

    /** A file is done with, for better or worse. */
    default void finished(ImportReport report) {}
}

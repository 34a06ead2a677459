package org.ifcgraph.importer.internal.stored;

/** The {@link Fingerprint} of each instance of a stored load. */
@FunctionalInterface
public interface Fingerprints {
    /** It is called from one thread at a time. */
    @FunctionalInterface
    interface Sink {
        void instance(long stepId, long fingerprint);
    }

    /** Gives them in any order. */
    void forEach(Sink out);
}

package org.ifcgraph.mcp.internal.protocol;

/** A revision of the protocol. Its name is a date, so names compare as the revisions do. */
record ProtocolRevision(String name) {
    /** Whether an error that belongs to no request has {@code "id": null}. Later revisions omit the id. */
    boolean hasNullIds() {
        return name.compareTo("2025-11-25") < 0;
    }

    boolean hasBatches() {
        return name.compareTo("2025-06-18") < 0;
    }

    /**
     * Whether arguments that do not fit a tool's schema give a tool error, which the language model sees, instead of a
     * protocol error.
     */
    boolean leavesArgumentsToTools() {
        return name.compareTo("2025-11-25") >= 0;
    }
}

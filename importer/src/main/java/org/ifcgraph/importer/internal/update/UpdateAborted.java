package org.ifcgraph.importer.internal.update;

/** Rolls back an update that cannot go on. It never leaves this package: {@link Update} turns it into a result. */
final class UpdateAborted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UpdateAborted(String reason) {
        super(reason, null, false, false);
    }

    static UpdateAborted tooLarge() {
        return new UpdateAborted("the changes do not fit one transaction");
    }

    static UpdateAborted copied(long stepId) {
        return new UpdateAborted("two nodes of the model have the STEP id " + stepId);
    }

    static UpdateAborted disturbed() {
        return new UpdateAborted("the model was edited while it was compared");
    }
}

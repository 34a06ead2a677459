package org.ifcgraph.importer.internal.update;

/** An update gives way to the writing of the whole model. It has changed nothing. Its message says why. */
public final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Declined(String reason) {
        super(reason, null, false, false);
    }

    static Declined tooLarge() {
        return new Declined("the changes do not fit one transaction");
    }

    static Declined copied(long stepId) {
        return new Declined("two nodes of the model have the STEP id " + stepId);
    }

    static Declined disturbed() {
        return new Declined("the model was edited while it was compared");
    }
}

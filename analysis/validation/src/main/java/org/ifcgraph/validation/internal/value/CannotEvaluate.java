package org.ifcgraph.validation.internal.value;

/** Ends the evaluation of a rule that can have no result. The message gives the reason, as a clause in lower case. */
public final class CannotEvaluate extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotEvaluate(String reason) {
        super(reason, null, false, false);
    }

    /** For an operand of the wrong type. */
    public static CannotEvaluate expected(String what, Value found) {
        return new CannotEvaluate("it needs " + what + " where there is " + ValueText.of(found));
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

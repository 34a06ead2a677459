package org.ifcgraph.editor.internal.sheet;

/** Why one cell or heading cannot be applied. The message is a sentence for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String reason) {
        super(reason, null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

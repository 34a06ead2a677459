package org.ifcgraph;

import org.jspecify.annotations.Nullable;

/**
 * A failure that the caller can act on: bad input, a missing model, a database out of reach. The message is written for
 * the user, and gives the cause and the remedy.
 */
public class IfcGraphException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure with a message for the user. */
    public IfcGraphException(String message) {
        super(message);
    }

    /** A failure with a message for the user and the exception behind it. */
    public IfcGraphException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

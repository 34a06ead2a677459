package org.ifcgraph.cypher;

import org.ifcgraph.IfcGraphException;

/** The database could not be reached, or refused a statement. */
public final class DatabaseException extends IfcGraphException {
    private static final long serialVersionUID = 1L;

    private final String code;

    /** A failure with Neo4j's status code, or an empty one. */
    public DatabaseException(String message, String code, Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Neo4j's status code, such as {@code Neo.ClientError.Statement.SyntaxError}. Empty if it gave none. */
    public String code() {
        return code;
    }

    /** Whether the same call may succeed later, because the server was unreachable or reported a transient failure. */
    public boolean isRetryable() {
        return code.isEmpty() || code.startsWith("Neo.TransientError");
    }
}

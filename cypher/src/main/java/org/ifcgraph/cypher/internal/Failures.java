package org.ifcgraph.cypher.internal;

import java.nio.file.FileSystemException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ifcgraph.cypher.DatabaseException;

/** Words Neo4j's failures for the user. */
public final class Failures {
    /** The code that stands for a statement that wrote where only reading was allowed. */
    public static final String READ_ONLY = "Neo.ClientError.Statement.AccessMode";

    private Failures() {}

    public static DatabaseException of(String code, Throwable failure) {
        String said = String.valueOf(failure.getMessage()).strip();
        String message;
        if (code.endsWith(".Unauthorized") || code.endsWith(".AuthenticationRateLimit")) {
            message = "The server refused the login. Check the user name and the password.";
        } else if (code.endsWith(".DatabaseNotFound")) {
            message = said + " Check the database's name.";
        } else if (code.contains("Memory")) {
            message =
                    "The database ran out of memory. Give it more heap or raise its transaction memory limit. " + said;
        } else if (causes(failure).contains("No space left")) {
            message = "The database's disk is full. Free some space and run the command again.";
        } else if (code.endsWith(".TransactionLogError")
                || root(failure) instanceof FileSystemException
                || causes(failure).contains("File too large")) {
            message = "The database cannot write its files (" + root(failure).getMessage()
                    + "). Check that its disk has room and may be written to.";
        } else {
            message = said;
        }
        return new DatabaseException(message, code, failure);
    }

    /** The messages of a failure and of all its causes. */
    public static String causes(Throwable failure) {
        Set<String> messages = new LinkedHashSet<>();
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < 20; depth++, cause = cause.getCause()) {
            messages.add(String.valueOf(cause.getMessage()));
        }
        return String.join(": ", messages);
    }

    /** The innermost cause of a failure. */
    public static Throwable root(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        return root;
    }
}

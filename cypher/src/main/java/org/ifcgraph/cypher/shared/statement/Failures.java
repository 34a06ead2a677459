package org.ifcgraph.cypher.shared.statement;

import java.nio.file.FileSystemException;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.neo4j.driver.exceptions.Neo4jException;

/** Turns Neo4j's failures into messages for the user. */
public final class Failures {
    /** The status code for a statement that tried to write in a read-only transaction. */
    public static final String READ_ONLY = "Neo.ClientError.Statement.AccessMode";

    private static final Pattern MEMORY_SETTING = Pattern.compile("memory\\.transaction\\.(total\\.)?max threshold");

    private static final String TOO_LARGE_TO_INDEX = "value is too large to index";
    private static final Pattern REFUSING_INDEX =
            Pattern.compile(TOO_LARGE_TO_INDEX + ".*?name='(.*?)', type=", Pattern.DOTALL);

    private Failures() {}

    public static DatabaseException of(String code, Throwable failure) {
        String said = String.valueOf(failure.getMessage()).strip();
        String message;
        if (code.endsWith(".Unauthorized") || code.endsWith(".AuthenticationRateLimit")) {
            message = "The server refused the login. Check the user name and the password.";
        } else if (code.endsWith(".Forbidden")) {
            message = Privileges.lacking(said)
                    .map(privilege -> "This needs the privilege " + privilege
                            + ". Have it granted, or log in as another user. " + said)
                    .orElse(said);
        } else if (code.endsWith(".DatabaseNotFound")) {
            message = said + " Check the database's name.";
        } else if (isTooLargeToIndex(failure)) {
            message = refusingIndex(failure)
                            .map(name -> "The index '" + name + "'")
                            .orElse("An index")
                    + " refuses a value because it is too large. Shorten the value, or drop the index.";
        } else if (isMemoryLimit(code, failure)) {
            message =
                    "The database ran out of memory. Give it more heap or raise its transaction memory limit. " + said;
        } else if (isDiskFull(failure)) {
            message = "The database's disk is full. Free some space and run the command again."
                    + (causes(failure).contains("after written to log")
                            ? " The last transaction is in the database's log and will take effect, so the job may be complete already."
                            : "");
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

    /** Whether the server is unreachable or rejects the user, so that any further work would fail too. */
    public static boolean isOutage(IfcGraphException failure) {
        return failure instanceof DatabaseException down
                && (down.code().isEmpty() || down.code().contains(".Security."));
    }

    /** Whether a write broke one of the database's constraints. */
    public static boolean isConstraint(DatabaseException failure) {
        return failure.code().endsWith(".ConstraintValidationFailed");
    }

    /** Whether an index refused a value because of its size. */
    public static boolean isTooLargeToIndex(Throwable failure) {
        return causes(failure).contains(TOO_LARGE_TO_INDEX);
    }

    /** The name of the index that refused a value because of its size. */
    public static Optional<String> refusingIndex(Throwable failure) {
        return REFUSING_INDEX.matcher(causes(failure)).results().findFirst().map(match -> match.group(1));
    }

    public static boolean isDiskFull(Throwable failure) {
        return causes(failure).contains("No space left");
    }

    /** Whether a transaction met one of the database's memory limits. It may be a failure of either of Neo4j's APIs. */
    public static boolean isMemoryLimit(Throwable failure) {
        return isMemoryLimit(
                failure instanceof DatabaseException ours
                        ? ours.code()
                        : failure instanceof Neo4jException bolt ? bolt.code() : "",
                failure);
    }

    /** During a commit, the memory error is only the cause of another failure. Its message names the setting. */
    private static boolean isMemoryLimit(String code, Throwable failure) {
        return code.contains("Memory")
                || MEMORY_SETTING.matcher(causes(failure)).find();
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

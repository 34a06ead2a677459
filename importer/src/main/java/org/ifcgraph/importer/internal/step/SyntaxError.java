package org.ifcgraph.importer.internal.step;

import java.util.Locale;

/** Input that cannot be read. Whoever knows the file, line and instance turns it into a message. */
final class SyntaxError extends RuntimeException {
    /** Ends the refusal of a file that salvage could take. */
    static final String SALVAGE_HINT = " To take what can be read of it, import it with --salvage.";

    private static final long serialVersionUID = 1L;
    private static final String DAMAGED = "The file is probably damaged; export it again.";

    enum Kind {
        /** One place cannot be read. */
        LOCAL,
        /** The input ends too early. */
        CUT_OFF,
        /** The file as a whole is past a limit, which salvage keeps too. */
        FATAL
    }

    private final Kind kind;
    private final String reason;

    private SyntaxError(Kind kind, String reason, String remedy) {
        super(reason + ". " + remedy + (kind == Kind.FATAL ? "" : SALVAGE_HINT), null, false, false);
        this.kind = kind;
        this.reason = reason;
    }

    Kind kind() {
        return kind;
    }

    /** The message, less its remedy. */
    String reason() {
        return reason;
    }

    static SyntaxError broken(String cause) {
        return new SyntaxError(Kind.LOCAL, cause, "Correct that place, or export the model again.");
    }

    static SyntaxError cutOff() {
        return new SyntaxError(
                Kind.CUT_OFF, "the file is cut off: it ends before END-ISO-10303-21", "Copy or export it again.");
    }

    /** A limit on one instance or token. */
    static SyntaxError limit(String what, long limit) {
        return new SyntaxError(Kind.LOCAL, past(what, limit), DAMAGED);
    }

    static SyntaxError longString() {
        return limit("the number of bytes in a string", ReaderLimits.STRING_BYTES);
    }

    static SyntaxError fileLimit(String what, long limit) {
        return new SyntaxError(Kind.FATAL, past(what, limit), DAMAGED);
    }

    private static String past(String what, long limit) {
        return String.format(Locale.ROOT, "%s is past the limit of %,d", what, limit);
    }
}

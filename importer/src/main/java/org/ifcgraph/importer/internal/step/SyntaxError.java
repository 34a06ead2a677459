package org.ifcgraph.importer.internal.step;

import java.util.Locale;

/** Input that cannot be read. Whoever knows the file, line and instance turns it into a message. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError(String causeAndRemedy) {
        super(causeAndRemedy, null, false, false);
    }

    static SyntaxError broken(String cause) {
        return new SyntaxError(cause + ". Correct that place, or export the model again.");
    }

    static SyntaxError cutOff() {
        return new SyntaxError("the file is cut off: it ends before END-ISO-10303-21. Copy or export it again.");
    }

    static SyntaxError limit(String what, long limit) {
        return new SyntaxError(String.format(
                Locale.ROOT,
                "%s is past the limit of %,d. The file is probably damaged; export it again.",
                what,
                limit));
    }
}

package org.ifcgraph.resolver;

import org.ifcgraph.IfcGraphException;

/** A path that is malformed, or that a schema rules out. The message shows the place and suggests a fix. */
public final class PathException extends IfcGraphException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int offset;

    /** A fault in the {@code length} characters of {@code path} from {@code offset}. */
    public PathException(String reason, String path, int offset, int length) {
        super(reason + "\n  " + path.replaceAll("\\p{Cc}", " ") + "\n  "
                + " ".repeat(path.codePointCount(0, Math.min(offset, path.length())))
                + "^".repeat(Math.max(1, length)));
        this.reason = reason;
        this.offset = offset;
    }

    /** The message on one line, without the path. */
    public String reason() {
        return reason;
    }

    /** Where in the path's text the fault is, from 0. */
    public int offset() {
        return offset;
    }
}

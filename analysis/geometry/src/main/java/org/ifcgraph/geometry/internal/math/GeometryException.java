package org.ifcgraph.geometry.internal.math;

/** Why a shape cannot be made. It ends as a product's problem, and never leaves the module. */
public final class GeometryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean named;

    /** The cause, in words that can follow an instance's name and a colon. */
    public GeometryException(String cause) {
        this(cause, false);
    }

    public GeometryException(Object instance, String cause) {
        this(instance + ": " + cause, true);
    }

    private GeometryException(String message, boolean named) {
        super(message, null, false, false);
        this.named = named;
    }

    /** Names the instance, unless one nearer to the cause is named already. */
    public GeometryException in(Object instance) {
        return named ? this : new GeometryException(instance, getMessage());
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}

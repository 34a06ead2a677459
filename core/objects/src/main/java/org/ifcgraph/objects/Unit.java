package org.ifcgraph.objects;

import java.util.Optional;

/** The unit of a measure. Later releases may add methods. */
public interface Unit {

    /** Such as {@code mm}, {@code m2}, {@code kg m-3}, {@code INCH} or {@code EUR}. */
    String symbol();

    /** What it measures, such as LENGTHUNIT. Empty if the unit's definition does not say. */
    String kind();

    /** The SI unit of the same kind. Empty for a currency, a context-dependent unit, or one whose definition is broken. */
    Optional<Unit> si();
}

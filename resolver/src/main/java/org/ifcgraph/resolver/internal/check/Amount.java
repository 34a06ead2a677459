package org.ifcgraph.resolver.internal.check;

import java.util.List;
import org.ifcgraph.resolver.Value;

/**
 * A value in the project's units.
 *
 * @param kind the type of unit that it is known to be measured in, such as LENGTHUNIT, or empty
 */
record Amount(Value value, String kind) {

    static List<Value> values(List<Amount> amounts) {
        return amounts.stream().map(Amount::value).toList();
    }
}

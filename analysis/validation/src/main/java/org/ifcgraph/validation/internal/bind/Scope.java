package org.ifcgraph.validation.internal.bind;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The variables that are visible at a place in the code. */
final class Scope {
    private final Deque<Bound.Variable> visible = new ArrayDeque<>();
    private int slots;

    Bound.Variable declare(String name) {
        Bound.Variable variable = new Bound.Variable(slots++, name);
        visible.push(variable);
        return variable;
    }

    /** Ends the scope of the variable that was declared last. Its slot is not used again. */
    void endInnermost() {
        visible.pop();
    }

    Bound.@Nullable Variable find(String name) {
        for (Bound.Variable variable : visible) {
            if (variable.name().equalsIgnoreCase(name)) {
                return variable;
            }
        }
        return null;
    }

    int slots() {
        return slots;
    }
}

package org.ifcgraph.validation.internal.run;

import org.ifcgraph.validation.internal.value.Value;

/** A compiled expression. It has no state of its own, so threads may share it. */
@FunctionalInterface
public interface Code {
    Value evaluate(Frame frame);
}

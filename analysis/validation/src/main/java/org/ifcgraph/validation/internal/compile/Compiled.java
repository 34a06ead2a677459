package org.ifcgraph.validation.internal.compile;

import org.ifcgraph.validation.internal.run.Executable;
import org.ifcgraph.validation.internal.value.CannotEvaluate;

/** The outcome of parsing, binding and compiling one piece of code. */
public sealed interface Compiled {
    record Ready(Executable executable) implements Compiled {}

    /**
     * The code has a fault.
     *
     * @param reason a clause in lower case
     */
    record Failed(String reason) implements Compiled {}

    /**
     * The executable code.
     *
     * @throws CannotEvaluate if the code did not compile
     */
    default Executable require() {
        if (this instanceof Ready ready) {
            return ready.executable();
        }
        throw new CannotEvaluate(((Failed) this).reason());
    }
}

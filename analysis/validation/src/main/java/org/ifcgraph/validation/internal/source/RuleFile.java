package org.ifcgraph.validation.internal.source;

import java.nio.file.Path;
import org.ifcgraph.schema.shared.ExpressFile;

/** The outcome of looking for the rules of one edition. */
public sealed interface RuleFile {
    /**
     * The file that has the rules.
     *
     * @param exact whether it is the model's own edition, and not another one with the same identifier
     */
    record Found(Path path, ExpressFile content, boolean exact) implements RuleFile {}

    /**
     * There is no such file.
     *
     * @param reason a clause in lower case
     */
    record Missing(String reason) implements RuleFile {}
}

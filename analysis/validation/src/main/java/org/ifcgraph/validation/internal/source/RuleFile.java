package org.ifcgraph.validation.internal.source;
import org.ifcgraph.schema.shared.ExpressFile;
import java.nio.file.Path;

/** The outcome of looking for the rules of one edition. */
public sealed interface RuleFile {
    /** @param exact whether it is the model's own edition, and not another one with the same identifier */
    record Found(Path path, ExpressFile content, boolean exact) implements RuleFile {}

    /** @param reason a clause in lower case */
    record Missing(String reason) implements RuleFile {}
}

package org.ifcgraph.importer.internal.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.ifcgraph.cypher.shared.value.StepValue;

/** Reads back the STEP text that the graph keeps for what does not fit. */
public final class StepValues {
    private StepValues() {}

    /** The value, or nothing if the text is not one value. */
    public static Optional<StepValue> parse(String text) {
        Parser parser = new Parser(new Lexer(text.getBytes(UTF_8), 1), UTF_8, new Warnings());
        parser.mode(true, ReaderLimits.VALUES_PER_INSTANCE);
        try {
            return Optional.of(parser.lone());
        } catch (SyntaxError e) {
            return Optional.empty();
        }
    }
}

package org.ifcgraph.mcp.internal.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;

/** The instructions that the server gives to an assistant. */
public final class Instructions {
    private static final int MODELS = 20;

    private Instructions() {}

    /** The page on the graph model, and the models as they are now. */
    public static String of(List<Model> models) {
        try (InputStream page = requireNonNull(Instructions.class.getResourceAsStream("instructions.md"))) {
            return new String(page.readAllBytes(), UTF_8)
                    + (models.isEmpty()
                            ? "There were no models when this server started.\n"
                            : "When this server started (`models` is current):\n")
                    + models.stream()
                            .limit(MODELS)
                            .map(model -> "- " + Names.quote(model.name()) + ": " + model.edition() + ", "
                                    + (model.enriched() ? "has" : "has no") + " shortcuts"
                                    + (model.enrichedWithShapes() ? ", also from shapes\n" : "\n"))
                            .collect(Collectors.joining())
                    + (models.size() > MODELS ? "- and " + (models.size() - MODELS) + " more\n" : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Rewrites the parts of a message that refer to the command line, which an assistant cannot use, so that they refer
     * to tools.
     */
    public static String inToolTerms(String message) {
        return message.replace("'ifcgraph describe --of TYPE'", "The tool describe, with 'of',")
                .replace(" (and in a shell, double quotes around that)", "")
                .replace("--si", "'si'")
                .replace("--storey", "'storey'")
                .replace(" An .html page has them all.", "")
                .replace("'ifcgraph shapes'", "The tool shapes")
                .replace("'ifcgraph route'", "The tool route")
                .replace("'ifcgraph describe'", "The tool describe")
                .replace("with --model", "in 'model'")
                .replace(
                        "Run 'ifcgraph enrich --shapes' first.",
                        "Use the tools shapes, route and table, or ask the user to run 'ifcgraph enrich --shapes'.")
                .replace("--match content", "'matchContent'")
                .replace(
                        "Run 'ifcgraph enrich' first.",
                        "Use the tools table and object, or ask the user to run 'ifcgraph enrich'.");
    }
}

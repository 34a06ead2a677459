package org.ifcgraph.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Skipped;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A command that uses a database, which is closed when the command ends. */
abstract class DatabaseCommand extends Subcommand {
    static final List<String> ROOT_COLUMNS = List.of("model", "stepId", "ifcType", "GlobalId");

    @CommandLine.Mixin
    private DatabaseOptions database;

    abstract int run(Connection connection) throws IOException;

    @Override
    public final Integer call() throws IOException {
        database.conflict(console()).ifPresent(conflict -> {
            throw usage(conflict);
        });
        try (Connection connection = database.connection(console())) {
            try {
                return connection.finish(run(connection));
            } catch (RuntimeException e) {
                throw connection.explain(e);
            }
        }
    }

    final void warnOf(List<Skipped> skipped) {
        skipped.forEach(model -> console().warn("No answer from model '" + model.model() + "'. " + model.reason()));
    }

    static List<String> afterRoot(Collection<String> columns) {
        return Stream.concat(ROOT_COLUMNS.stream(), columns.stream()).toList();
    }

    static List<@Nullable Object> afterRoot(Root root, Collection<? extends @Nullable Object> cells) {
        List<@Nullable Object> row = new ArrayList<>(List.of(root.model(), root.stepId(), root.ifcType()));
        row.add(root.globalId().orElse(null));
        row.addAll(cells);
        return row;
    }

    /** The model that {@code --model} names, or else the only one that has such an instance. */
    static String modelWith(Graph graph, @Nullable String model, long stepId, String entity) {
        if (model != null) {
            return model;
        }
        List<Model> all = graph.models();
        List<String> names = all.size() == 1
                ? List.of(all.get(0).name())
                : IfcResolver.of(graph).resolve(IfcReference.parse("[*]"), Roots.stepIds(stepId)).toList().stream()
                        .filter(found -> found.root().ifcType().equals(entity))
                        .map(found -> found.root().model())
                        .toList();
        if (names.size() != 1) {
            throw new IfcGraphException(
                    names.isEmpty()
                            ? "No model has an " + entity + " #" + stepId + ". Check the id."
                            : "Several models have an " + entity + " #" + stepId + ": " + String.join(", ", names)
                                    + ". Name one with --model.");
        }
        return names.get(0);
    }

    /** Reads a STEP id, with or without its #. */
    static final class StepId implements CommandLine.ITypeConverter<Long> {
        static Optional<Long> parse(String text) {
            try {
                // A GlobalId has 22 characters, so it is never taken for a number.
                return text.matches("#?\\d{1,19}")
                        ? Optional.of(Long.valueOf(text.replace("#", "")))
                        : Optional.empty();
            } catch (NumberFormatException e) {
                return Optional.empty();
            }
        }

        @Override
        public Long convert(String text) {
            return parse(text)
                    .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not a STEP id"));
        }
    }
}

package org.ifcgraph.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Roots;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the roots of a path. */
final class RootOptions {
    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    @Nullable
    String model;

    @Option(
            names = "--from",
            paramLabel = "ID|GLOBALID",
            description =
                    "Start at the instance with this STEP id or GlobalId. Can be repeated (default: every instance of the path's first type).")
    List<String> from = new ArrayList<>();

    Roots roots() {
        List<Long> stepIds = from.stream()
                .flatMap(id -> DatabaseCommand.StepId.parse(id).stream())
                .toList();
        List<String> globalIds = from.stream()
                .filter(id -> DatabaseCommand.StepId.parse(id).isEmpty())
                .toList();
        Roots roots = from.isEmpty() ? Roots.all() : Roots.of(stepIds, globalIds);
        return model == null ? roots : roots.in(model);
    }

    /** Throws an exception if one of the given ids matches no result. */
    void requireFound(List<Resolution> results) {
        Set<Object> found = new HashSet<>();
        results.forEach(result -> found.addAll(
                List.of(result.root().stepId(), result.root().globalId().orElse(""))));
        for (String id : from) {
            if (!found.contains(DatabaseCommand.StepId.parse(id)
                    .<Object>map(number -> number)
                    .orElse(id))) {
                throw new IfcGraphException("There is no instance '" + id + "' in "
                        + (model == null ? "any model that can answer" : "model '" + model + "'")
                        + ". Give --from a STEP id or a GlobalId.");
            }
        }
    }
}

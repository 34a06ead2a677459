package org.ifcgraph.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.ifcgraph.resolver.Resolution;
import org.ifcgraph.resolver.Resolutions;
import org.ifcgraph.resolver.Roots;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "resolve", description = "Follow a path from each root, and print the values that it leads to.")
final class ResolveCommand extends DatabaseCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "0..1",
            description = "The path, such as '\\IfcDoor.ContainedInStructure.RelatingStructure.Name'.")
    private @Nullable String text;

    @CommandLine.Mixin
    private RootOptions start;

    @Option(
            names = "--reference",
            paramLabel = "ID",
            converter = StepId.class,
            description = "Instead of PATH, run the chain that starts at the IFCREFERENCE with this STEP id.")
    private @Nullable Long reference;

    @Option(names = "--explain", description = "Show how many values are left after each link.")
    private boolean explain;

    @Override
    boolean onlyPrints() {
        return true;
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("ask for fewer roots with --model or --from");
    }

    @Override
    int run(Connection connection) {
        if ((text == null) == (reference == null)) {
            throw usage("Give a PATH or --reference, and only one of them.");
        }
        if (text != null) {
            IfcReference path = IfcReference.parse(text);
            connection.expectCypher();
            return answer(IfcResolver.of(connection.graph()), path, start.roots());
        }
        long stepId = requireNonNull(reference);
        IfcResolver resolver = IfcResolver.of(connection.graph());
        String model = modelWith(connection.graph(), start.model, stepId, "IfcReference");
        IfcReference path = resolver.reference(model, stepId);
        console().note("#" + stepId + " is " + path);
        boolean needsRoots = start.from.isEmpty() && path.typeIdentifier().isEmpty();
        return answer(
                resolver,
                path,
                needsRoots ? resolver.subjectsOf(model, stepId) : start.roots().in(model));
    }

    private int answer(IfcResolver resolver, IfcReference path, Roots roots) {
        try (Resolutions results = resolver.resolve(path, roots)) {
            warnOf(results.skipped());
            if (explain) {
                print(
                        List.of("link", "before", "after"),
                        resolver.explain(path, roots),
                        link -> List.of(link.link(), link.before(), link.after()));
            } else if (start.from.isEmpty()) {
                print(results);
            } else {
                List<Resolution> all = results.toList();
                start.requireFound(all);
                print(all);
            }
        }
        return Main.DONE;
    }

    /** CSV has one row for each value, which suits spreadsheets. */
    private void print(Iterable<Resolution> results) {
        if (format != Format.CSV) {
            print(afterRoot(List.of("values")), results, result -> afterRoot(result.root(), List.of(result.values())));
            return;
        }
        Stream<List<@Nullable Object>> rows = StreamSupport.stream(results.spliterator(), false)
                .flatMap(result -> result.values().isEmpty()
                        ? Stream.of(afterRoot(result.root(), List.of("", "")))
                        : result.values().stream()
                                .map(value -> afterRoot(
                                        result.root(),
                                        List.of(
                                                value.type(),
                                                value instanceof Value.Instance ? value.text() : value))));
        format.print(
                console(), afterRoot(List.of("type", "value")), rows.iterator(), (List<@Nullable Object> row) -> row);
    }
}

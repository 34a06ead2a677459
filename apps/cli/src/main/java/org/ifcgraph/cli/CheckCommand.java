package org.ifcgraph.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Json;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.resolver.Finding;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.IfcResolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Evaluate the constraints stored in models, and the spatial rules. Exits with 3 if one fails.")
final class CheckCommand extends DatabaseCommand {
    private static final List<String> FIELDS = List.of(
            "constraint", "constraintId", "grade", "path", "operator", "actual", "expected", "status", "reason");

    @Option(names = "--model", paramLabel = "NAME", description = "Only this model (default: all).")
    private @Nullable String model;

    @Override
    int run(Connection connection) {
        connection.expectCypher();
        Graph graph = connection.graph();
        List<String> models = model != null
                ? List.of(model)
                : graph.models().stream().map(Model::name).toList();
        List<Finding> findings = models.stream()
                .flatMap(name -> IfcResolver.of(graph).check(name).stream())
                .toList();
        switch (format) {
            case JSON ->
                print(
                        afterRoot(withParts()),
                        findings,
                        finding -> afterRoot(finding.object(), cellsWithParts(finding)));
            case CSV -> print(afterRoot(FIELDS), findings, finding -> afterRoot(finding.object(), cells(finding)));
            case TABLE ->
                print(
                        List.of(
                                "status",
                                "model",
                                "object",
                                "constraint",
                                "grade",
                                "actual",
                                "operator",
                                "expected",
                                "reason",
                                "path"),
                        findings,
                        CheckCommand::brief);
        }
        Function<Finding.Status, Long> count = status ->
                findings.stream().filter(finding -> finding.status() == status).count();
        console()
                .note(
                        findings.isEmpty()
                                ? "No object has a constraint, and no spatial rule is violated."
                                : "Passed: " + count.apply(Finding.Status.PASS) + ". Failed: "
                                        + count.apply(Finding.Status.FAIL) + ". Not evaluable: "
                                        + count.apply(Finding.Status.NOT_EVALUABLE) + ".");
        return count.apply(Finding.Status.FAIL) > 0 ? Main.CHECK_FAILED : Main.DONE;
    }

    private static List<String> withParts() {
        return Stream.concat(FIELDS.stream(), Stream.of("parts")).toList();
    }

    private static List<@Nullable Object> cellsWithParts(Finding finding) {
        List<@Nullable Object> cells = new ArrayList<>(cells(finding));
        cells.add(finding.parts().stream()
                .map(part -> Json.object(withParts(), cellsWithParts(part)))
                .toList());
        return cells;
    }

    private static List<@Nullable Object> cells(Finding finding) {
        return Arrays.asList(
                finding.constraint(),
                finding.constraintId().orElse(null),
                finding.grade(),
                finding.path().map(IfcReference::toString).orElse(null),
                finding.operator().orElse(null),
                finding.actual(),
                finding.expected(),
                finding.status().name(),
                finding.reason().orElse(null));
    }

    private static List<Object> brief(Finding finding) {
        return List.of(
                finding.status().name(),
                finding.object().model(),
                finding.object().ifcType() + " #" + finding.object().stepId(),
                finding.constraint(),
                finding.grade(),
                finding.actual(),
                finding.operator().orElse(""),
                finding.expected(),
                finding.reason().orElse(""),
                finding.path().map(IfcReference::toString).orElse(""));
    }
}

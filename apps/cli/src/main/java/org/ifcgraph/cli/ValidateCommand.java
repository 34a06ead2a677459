package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.report.shared.Escapes;
import org.ifcgraph.validation.IfcValidator;
import org.ifcgraph.validation.Rules;
import org.ifcgraph.validation.Validation;
import org.ifcgraph.validation.Violation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = {
            "Check models against their IFC schema. Exits with 3 if there is a violation.",
            "The where rules need the edition's EXPRESS file. Everything else is checked without it."
        })
final class ValidateCommand extends DatabaseCommand {
    @CommandLine.Mixin
    private ModelOptions models;

    @Option(
            names = "--rules",
            paramLabel = "FILE.exp|DIR",
            description =
                    "The EXPRESS file with the rules, or a folder of such files (default: IFCGRAPH_RULES, or else the downloaded files).")
    private @Nullable Path rules;

    @Option(
            names = "--download-rules",
            description = "Download the edition's EXPRESS file into your cache, unless it is already there.")
    private boolean download;

    @CommandLine.Mixin
    private ReportOption reports;

    @Override
    int run(Connection connection) throws IOException {
        if (rules != null && download) {
            throw usage("Give --rules or --download-rules, not both.");
        }
        reports.check(models.files());
        IfcValidator validator = IfcValidator.with(rules());
        List<Validation> results = new ArrayList<>();
        Consumer<ModelSource> validate = source -> {
            Validation result = validator.validate(source, new Progress(console()).ofLongWork("Validating"));
            console().endProgress();
            results.add(reports.isGiven() ? result.locatedIn(source, reports.wantsPictures()) : result);
        };
        if (models.files().isEmpty()) {
            models.stored(connection, "validate").forEach(validate);
        }
        List<Path> failed = Sources.eachDamagedOrNot(models.files(), console(), validate);
        reports.write(() -> Validation.report(results), console());
        List<Violation> violations =
                results.stream().flatMap(result -> result.violations().stream()).toList();
        if (format == Format.TABLE) {
            printSummaries(results);
        } else {
            print(Violation.COLUMNS, violations, Violation::cells);
        }
        results.stream().flatMap(result -> result.notes().stream()).distinct().forEach(console()::warn);
        if (!failed.isEmpty()) {
            return Main.FAILED;
        }
        return violations.isEmpty() ? Main.DONE : Main.CHECK_FAILED;
    }

    private Rules rules() {
        if (rules != null) {
            return Rules.at(rules);
        }
        return download
                ? Rules.downloading(console().environment())
                : Rules.fromEnvironment(console().environment());
    }

    private void printSummaries(List<Validation> results) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Validation result : results) {
            int count = result.violations().size();
            lines.add(result.model().name() + " (" + result.model().edition() + "): " + (count == 0 ? "no" : count)
                    + (count == 1 ? " violation in " : " violations in ")
                    + result.model().instances() + " instances"
                    + (result.rulesChecked() ? "." : ", without the where rules."));
            for (List<Violation> group : result.byRule()) {
                Violation first = group.get(0);
                lines.add("");
                lines.add("  " + first.rule() + " (" + first.kind() + "): " + group.size()
                        + (group.size() == 1 ? " violation" : " violations, the first of them"));
                lines.add("    "
                        + first.instance()
                                .map(ref -> ref.ifcType() + " #" + ref.stepId() + ": ")
                                .orElse("") + first.message());
            }
            lines.add("");
        }
        if (results.stream()
                .anyMatch(result -> result.violations().size() > result.byRule().size())) {
            lines.add("To list every violation, use --format csv, --format json or --report.");
        }
        for (String line : lines) {
            console().out().write((Escapes.line(line) + "\n").getBytes(UTF_8));
        }
        console().out().flush();
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("import the model and validate it without --file")
                .filter(any -> !models.files().isEmpty());
    }
}

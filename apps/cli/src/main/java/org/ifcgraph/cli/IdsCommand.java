package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.ids.Failure;
import org.ifcgraph.ids.Ids;
import org.ifcgraph.ids.IdsReport;
import org.ifcgraph.ids.Pictures;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ids",
        description = {
            "Check models against IDS 1.0 rules. Exits with 3 if a specification fails.",
            "Here --report also takes an .xml file, which it writes as JUnit results."
        })
final class IdsCommand extends DatabaseCommand {
    private static final List<String> CSV_COLUMNS = List.of(
            "model",
            "specification",
            "status",
            "applicable",
            "failed",
            "notes",
            "stepId",
            "GlobalId",
            "ifcType",
            "Name",
            "storey",
            "requirement",
            "actual",
            "reason");

    @Parameters(paramLabel = "RULES.ids", arity = "1..*", description = "The rule files.")
    private List<Path> rules;

    @Option(names = "--model", paramLabel = "NAME", description = "Check only this stored model (default: all).")
    private @Nullable String model;

    @Option(
            names = "--file",
            paramLabel = "MODEL.ifc",
            arity = "1..*",
            description = "Check these files instead of stored models.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Mixin
    private ReportOption reports;

    @Option(
            names = "--salvage",
            description = "With --file: check what can be read of a file that is cut off or garbled.")
    private boolean salvage;

    private Pictures pictures = Pictures.NONE;

    @Override
    int run(Connection connection) throws IOException {
        if (model != null && !files.isEmpty()) {
            throw usage("Give --model or --file, not both.");
        }
        if (salvage && files.isEmpty()) {
            throw usage("--salvage is for --file. A stored model was salvaged, or not, when it was imported.");
        }
        reports.check(Stream.concat(rules.stream(), files.stream()).toList(), true);
        Ids ids = Ids.read(rules.toArray(Path[]::new));
        List<Verdict> verdicts = new ArrayList<>();
        boolean drawn = reports.wantsPictures();
        Consumer<ModelSource> check = source -> {
            List<Verdict> own = ids.check(source);
            verdicts.addAll(own);
            pictures = drawn ? pictures.and(Pictures.of(source, own)) : pictures;
        };
        if (files.isEmpty()) {
            Sources.stored(connection.graph(), model, "check").forEach(check);
        }
        List<Path> failed = Sources.eachFile(files, ImportOptions.defaults().withSalvage(salvage), console(), check);
        reports.write(() -> IdsReport.of(verdicts, pictures), console());
        for (Path file : reports.junitFiles()) {
            IdsReport.JUNIT.write(verdicts, file);
        }
        switch (format) {
            case TABLE -> IdsReport.TEXT.write(verdicts, console().out());
            case JSON -> IdsReport.JSON.write(verdicts, console().out());
            case CSV ->
                format.print(
                        console(),
                        CSV_COLUMNS,
                        verdicts.stream().flatMap(IdsCommand::rows).iterator(),
                        row -> row);
        }
        if (!failed.isEmpty()) {
            return Main.FAILED;
        }
        return verdicts.stream().allMatch(Verdict::passed) ? Main.DONE : Main.CHECK_FAILED;
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("import the model and check it without --file").filter(any -> !files.isEmpty());
    }

    /** A row for each failure, or one for a specification that has none. */
    private static Stream<List<@Nullable Object>> rows(Verdict verdict) {
        List<Object> start = List.of(
                verdict.model().name(),
                verdict.specification().name(),
                verdict.passed() ? "PASS" : "FAIL",
                verdict.applicable(),
                verdict.failed(),
                String.join(" ", verdict.allNotes()));
        Stream<List<@Nullable Object>> ends = verdict.failures().isEmpty()
                ? Stream.of(Collections.nCopies(CSV_COLUMNS.size() - start.size(), null))
                : verdict.failures().stream().map(IdsCommand::cells);
        return ends.map(end -> Stream.concat(start.stream(), end.stream()).toList());
    }

    private static List<@Nullable Object> cells(Failure failure) {
        Ref object = failure.object();
        return Arrays.asList(
                object.stepId(),
                object.globalId().orElse(null),
                object.ifcType(),
                object.name().orElse(null),
                failure.storey().map(Ref::label).orElse(null),
                failure.requirement(),
                failure.actual().orElse(null),
                failure.reason());
    }
}

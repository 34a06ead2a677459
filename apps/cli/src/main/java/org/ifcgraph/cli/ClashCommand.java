package org.ifcgraph.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.clash.Clashes;
import org.ifcgraph.clash.IfcClashes;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "clash",
        description = {
            "Find elements that overlap, are duplicates, or are too close. Exits with 3 if a clash is open.",
            "With several models it compares elements of different models. With one, it compares the elements of that model."
        })
final class ClashCommand extends DatabaseCommand {
    /** The columns that fit a terminal. The other formats have them all. */
    private static final List<String> BRIEF = List.of(
            "group", "kind", "aName", "aStepId", "bName", "bStepId", "depth", "distance", "storey", "space", "status");

    private static final int MAX_LISTED = 20;

    @CommandLine.Mixin
    private ModelOptions models;

    @Option(
            names = "--of",
            paramLabel = "SELECTION",
            description = "The elements of side a: " + Selector.FORMS + " (default: all).")
    private @Nullable String of;

    @Option(names = "--against", paramLabel = "SELECTION", description = "The elements of side b (default: all).")
    private @Nullable String against;

    @Option(names = "--within", description = "With several models, also compare the elements inside each model.")
    private boolean within;

    @Option(
            names = "--tolerance",
            paramLabel = "METRES",
            description = "Accept overlaps up to this depth (default: 0.005).")
    private @Nullable Double tolerance;

    @Option(
            names = "--clearance",
            paramLabel = "METRES",
            description = "Also report elements that are closer than this.")
    private double clearance;

    @Option(
            names = "--ignore",
            paramLabel = "CYPHER",
            description = "Leave out the pairs of nodes that this statement returns. May be repeated.")
    private List<String> ignore = new ArrayList<>();

    @Option(
            names = "--record",
            paramLabel = "NAME",
            description = "Keep the clashes in the graph under this name, and track their status from run to run.")
    private @Nullable String record;

    @CommandLine.Mixin
    private Selector selector;

    @CommandLine.Mixin
    private ReportOption reports;

    @Override
    int run(Connection connection) throws IOException {
        reports.check(models.files());
        Clashes found = test(connection)
                .withProgress(new Progress(console()).ofLongWork("Finding clashes"))
                .find();
        console().endProgress();
        Clashes result = record == null ? found : found.recordedIn(connection.graphOrEmpty(), record);
        reports.write(() -> result.report(reports.wantsPictures()), console());
        List<String> columns = (format == Format.TABLE ? BRIEF : Clash.COLUMNS)
                .stream().filter(key -> record != null || !key.equals("status")).toList();
        print(columns, result.clashes(), clash -> cells(clash, columns));
        result.warnings().forEach(console()::warn);
        result.notChecked().stream().limit(MAX_LISTED).forEach(each -> console().warn("Not checked: " + each));
        if (result.notChecked().size() > MAX_LISTED) {
            console()
                    .warn("Not checked: " + (result.notChecked().size() - MAX_LISTED)
                            + " more, which an .html or .xlsx report lists.");
        }
        console().note(result.summary());
        return result.clashes().stream().anyMatch(Clash::isOpen) ? Main.CHECK_FAILED : Main.DONE;
    }

    private static List<@Nullable Object> cells(Clash clash, List<String> columns) {
        List<@Nullable Object> all = clash.cells();
        return columns.stream()
                .<@Nullable Object>map(key -> all.get(Clash.COLUMNS.indexOf(key)))
                .toList();
    }

    private IfcClashes test(Connection connection) throws IOException {
        List<ModelSource> sources = models.all(connection, console(), "test for clashes");
        IfcClashes test = IfcClashes.of(sources).withClearance(clearance);
        test = tolerance == null ? test : test.withTolerance(tolerance);
        test = within ? test.within() : test;
        test = of == null
                ? test
                : test.selecting(models.select(selector.parseOneOfSeveral(of), sources, connection, console()));
        test = against == null
                ? test
                : test.against(models.select(selector.parseOneOfSeveral(against), sources, connection, console()));
        for (String statement : ignore) {
            List<Row> pairs = models.read(selector.query(statement), sources, connection, console());
            if (pairs.isEmpty()) {
                console().warn("The statement of --ignore returned no pair, so it leaves nothing out.");
            }
            test = test.ignoring(pairs);
        }
        return test;
    }
}

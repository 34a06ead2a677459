package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Progress;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.ShapeRows;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.report.shared.Workbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "shapes",
        description = "Compute each product's bounding box, volume and areas from its geometry, in metres.")
final class ShapesCommand extends DatabaseCommand {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "Measure only this stored model (default: all models).")
    private @Nullable String model;

    @Option(
            names = "--file",
            paramLabel = "MODEL.ifc",
            arity = "1..*",
            description = "Read these IFC files instead of stored models.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--salvage", description = "With --file, use the readable part of a damaged file.")
    private boolean salvage;

    @Option(
            names = "--of",
            paramLabel = "SELECTION",
            description = "Only these products: " + Selector.FORMS + " (default: all products except openings).")
    private @Nullable String of;

    @Mixin
    private Selector selector = new Selector();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = TableFile.HELP)
    private @Nullable Path output;

    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    @Override
    boolean onlyPrints() {
        return output == null;
    }

    @Override
    Optional<String> memoryAdvice() {
        return Optional.of("import the model and leave out --file").filter(any -> !files.isEmpty());
    }

    @Override
    int run(Connection connection) throws IOException {
        if (model != null && !files.isEmpty()) {
            throw usage("Give --model or --file, not both.");
        }
        if (salvage && files.isEmpty()) {
            throw usage("--salvage goes with --file. A stored model is salvaged when it is imported.");
        }
        TableFile file = output == null ? null : TableFile.of(output, files, this);
        Progress progress = new Progress(console());
        List<ModelSource> stored = files.isEmpty() ? Sources.stored(connection.graph(), model, "measure") : List.of();
        Optional<Selection> selection =
                Optional.ofNullable(of).map(text -> selector.parse(text).withoutOpenings());
        Optional<Selected> selected = selection
                .filter(any -> files.isEmpty())
                .map(each -> Selector.inStore(each, stored, connection, console()));
        selected.flatMap(Selected::whyEmpty).ifPresent(console()::warn);
        boolean anyGeometry =
                stored.stream().anyMatch(each -> each.model().omittedEntities().isEmpty());
        for (ModelSource source : stored) {
            if (anyGeometry && !source.model().omittedEntities().isEmpty()) {
                console()
                        .warn("Model '" + source.model().name()
                                + "' was imported without geometry, so it has no shapes.");
            } else {
                measure(source, selected, progress);
            }
        }
        List<Path> failed = Sources.eachSkimmed(
                files,
                importOptions(),
                console(),
                source -> measure(source, selection.map(each -> selectInFile(each, source)), progress));

        if (file == null) {
            print(ShapeRows.COLUMNS, rows, row -> row);
        } else {
            file.write(
                    console(),
                    out -> new Workbook()
                            .table("Shapes", ShapeRows.COLUMNS, rows, row -> row)
                            .write(out),
                    (form, to) -> form.print(to, ShapeRows.COLUMNS, rows.iterator(), row -> row));
            console().note("Wrote " + output + ". Rows: " + rows.size() + ".");
        }
        return failed.isEmpty() ? Main.DONE : Main.FAILED;
    }

    private ImportOptions importOptions() {
        return ImportOptions.defaults().withSalvage(salvage);
    }

    private Selected selectInFile(Selection selection, ModelSource source) {
        Selected selected = Selector.inFiles(
                selection, List.of(Sources.fileOf(source, files)), List.of(source), importOptions(), console());
        selected.whyEmpty().ifPresent(console()::warn);
        return selected;
    }

    private void measure(ModelSource source, Optional<Selected> selected, Progress progress) {
        String name = source.model().name();
        Optional<long[]> stepIds = selected.map(found -> found.stepIds(name));
        if (stepIds.filter(ids -> ids.length == 0).isPresent()) {
            return;
        }
        IfcShapes all = IfcShapes.of(source).withProgress(progress.ofLongWork(name + ": working out shapes"));
        int before = rows.size();
        long problems = 0;
        try (Stream<Shape> shapes = stepIds.map(all::withStepIds).orElseGet(all::all)) {
            for (Iterator<Shape> ahead = shapes.iterator(); ahead.hasNext(); ) {
                Shape shape = ahead.next();
                rows.add(ShapeRows.of(name, shape));
                problems += shape.problem().isPresent() ? 1 : 0;
            }
        }
        console().endProgress();
        if (rows.size() == before) {
            console().warn(ShapeRows.whyNone(source.model(), selected.map(any -> "selected product")));
        } else if (problems > 0) {
            console()
                    .warn(name + ": products with no shape: " + problems + " of " + (rows.size() - before)
                            + ". The column problem says why.");
        }
    }
}

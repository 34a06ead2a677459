package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.IfcRoutes;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.shared.RouteRows;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "route", description = "Find the shortest walk between two spaces or elements, or to the nearest exit.")
final class RouteCommand extends DatabaseCommand {

    @Parameters(
            paramLabel = "FROM TO",
            arity = "0..2",
            hideParamSyntax = true,
            description =
                    "The start and the destination. Each is a space or an element, given by its GlobalId, STEP id, Name or LongName.")
    private List<String> places = new ArrayList<>();

    @Option(
            names = "--to-exit",
            description = "Walk to the nearest exit. Without FROM, print the distance for every space.")
    private boolean toExit;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The stored model to use (default: the only model that has spaces).")
    private @Nullable String model;

    @Option(names = "--file", paramLabel = "MODEL.ifc", description = "Read this IFC file instead of a stored model.")
    private @Nullable Path file;

    @Option(names = "--step-free", description = "Avoid stairs and steps.")
    private boolean stepFree;

    @Option(
            names = "--min-width",
            paramLabel = "METRES",
            description = "Avoid doors, openings, stairs, ramps and lifts that are narrower than this.")
    private double minWidth;

    @Option(
            names = "--from-furthest",
            description =
                    "Start at the point of the space that has the longest walk, as escape distances are measured (default: its middle).")
    private boolean fromFurthest;

    @Override
    int run(Connection connection) {
        if (toExit ? places.size() > 1 : places.size() != 2) {
            throw usage(
                    "Give FROM and TO, or give --to-exit with an optional FROM. Put quotes around a name that contains spaces.");
        }
        if (model != null && file != null) {
            throw usage("Give --model or --file, not both.");
        }
        if (!(minWidth >= 0 && Double.isFinite(minWidth))) {
            throw usage("--min-width must be a number of metres, such as 0.9.");
        }
        IfcRoutes all = IfcRoutes.of(source(connection)).minWidth(minWidth);
        IfcRoutes allowed = stepFree ? all.stepFree() : all;
        IfcRoutes routes = fromFurthest ? allowed.fromFurthest() : allowed;
        if (places.isEmpty()) {
            return escapes(routes);
        }
        Route route = toExit ? routes.toExit(places.get(0)) : routes.between(places.get(0), places.get(1));
        print(RouteRows.STEPS, RouteRows.of(route), row -> row);
        if (route.problem().isPresent()) {
            routes.warnings().stream()
                    .filter(line -> !line.equals(route.problem().get()))
                    .forEach(console()::warn);
        }
        if (toExit) {
            routes.exitCaveat().ifPresent(console()::warn);
        }
        route.problem().ifPresent(console()::note);
        return route.problem().isPresent() ? Main.CHECK_FAILED : Main.DONE;
    }

    private ModelSource source(Connection connection) {
        if (file == null) {
            return model == null
                    ? RouteRows.onlyModel(connection.graph(), "--model")
                    : ModelSource.of(connection.graph(), model);
        }
        List<ModelSource> read = new ArrayList<>();
        Sources.eachSkimmed(List.of(file), ImportOptions.defaults(), console(), read::add);
        return read.get(0);
    }

    private int escapes(IfcRoutes routes) {
        List<Escape> escapes = routes.escapes();
        print(RouteRows.ESCAPES, escapes, RouteRows::of);
        routes.warnings().forEach(console()::warn);
        routes.exitCaveat().ifPresent(console()::warn);
        long reaching =
                escapes.stream().filter(escape -> escape.exit().isPresent()).count();
        console()
                .note("Spaces that reach an exit: " + reaching + " of " + escapes.size() + ". "
                        + RouteRows.ONLY_AN_AID);
        return reaching == 0 ? Main.CHECK_FAILED : Main.DONE;
    }
}

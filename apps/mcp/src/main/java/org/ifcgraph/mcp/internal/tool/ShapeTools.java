package org.ifcgraph.mcp.internal.tool;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.ShapeRows;
import org.ifcgraph.objects.Selected;
import org.ifcgraph.spatial.IfcRoutes;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.shared.RouteRows;

/** The tools that work from geometry. */
final class ShapeTools {
    private ShapeTools() {}

    static void shapes(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Optional<String> type = arguments.text("of");
        List<Model> models = arguments.models(transaction.graph());
        answer.note("In metres. 'volume' is missing where a shape is not closed, or is only the box of its parts.");
        Optional<Selected> selected = type.map(any -> QueryTools.selection(transaction, arguments)
                .withoutOpenings()
                .select(models.stream()
                        .map(model -> new StoredSource(transaction.graph(), model))
                        .toList()));
        selected.ifPresent(found -> found.warnings().forEach(answer::note));
        selected.flatMap(Selected::whyEmpty).ifPresent(answer::note);
        for (Model model : models) {
            Optional<long[]> stepIds = selected.map(found -> found.stepIds(model.name()));
            if (stepIds.filter(ids -> ids.length == 0).isPresent()) {
                continue;
            }
            if (models.size() > 1 && !model.omittedEntities().isEmpty()) {
                answer.note("Model '" + model.name() + "' was imported without geometry, so it has no shapes.");
                continue;
            }
            IfcShapes all = IfcShapes.of(transaction.graph(), model.name());
            try (Stream<Shape> shapes = stepIds.map(all::withStepIds).orElseGet(all::all)) {
                Iterator<Shape> ahead = shapes.iterator();
                if (!ahead.hasNext()) {
                    answer.note(ShapeRows.whyNone(model, type.map(any -> "selected product")));
                }
                answer.addAll(
                        () -> ahead, (Shape shape) -> Fields.of(ShapeRows.COLUMNS, ShapeRows.of(model.name(), shape)));
            }
        }
    }

    static void route(ReadTransaction transaction, Arguments arguments, Answer answer) {
        Optional<String> from = arguments.text("from");
        Optional<String> to = arguments.text("to");
        if (from.isEmpty() && to.isPresent()) {
            throw new IfcGraphException("The tool 'route' needs 'from' beside 'to'.");
        }
        IfcRoutes all = IfcRoutes.of(arguments
                        .text("model")
                        .map(name -> ModelSource.of(transaction.graph(), name))
                        .orElseGet(() -> RouteRows.onlyModel(transaction.graph(), "--model")))
                .minWidth(arguments.number("minWidth", 0));
        IfcRoutes allowed = arguments.flag("stepFree", false) ? all.stepFree() : all;
        IfcRoutes routes = arguments.flag("fromFurthest", false) ? allowed.fromFurthest() : allowed;
        if (to.isEmpty()) {
            routes.exitCaveat().ifPresent(answer::note);
            answer.note(RouteRows.ONLY_AN_AID);
        }
        if (from.isEmpty()) {
            routes.warnings().forEach(answer::note);
            answer.addAll(routes.escapes(), escape -> Fields.of(RouteRows.ESCAPES, RouteRows.of(escape)));
            return;
        }
        Route route = to.isEmpty() ? routes.toExit(from.get()) : routes.between(from.get(), to.get());
        route.problem()
                .ifPresent(problem -> Stream.concat(Stream.of(problem), routes.warnings().stream())
                        .distinct()
                        .forEach(answer::note));
        answer.addAll(RouteRows.of(route), row -> Fields.of(RouteRows.STEPS, row));
    }
}

package org.ifcgraph.mcp.internal.tool;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.statement.Visit;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.ShapeRows;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.jspecify.annotations.Nullable;

/** The tools that work from geometry. */
final class ShapeTools {
    private ShapeTools() {}

    static void shapes(Visit visit, Arguments arguments, Answer answer) {
        Optional<String> type = arguments.text("of");
        List<Model> models = arguments.models(visit.graph());
        answer.note("In metres. 'volume' is missing where a shape is not closed, or is only the box of its parts.");
        for (Model model : type.map(name -> EntityNames.knowing(models, name)).orElse(models)) {
            if (models.size() > 1 && !model.omittedEntities().isEmpty()) {
                answer.note("Model '" + model.name() + "' was imported without geometry, so it has no shapes.");
                continue;
            }
            IfcShapes all = IfcShapes.of(visit.graph(), model.name());
            try (Stream<Shape> shapes = type.map(all::ofType).orElseGet(all::all)) {
                Iterator<Shape> ahead = shapes.iterator();
                if (!ahead.hasNext()) {
                    answer.note(ShapeRows.whyNone(model, type));
                }
                answer.addAll(
                        () -> ahead, (Shape shape) -> fields(ShapeRows.COLUMNS, ShapeRows.of(model.name(), shape)));
            }
        }
    }

    private static Fields fields(List<String> columns, List<@Nullable Object> cells) {
        Fields fields = new Fields();
        for (int i = 0; i < columns.size(); i++) {
            fields.with(columns.get(i), Optional.ofNullable(cells.get(i)));
        }
        return fields;
    }
}

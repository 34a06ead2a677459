package org.ifcgraph.resolver.internal.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.spatial.shared.Whereabouts;
import org.jspecify.annotations.Nullable;

/** The cells that are computed from shapes, for the rows of one model. Each kind is computed on first use. */
final class ShapeMeasures {
    private record Figures(OptionalDouble volume, OptionalDouble surfaceArea, OptionalDouble footprintArea) {}

    private final Graph graph;
    private final Model model;
    private final long[] rows;
    private @Nullable Map<Long, Figures> figures;
    private @Nullable Map<Long, List<Ref>> spaces;

    ShapeMeasures(Graph graph, Model model, long[] rows) {
        this.graph = graph;
        this.model = model;
        this.rows = rows;
    }

    Cell volume(Instance object) {
        return cell(object, Figures::volume, "IfcVolumeMeasure", "m³");
    }

    Cell surfaceArea(Instance object) {
        return cell(object, Figures::surfaceArea, "IfcAreaMeasure", "m²");
    }

    Cell footprintArea(Instance object) {
        return cell(object, Figures::footprintArea, "IfcAreaMeasure", "m²");
    }

    List<Ref> spaces(Instance object) {
        if (spaces == null) {
            spaces = Whereabouts.of(graph, model);
        }
        return spaces.getOrDefault(object.stepId(), List.of());
    }

    private Cell cell(Instance object, Function<Figures, OptionalDouble> figure, String type, String unit) {
        if (figures == null) {
            try (Stream<Shape> shapes =
                    IfcShapes.of(new StoredSource(graph, model)).withStepIds(rows)) {
                figures = shapes.collect(Collectors.toMap(
                        shape -> shape.ref().stepId(),
                        shape -> new Figures(shape.volume(), shape.surfaceArea(), shape.footprintArea()),
                        (first, again) -> first));
            }
        }
        Figures found = figures.get(object.stepId());
        OptionalDouble value = found == null ? OptionalDouble.empty() : figure.apply(found);
        return value.isEmpty() ? Cell.EMPTY : new Cell(List.of(new Value.Real(type, value.getAsDouble())), unit, false);
    }
}

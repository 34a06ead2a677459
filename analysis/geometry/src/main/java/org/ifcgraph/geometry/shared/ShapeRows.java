package org.ifcgraph.geometry.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/** A shape as a row of a take-off. */
public final class ShapeRows {
    public static final List<String> COLUMNS = List.of(
            "model",
            "stepId",
            "GlobalId",
            "ifcType",
            "Name",
            "minX",
            "minY",
            "minZ",
            "maxX",
            "maxY",
            "maxZ",
            "volume",
            "surfaceArea",
            "footprintArea",
            "problem");

    private ShapeRows() {}

    /** A cell is null where there is no value. */
    public static List<@Nullable Object> of(String model, Shape shape) {
        Ref ref = shape.ref();
        List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                model,
                ref.stepId(),
                ref.globalId().orElse(null),
                ref.ifcType(),
                ref.name().orElse(null)));
        Box box = shape.box().orElse(null);
        row.addAll(
                box == null
                        ? Collections.nCopies(6, null)
                        : List.of(
                                box.min().x(),
                                box.min().y(),
                                box.min().z(),
                                box.max().x(),
                                box.max().y(),
                                box.max().z()));
        for (OptionalDouble figure : List.of(shape.volume(), shape.surfaceArea(), shape.footprintArea())) {
            row.add(figure.isPresent() ? (Object) figure.getAsDouble() : null);
        }
        row.add(shape.problem().orElse(null));
        return row;
    }

    /** Why a model gave no row. The type is the one that was asked for, if any. */
    public static String whyNone(Model model, Optional<String> type) {
        return type.map(name -> "No " + name + " in model '" + model.name() + "' has a body.")
                .orElseGet(() -> "Model '" + model.name() + "' has no geometry: none of its products has a body.");
    }
}

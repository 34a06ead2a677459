package org.ifcgraph.geometry;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;

/** Reads the shapes of whole models. */
final class Models {
    private Models() {}

    static Map<Long, Shape> byStepId(ModelSource source) {
        Map<Long, Shape> found = new TreeMap<>();
        try (Stream<Shape> shapes = IfcShapes.of(source).all()) {
            shapes.forEach(shape -> found.put(shape.ref().stepId(), shape));
        }
        return found;
    }

    static double[] numbers(Box box) {
        return new double[] {
            box.min().x(),
            box.min().y(),
            box.min().z(),
            box.max().x(),
            box.max().y(),
            box.max().z()
        };
    }
}

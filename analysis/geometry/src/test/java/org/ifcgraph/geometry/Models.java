package org.ifcgraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.importer.IfcFile;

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

    static Map<String, Shape> byName(ModelSource source) {
        Map<String, Shape> found = new TreeMap<>();
        byStepId(source).values().forEach(shape -> found.put(shape.ref().name().orElse(""), shape));
        return found;
    }

    static Map<String, Shape> byName(Sketch sketch) {
        return byName(IfcFile.read(sketch.file()));
    }

    static Sketch civil() {
        return new Sketch("IFC4X3_ADD2", "{SIUNIT *,.LENGTHUNIT.,$,.METRE.},{SIUNIT *,.PLANEANGLEUNIT.,$,.RADIAN.}");
    }

    static Shape of(String items) {
        return of(new Sketch(), items);
    }

    static Shape of(Sketch sketch, String items) {
        sketch.product("BUILDINGELEMENTPROXY", "it", items);
        return byName(sketch).get("it");
    }

    /** The volume within a hundredth, and the box, if one is given, within 5 mm. */
    static void holds(Shape shape, double volume, double... box) {
        assertThat(shape.problem()).isEmpty();
        assertThat(shape.volume()).as("volume").hasValueCloseTo(volume, withinPercentage(1));
        if (box.length > 0) {
            hasBox(shape, box);
        }
    }

    static void hasBox(Shape shape, double... box) {
        assertThat(shape.problem()).isEmpty();
        assertThat(numbers(shape.box().orElseThrow())).containsExactly(box, within(0.005));
    }
}

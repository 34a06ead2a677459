package org.ifcgraph.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.proximity.Bodies;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Selection;
import org.ifcgraph.objects.shared.rule.Locations;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IfcPartTest {
    @TempDir
    Path folder;

    private IfcFile write(IfcPart part) throws IOException {
        Path file = folder.resolve("part.ifc");
        try (OutputStream out = Files.newOutputStream(file)) {
            part.write(out);
        }
        return IfcFile.read(file);
    }

    /** Each product's type, materials, storey, box and colours. */
    private static Map<Long, String> products(ModelSource model) {
        Map<Long, String> found = new HashMap<>();
        try (Instances instances = Openable.open(model);
                Stream<Shape> shapes = IfcShapes.of(model).withColours().all()) {
            ObjectRules rules = new ObjectRules(instances);
            instances
                    .of("IfcProduct")
                    .forEach(product -> found.put(
                            product.stepId(),
                            Types.of(product) + " " + rules.materials().of(product)
                                    + rules.locations().storey(product)));
            shapes.filter(shape -> !shape.parts().isEmpty())
                    .forEach(shape -> found.merge(
                            shape.ref().stepId(),
                            String.format(
                                    Locale.ROOT,
                                    " %.4f %.4f %.4f %.4f %s",
                                    shape.box().orElseThrow().centre().x() + 1e-7,
                                    shape.box().orElseThrow().centre().y() + 1e-7,
                                    shape.box().orElseThrow().centre().z() + 1e-7,
                                    shape.volume().orElse(0),
                                    shape.parts().stream().map(Part::colour).toList()),
                            String::concat));
        }
        return found;
    }

    private void assertIsWholeInItself(
            IfcFile part, Map<String, String> values, Map<Long, String> products, Map<String, Long> faults) {
        Map<String, String> own = Snapshots.values(part);
        assertThat(own)
                .isEqualTo(values.entrySet().stream()
                        .filter(each -> own.containsKey(
                                each.getKey().substring(0, each.getKey().indexOf(' ')) + " Name"))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        assertThat(products(part).entrySet()).allMatch(products.entrySet()::contains);
        assertThat(Snapshots.faults(part))
                .allSatisfy(
                        (rule, count) -> assertThat(count).as(rule).isLessThanOrEqualTo(faults.getOrDefault(rule, 0L)));
    }

    static Stream<Path> models() throws IOException {
        try (Stream<Path> corpus = Fixtures.hasShared() ? Files.list(Fixtures.shared("corpus")) : Stream.empty()) {
            return Stream.concat(
                    Stream.of(Fixtures.sample(), Fixtures.ifc("studio.ifc")),
                    corpus.filter(file -> file.toString().matches(".*\\.ifc(zip)?"))
                            .sorted())
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachStoreyIsACompleteFileWithTheSameElements(Path file) throws IOException {
        IfcFile whole = IfcFile.skim(file, ImportOptions.defaults());
        Map<Long, Set<Long>> onStorey = new HashMap<>();
        try (Instances instances = Openable.open(whole)) {
            Locations locations = new ObjectRules(instances).locations();
            for (Instance element : instances.withStepIds(Bodies.physical(instances))) {
                locations
                        .storey(element)
                        .ifPresent(storey -> onStorey.computeIfAbsent(storey.stepId(), any -> new HashSet<>())
                                .add(element.stepId()));
            }
        }
        assumeTrue(onStorey.size() > 1);
        Map<String, String> values = Snapshots.values(whole);
        Map<Long, String> products = products(whole);
        Map<String, Long> faults = Snapshots.faults(whole);

        for (long storey : onStorey.keySet()) {
            IfcFile part = write(IfcPart.of(whole).onStorey("#" + storey));

            assertIsWholeInItself(part, values, products, faults);
            try (Instances instances = Openable.open(part)) {
                assertThat(Arrays.stream(Bodies.physical(instances)).boxed()).containsAll(onStorey.get(storey));
                assertThat(instances.of("IfcProductDefinitionShape"))
                        .noneMatch(shape -> shape.referrers("Representation").isEmpty());
            }
            assertThat(part.model().instances()).isLessThan(whole.model().instances());
        }
    }

    @Test
    void anIfc2x3DoorWithoutItsWallStaysInItsPlace() throws IOException {
        Sketch sketch = new Sketch("IFC2X3", "{SIUNIT *,.LENGTHUNIT.,.MILLI.,.METRE.}");
        sketch.product(
                "WALL",
                "Wall",
                Sketch.box(0, 0, 0, 4000, 200, 3000),
                "{#100 LOCALPLACEMENT $,{AXIS2PLACEMENT3D {P 500,600,0},{D 0,0,1},{D 0,1,0}}}",
                "");
        sketch.product("DOOR", "Door", Sketch.box(0, 0, 0, 900, 50, 2000), "{LOCALPLACEMENT #100,{A 1000,0,0}}", "");
        IfcFile whole = IfcFile.read(sketch.file());

        IfcFile part =
                write(IfcPart.of(whole).selecting(Selection.parse("IfcDoor").select(List.of(whole))));

        assertIsWholeInItself(part, Snapshots.values(whole), products(whole), Snapshots.faults(whole));
        assertThat(products(part)).hasSize(1);
    }

    @Test
    void aNewPlacementDoesNotBecomeTheTargetOfADanglingReference() throws IOException {
        Path cutOff = Files.writeString(folder.resolve("cut-off.ifc"), """
                ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
                FILE_SCHEMA(('IFC2X3'));ENDSEC;DATA;
                #1=IFCCARTESIANPOINT((1.,0.,0.));
                #2=IFCAXIS2PLACEMENT3D(#1,$,$);
                #3=IFCLOCALPLACEMENT($,#2);
                #4=IFCLOCALPLACEMENT(#3,#2);
                #5=IFCWALL('0000000000000000000001',$,'Wall',$,$,#3,$,$);
                #6=IFCDOOR('0000000000000000000002',$,'Door',$,$,#4,#7,$,$,$);
                ENDSEC;END-ISO-10303-21;
                """);
        IfcFile whole = IfcFile.read(cutOff);

        write(IfcPart.of(whole).selecting(Selection.parse("IfcDoor").select(List.of(whole))));

        assertThat(folder.resolve("part.ifc"))
                .content()
                .contains("#8=IFCCARTESIANPOINT((2.,0.,0.));", "#4=IFCLOCALPLACEMENT($,#11);")
                .doesNotContain("#7=");
    }

    @Test
    void anEmptyChoiceOrAnUnknownNameIsAnError() {
        IfcFile sample = IfcFile.read(Fixtures.sample());

        assertThatThrownBy(() -> write(IfcPart.of(sample).onStorey("Roof")))
                .hasMessageContainingAll("no storey named 'Roof'", "'Ground floor'");
        assertThatThrownBy(() -> write(IfcPart.of(sample).inSystem("Gas")))
                .hasMessageContaining("no system named 'Gas'");
        assertThatThrownBy(() -> write(IfcPart.of(sample)
                        .selecting(Selection.parse("IfcMaterial").select(List.of(sample)))))
                .hasMessageContaining("nothing to export");
    }
}

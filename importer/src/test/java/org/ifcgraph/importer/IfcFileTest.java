package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.schema.Attribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class IfcFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsWalkedAfterItIsGone() throws IOException {
        Path path = Files.writeString(folder.resolve("line.ifc"), Fixtures.file("IFC4", """
                #9=IFCPOLYLINE((#2,#77,#3,#2));
                #3=IFCDIRECTION((1.,0.));
                #2=IFCCARTESIANPOINT((0.,1.));
                #3=IFCCARTESIANPOINT((2,3.));
                #5=IFCPOLYLINE((#3,#2));"""));
        IfcFile file = IfcFile.read(path);
        Files.delete(path);

        assertThat(file.model().name()).isEqualTo("line");
        assertThat(file.warnings())
                .extracting(Warning::kind)
                .containsExactly(Warning.Kind.DANGLING_REFERENCE, Warning.Kind.REPEATED_ID);
        try (Instances model = Openable.open(file)) {
            assertThat(model.of("IfcCurve")).extracting(Instance::stepId).containsExactly(5L, 9L);
            assertThat(model.counts("IfcRepresentationItem"))
                    .isEqualTo(Map.of("IfcPolyline", 2L, "IfcCartesianPoint", 2L));
            assertThat(model.withStepIds(9, -1, 77, 2))
                    .extracting(Instance::stepId)
                    .containsExactly(9L, 2L);
            assertThat(model.withStepId(3).orElseThrow().get("Coordinates")).isEqualTo(List.of(2.0, 3.0));
            assertThat(model.withStepId(9).orElseThrow().references("Points"))
                    .extracting(reference -> reference.target().stepId(), Instance.Reference::place)
                    .containsExactly(tuple(2L, List.of(1L)), tuple(3L, List.of(3L)), tuple(2L, List.of(4L)));
            assertThat(model.withStepId(2).orElseThrow().referrers("Points"))
                    .extracting(Instance::stepId)
                    .containsExactly(5L, 9L);
        }
    }

    static Stream<Arguments> files() throws IOException {
        ImportOptions whole = ImportOptions.defaults();
        List<Arguments> files = new ArrayList<>(List.of(
                Arguments.of(Fixtures.sample(), whole),
                Arguments.of(Fixtures.sample(), whole.withGeometry(false)),
                Arguments.of(Fixtures.ifc("encodings.ifc"), whole)));
        try (Stream<Path> quirks = Files.list(Fixtures.ifc("quirks"))) {
            quirks.filter(file -> !file.toString().endsWith(".jsonl"))
                    .sorted()
                    .forEach(file -> files.add(Arguments.of(file, whole)));
        }
        return files.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aFileGivesWhatItsStoredModelGives(Path path, ImportOptions options) {
        assertSameAsStored(path, options);
    }

    @Test
    void soDoRealModels() throws IOException {
        List<String> small = Files.readAllLines(Fixtures.shared("corpus/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> Long.parseLong(row[2]) > 500 && Long.parseLong(row[2]) < 2500)
                .map(row -> row[0])
                .limit(3)
                .toList();

        assertThat(small).hasSize(3);
        small.forEach(name -> assertSameAsStored(Fixtures.shared("corpus/" + name), ImportOptions.defaults()));
    }

    private static void assertSameAsStored(Path path, ImportOptions given) {
        ImportOptions options = given.withModel("as stored " + path.getFileName() + " " + given.geometry());
        // Over Bolt each label and attribute has a statement of its own, and to compile them all takes minutes.
        Graph graph = new EngineGraph(TestNeo4j.embedded());
        ImportReport report = IfcImporter.of(graph).load(path, options);
        IfcFile file = IfcFile.read(path, options);

        assertThat(file.warnings()).isEqualTo(report.warnings());
        assertThat(file.model())
                .usingRecursiveComparison()
                .ignoringFields("importedAt", "options", "checksum")
                .isEqualTo(graph.model(report.model()));
        try (Instances held = Openable.open(file);
                Instances stored = Openable.open(ModelSource.of(graph, report.model()))) {
            Set<String> attributes = new TreeSet<>(Set.of(Names.EXTRA_ATTRIBUTES));
            for (Instance instance : held.of(Names.INSTANCE)) {
                Stream.ofNullable(instance.entity())
                        .flatMap(entity -> entity.attributes().stream())
                        .map(Attribute::name)
                        .filter(name -> !instance.references(name).isEmpty())
                        .forEach(attributes::add);
            }
            attributes.addAll(List.of("OwnerHistory", "Representation", "IsDefinedBy"));

            assertThat(walk(held, attributes)).isNotEmpty().isEqualTo(walk(stored, attributes));
            IfcFile skimmed = IfcFile.skim(path, options);
            assertThat(skimmed.model())
                    .extracting(
                            Model::name,
                            Model::edition,
                            Model::instances,
                            Model::sourceHash,
                            Model::inverseEdges,
                            Model::warnings)
                    .containsExactly(
                            report.model(),
                            file.model().edition(),
                            report.instances(),
                            file.model().sourceHash(),
                            report.inverseEdges(),
                            file.model().warnings());
            try (Instances lazy = Openable.open(skimmed)) {
                assertThat(walk(lazy, attributes)).isEqualTo(walk(stored, attributes));
            }
            assertThat(held.counts("ifcroot")).isEqualTo(stored.counts("ifcroot"));
            for (Instance project : stored.of(List.of("IfcProject", "IfcWallStandardCase", "Nothing"))) {
                String globalId = String.valueOf(project.text(Names.GLOBAL_ID));
                assertThat(held.withGlobalId(globalId)).isEqualTo(stored.withGlobalId(globalId));
            }
        }
    }

    private static List<Object> walk(Instances model, Set<String> attributes) {
        List<Object> seen = new ArrayList<>();
        for (Instance instance : model.of(Names.INSTANCE)) {
            seen.add(List.of(instance.toString(), new TreeMap<>(instance.properties())));
            for (String attribute : attributes) {
                List<Instance.Reference> references = instance.references(attribute);
                List<Instance> referrers = instance.referrers(attribute);
                if (!references.isEmpty() || !referrers.isEmpty()) {
                    seen.add(List.of(attribute, references, referrers));
                }
            }
        }
        return seen;
    }

    @Test
    void aModelLargerThanTheCacheIsWalkedInAnyOrder() throws IOException {
        int count = 60_000;
        String points = IntStream.rangeClosed(1, count)
                .mapToObj(id -> "#" + id + "=IFCCARTESIANPOINT((" + id + ".,0.));")
                .collect(Collectors.joining("\n"));
        IfcFile file = Contents.read(folder, Contents.gzip(Fixtures.file("IFC4", points)), ImportOptions.defaults());

        try (Instances model = Openable.open(file)) {
            assertThat(LongStream.range(0, 2L * count).map(i -> i * 7919 % count + 1))
                    .allMatch(id -> List.of((double) id, 0.0)
                            .equals(model.withStepId(id).orElseThrow().get("Coordinates")));
        }
    }

    @Test
    void aFileIsRefusedAsAnImportWouldRefuseIt() {
        assertThatThrownBy(() -> IfcFile.read(
                        Fixtures.ifc("quirks/dangling-reference.ifc"),
                        ImportOptions.defaults().withStrict(true)))
                .hasMessageContainingAll("--strict", "#99");
        assertThatThrownBy(() -> IfcFile.read(folder)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> IfcFile.read(folder.resolve("gone.ifc"))).hasMessageContaining("no such file");
    }
}

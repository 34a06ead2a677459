package org.ifcgraph.importer;

import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.assertExportMatches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.ifcgraph.schema.Type;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Draws instances from the schema, some of their values wrong on purpose, and asks for all of them back. */
class GeneratedModelTest {
    private static final int INSTANCES = 500;

    private final Random random = new Random(Fuzz.seed());

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3_TC1", "IFC4X3_ADD2"})
    void exportGivesBackWhatWasImported(String edition, @TempDir Path folder) throws IOException {
        Schema schema = Schemas.edition(edition);
        Domains domains = new Domains(schema);
        IfcImporter importer = IfcImporter.of(new EngineGraph(TestNeo4j.embedded()));
        for (int round = 0; round < Fuzz.rounds(4); round++) {
            StringBuilder instances = new StringBuilder();
            for (int id = 1; id <= INSTANCES; id++) {
                Entity entity = pick(schema.entities());
                List<StepValue> values = entity.attributes().stream()
                        .map(each -> random.nextInt(4) == 0 ? StepValue.Absent.UNSET : value(domains.of(each.type())))
                        .collect(Collectors.toCollection(ArrayList::new));
                if (random.nextInt(20) == 0) {
                    values = new ArrayList<>(values.subList(0, random.nextInt(values.size() + 1)));
                }
                if (random.nextInt(20) == 0) {
                    values.add(anything(0));
                }
                instances.append("#" + id + "=" + entity.name() + StepText.of(new StepValue.Items(values)) + ";\n");
            }
            Path file = Files.writeString(
                    folder.resolve(edition + round + ".ifc"), Fixtures.file(edition, instances.toString()));

            assertExportMatches(importer.load(file, OPTIONS.withSchema(schema)).model(), file, folder);
        }
    }

    private StepValue value(Domain domain) {
        if (random.nextInt(15) == 0) {
            return anything(0);
        }
        if (domain instanceof Domain.ListOf list) {
            return items(() -> value(list.member()));
        }
        if (domain instanceof Domain.Literals literals) {
            return new StepValue.Literal(
                    pick(literals.literals().stream().sorted().toList()));
        }
        if (domain instanceof Domain.Choice choice) {
            if (choice.types().isEmpty() || (!choice.entities().isEmpty() && random.nextBoolean())) {
                return reference();
            }
            var type = pick(List.copyOf(choice.types().entrySet()));
            return new StepValue.Typed(type.getKey(), value(type.getValue().domain()));
        }
        return plain(((Domain.Plain) domain).type());
    }

    private StepValue plain(Type.Simple type) {
        return switch (type) {
            case STRING ->
                new StepValue.Text(IntStream.range(0, random.nextInt(5))
                        .mapToObj(i -> pick(List.of(
                                "a", "'", "\\", "\\S\\", "\n", "\0", "ä", "🏠", ");", ",", "true", "1.5", "UNKNOWN",
                                "/*")))
                        .collect(Collectors.joining()));
            case INTEGER -> new StepValue.Int(random.nextLong() >> pick(List.of(0, 40, 60)));
            case REAL ->
                new StepValue.Real(
                        pick(List.of(Double.longBitsToDouble(random.nextLong() & ~(1L << 62)), -0.0, 1e22, 3.0)));
            case NUMBER -> plain(pick(List.of(Type.Simple.INTEGER, Type.Simple.REAL)));
            case BOOLEAN -> new StepValue.Literal(pick(List.of("T", "F")));
            case LOGICAL -> new StepValue.Literal(pick(List.of("T", "F", "U")));
            case BINARY -> new StepValue.Binary("0" + Integer.toString(random.nextInt(4096)));
        };
    }

    private StepValue anything(int depth) {
        return switch (random.nextInt(depth > 2 ? 4 : 6)) {
            case 0 ->
                pick(List.of(StepValue.Absent.UNSET, StepValue.Absent.DERIVED, new StepValue.OddNumber("1.#INF", 0)));
            case 1 -> reference();
            case 2, 3 -> plain(pick(List.of(Type.Simple.values())));
            case 4 ->
                new StepValue.Typed(
                        pick(List.of("IFCLABEL", "IFCREAL", "IFCLINEINDEX", "IFCPROPERTYSETDEFINITIONSET", "NOTYPE")),
                        anything(depth + 1));
            default -> items(() -> anything(depth + 1));
        };
    }

    private StepValue items(Supplier<StepValue> member) {
        return new StepValue.Items(
                Stream.generate(member).limit(random.nextInt(4)).toList());
    }

    private StepValue reference() {
        return new StepValue.Reference(1 + random.nextInt(INSTANCES + 20));
    }

    private <T> T pick(List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package org.ifcgraph.resolver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Fuzz;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.resolver.internal.render.LoadFilter;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.summary.Plan;

/** Draws paths from the schema, steered by the data so that most have values, and compares two implementations. */
class DifferentialTest {
    private static final int ROOTS = 40;

    private final Random random = new Random(Fuzz.seed());
    private Interpreter memory;

    @Test
    void onTheSample() {
        compare(Fixtures.sample(), 30);
    }

    @Test
    void onEveryEncoding(@TempDir Path folder) throws IOException {
        List<String> fitting = Files.readAllLines(Fixtures.ifc("encodings.ifc")).stream()
                .filter(line -> !line.matches("#4\\d=.*"))
                .toList();
        compare(Files.write(folder.resolve("fitting.ifc"), fitting), 40);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AC07-Space-Boundaries.ifc",
                "Revit_RUS_HVAC-Mech.ifc",
                "building-architecture.ifc",
                "LinearPlacement-4.ifc",
                "gg-footing-2019.ifc"
            })
    void onAPublicModel(String name) {
        compare(Fixtures.shared("corpus/" + name), 25);
    }

    private void compare(Path file, int quickRounds) {
        String model = Models.load(file);
        memory = new Interpreter(file, Models.GRAPH.model(model).schema());
        Map<String, List<Long>> byEntity = new TreeMap<>();
        memory.entities.forEach((id, entity) -> byEntity.computeIfAbsent(entity.name(), any -> new ArrayList<>())
                .add(id));
        int rounds = Fuzz.rounds(quickRounds);
        int withValues = 0;
        for (int round = 0; round < rounds; round++) {
            long root = pick(pick(List.copyOf(byEntity.values())));
            IfcReference path = draw(root);
            boolean byId = path.typeIdentifier().isEmpty() || random.nextInt(4) == 0;
            List<Long> roots = byId
                    ? Stream.concat(
                                    Stream.of(root),
                                    Stream.generate(() -> pick(pick(List.copyOf(byEntity.values()))))
                                            .limit(ROOTS))
                            .distinct()
                            .sorted()
                            .toList()
                    : memory.entities.keySet().stream()
                            .filter(id -> memory.isOf(
                                    memory.instance(id), path.typeIdentifier().get()))
                            .toList();
            Roots given = (byId ? Roots.of(roots, List.of()) : Roots.all()).in(model);

            List<String> actual = Models.RESOLVER.resolve(IfcReference.parse(path.toString()), given).toList().stream()
                    .map(result -> result.root().stepId() + " "
                            + result.values().stream().map(Interpreter::show).toList())
                    .toList();

            assertThat(actual)
                    .as("%s", path)
                    .isEqualTo(roots.stream()
                            .map(id -> id + " "
                                    + memory.run(path, id).stream()
                                            .map(Interpreter::show)
                                            .toList())
                            .toList());
            if (byId) {
                Statement resolvers = new BoundPath(PathParser.parse(path.toString()), memory.schema)
                        .statement(
                                "",
                                given.scope().start(new LoadFilter.Known(List.of(Models.GRAPH.model(model)))),
                                Renderer.Output.VALUES);
                for (Statement statement : List.of(path.compile(memory.schema).statement(given), resolvers)) {
                    Plan plan = TestNeo4j.driver()
                            .executableQuery("EXPLAIN " + statement.text())
                            .withParameters(statement.parameters())
                            .execute()
                            .summary()
                            .plan();
                    assertThat(operators(plan)).as("%s", path).noneMatch(operator -> operator.contains("Scan"));
                }
            }
            withValues += memory.run(path, root).isEmpty() ? 0 : 1;
        }
        assertThat(withValues).isGreaterThan(rounds * 2 / 3);
    }

    static Stream<String> operators(Plan plan) {
        return Stream.concat(
                Stream.of(plan.operatorType()), plan.children().stream().flatMap(DifferentialTest::operators));
    }

    private IfcReference draw(long root) {
        Interpreter.Item start = memory.instance(root);
        IfcReference path = random.nextInt(6) == 0 ? IfcReference.parse("[*]") : IfcReference.ofType(typeOf(start));
        for (int links = 1 + random.nextInt(5); links > 0; links--) {
            List<Interpreter.Item> current = memory.run(path, root);
            if (current.isEmpty()) {
                break;
            }
            Interpreter.Item item = pick(current);
            if (item instanceof Interpreter.Many many
                    && !many.members().isEmpty()
                    && (!many.named() || random.nextBoolean())) {
                item = pick(many.members());
            }
            if (memory.schema.declaration(item.type()).isPresent() && random.nextInt(3) == 0) {
                path = path.type(typeOf(item));
            }
            path = item instanceof Interpreter.Instance instance
                    ? attribute(path, instance)
                    : random.nextInt(4) == 0 && path.innerReference().isPresent() ? path.at(1) : path;
        }
        return random.nextInt(10) == 0 ? path.typeNames() : path;
    }

    private IfcReference attribute(IfcReference path, Interpreter.Instance owner) {
        Entity entity = memory.entities.get(owner.id());
        List<String> names = Stream.concat(
                        entity.attributes().stream()
                                .filter(each -> !each.derived())
                                .map(Attribute::name),
                        entity.inverses().stream().map(Inverse::name))
                .toList();
        List<String> set = names.stream()
                .filter(name -> memory.read(owner, name)
                        .filter(value -> !(value instanceof Interpreter.Many many
                                && many.members().isEmpty()))
                        .isPresent())
                .toList();
        if (set.isEmpty()) {
            return path;
        }
        String name = pick(random.nextInt(25) == 0 ? names : set);
        IfcReference longer = path.attribute(random.nextInt(5) == 0 ? name.toLowerCase(Locale.ROOT) : name);
        Interpreter.Item value = memory.read(owner, name).orElse(owner);
        List<String> known = Interpreter.instances(value).findAny().isPresent()
                ? Interpreter.instances(value)
                        .flatMap(member -> memory.names(member).stream())
                        .toList()
                : memory.names(owner);
        if (!known.isEmpty() && random.nextInt(3) == 0) {
            return random.nextInt(3) == 0
                    ? longer.named(pick(known)).at(1 + random.nextInt(5) / 4)
                    : longer.named(pick(known));
        }
        while (value instanceof Interpreter.Many many && !many.members().isEmpty() && random.nextBoolean()) {
            int index = random.nextInt(many.members().size());
            longer = longer.at(random.nextInt(20) == 0 ? many.members().size() + 1 : index + 1);
            value = many.members().get(index);
        }
        return longer;
    }

    /** An entity, select or defined type that the item is of. */
    private String typeOf(Interpreter.Item item) {
        return pick(memory.schema.declarations().stream()
                .map(Declaration::name)
                .filter(name -> memory.isOf(item, name))
                .toList());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

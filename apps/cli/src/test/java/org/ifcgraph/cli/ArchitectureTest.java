package org.ifcgraph.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Fixtures;
import org.junit.jupiter.api.Test;
import org.neo4j.annotations.api.PublicApi;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("fixtures"))
            .importPackages("org.ifcgraph");

    private static final Set<String> API = Set.of(
            "org.ifcgraph",
            "org.ifcgraph.schema",
            "org.ifcgraph.cypher",
            "org.ifcgraph.importer",
            "org.ifcgraph.objects",
            "org.ifcgraph.geometry",
            "org.ifcgraph.spatial",
            "org.ifcgraph.drawing",
            "org.ifcgraph.findings",
            "org.ifcgraph.resolver",
            "org.ifcgraph.ids",
            "org.ifcgraph.diff",
            "org.ifcgraph.validation",
            "org.ifcgraph.clash",
            "org.ifcgraph.network",
            "org.ifcgraph.editor",
            "org.ifcgraph.mcp");

    /** Each module, and those that it may use besides the schema and all that they may use. */
    private static final Map<String, List<String>> MODULES = Map.ofEntries(
            entry("cypher", List.of()),
            entry("report", List.of()),
            entry("instances", List.of("cypher")),
            entry("engine", List.of("instances")),
            entry("importer", List.of("engine")),
            entry("objects", List.of("instances")),
            entry("geometry", List.of("objects")),
            entry("spatial", List.of("geometry")),
            entry("drawing", List.of("spatial", "report")),
            entry("resolver", List.of("spatial", "report")),
            entry("plugin", List.of("engine", "resolver")),
            entry("findings", List.of("drawing")),
            entry("ids", List.of("findings")),
            entry("diff", List.of("findings")),
            entry("clash", List.of("findings")),
            entry("network", List.of("findings")),
            entry("validation", List.of("findings")),
            entry("editor", List.of("importer", "resolver")),
            entry("mcp", List.of("resolver", "ids", "diff", "clash", "network", "validation")),
            entry("cli", List.of("editor", "plugin", "mcp")));

    private static Stream<String> usedBy(String module) {
        return MODULES.get(module).stream().flatMap(used -> Stream.concat(Stream.of(used), usedBy(used)));
    }

    @Test
    void modulesDependOneWay() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("schema")
                .definedBy("org.ifcgraph", "org.ifcgraph.shared", "org.ifcgraph.schema..");
        for (String module : MODULES.keySet()) {
            layers = layers.layer(module).definedBy("org.ifcgraph." + module + "..");
        }
        for (String module : MODULES.keySet()) {
            layers = layers.whereLayer(module)
                    .mayOnlyAccessLayers(
                            Stream.concat(Stream.of("schema"), usedBy(module)).toArray(String[]::new));
        }
        layers.whereLayer("schema").mayNotAccessAnyLayer().check(PRODUCT);
    }

    /** The command line hosts the importer on its own engine, and the plugin is the resolver's compiler inside a server. */
    @Test
    void aModuleTakesFromAnotherOnlyItsApiAndTheListedSharedTypes() throws IOException {
        List<String> used = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency
                                .getTargetClass()
                                .getBaseComponentType()
                                .getName())
                        .filter(target -> target.startsWith("org.ifcgraph.")
                                && !module(target).equals(module(type.getName())))
                        .filter(target -> !Set.of("cli importer", "plugin resolver")
                                .contains(module(type.getName()) + " " + module(target))))
                .filter(target -> target.matches(".*\\.(shared|internal)\\..*"))
                .map(target -> target.replaceAll("^org\\.ifcgraph\\.|\\$.*", ""))
                .distinct()
                .sorted()
                .toList();
        Files.write(Fixtures.root().resolve("apps/cli/target/shared.txt"), used);

        assertThat(used).noneMatch(type -> type.contains(".internal."));
        assertThat(used)
                .as("apps/cli/target/shared.txt has the present list")
                .isEqualTo(Files.readAllLines(Fixtures.root().resolve("apps/cli/src/test/resources/shared.txt")));
    }

    private static String module(String className) {
        return className.split("\\.")[2];
    }

    @Test
    void aLibrarysInnerPackagesHaveNoCycles() {
        slices().matching("org.ifcgraph.(*).[internal|shared].(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheEnginePackagesOfALibraryTouchTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..engine..", "..kernel..", "..bulk..", "..rebuild..", "..cli..", "..plugin..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.neo4j..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.neo4j.driver..")))
                .check(PRODUCT);
    }

    /** Neo4j may change any class that it does not mark as public API, so each one is a cost of every upgrade. */
    @Test
    void mainCodeImportsOnlyTheListedInternalsOfNeo4j() throws IOException {
        Pattern importOfEngine =
                Pattern.compile("(?m)^import (?:static )?(org\\.neo4j\\.(?!driver)[a-z0-9.]+\\.[A-Z]\\w+)");
        Set<String> internals = new TreeSet<>();
        for (Path source : mainSources()) {
            importOfEngine
                    .matcher(Files.readString(source))
                    .results()
                    .map(match -> match.group(1))
                    .filter(name -> !isPublicApiOfNeo4j(name))
                    .forEach(internals::add);
        }
        Files.write(Fixtures.root().resolve("apps/cli/target/neo4j-internals.txt"), internals);

        assertThat(internals)
                .as("apps/cli/target/neo4j-internals.txt has the present list")
                .containsExactlyElementsOf(
                        Files.readAllLines(Fixtures.root().resolve("apps/cli/src/test/resources/neo4j-internals.txt")))
                .hasSizeLessThanOrEqualTo(125);
    }

    private static List<Path> mainSources() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.root())) {
            return files.filter(file -> Fixtures.root()
                            .relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("(?!dev/|src-test-fixtures/|\\.)([^/]+/){1,2}src/main/java/.*\\.java"))
                    .toList();
        }
    }

    private static boolean isPublicApiOfNeo4j(String className) {
        try {
            return Class.forName(className, false, ArchitectureTest.class.getClassLoader())
                    .isAnnotationPresent(PublicApi.class);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** A line may be added to the list. One that is changed or removed breaks programs that use a release. */
    @Test
    void thePublicApiIsTheListedOneAndShowsNothingInternal() throws IOException {
        List<String> members = PRODUCT.stream()
                .filter(type -> API.contains(type.getPackageName()))
                .map(JavaClass::reflect)
                .filter(ArchitectureTest::isPublic)
                .flatMap(ArchitectureTest::members)
                .map(line -> line.replaceAll("\\b(java\\.(lang|util)|org\\.ifcgraph)\\.", ""))
                .sorted()
                .toList();
        Files.write(Fixtures.root().resolve("apps/cli/target/api.txt"), members);

        assertThat(members).noneMatch(line -> line.matches(".*\\b(internal|shared)\\..*"));
        assertThat(members)
                .as("apps/cli/target/api.txt has the present list")
                .isEqualTo(Files.readAllLines(Fixtures.root().resolve("apps/cli/src/test/resources/api.txt")));
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> calls = Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredConstructors()))
                .filter(call -> Modifier.isPublic(call.getModifiers())
                        && !call.isSynthetic()
                        && !call.getName().matches("equals|hashCode|toString|valueOf"))
                .map(Executable::toGenericString);
        Stream<String> fields = Arrays.stream(type.getFields()).map(Field::toGenericString);
        return Stream.concat(calls, fields)
                .map(line -> type.getName() + ": "
                        + line.replace(type.getName() + ".", "").replace("public ", ""));
    }
}

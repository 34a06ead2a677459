package org.ifcgraph.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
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
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
            "org.ifcgraph.resolver");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("schema")
                .definedBy("org.ifcgraph", "org.ifcgraph.schema..")
                .layer("cypher")
                .definedBy("org.ifcgraph.cypher..")
                .layer("importer")
                .definedBy("org.ifcgraph.importer..")
                .layer("resolver")
                .definedBy("org.ifcgraph.resolver..")
                .layer("plugin")
                .definedBy("org.ifcgraph.plugin..")
                .layer("cli")
                .definedBy("org.ifcgraph.cli..")
                .whereLayer("schema")
                .mayNotAccessAnyLayer()
                .whereLayer("cypher")
                .mayOnlyAccessLayers("schema")
                .whereLayer("importer")
                .mayOnlyAccessLayers("schema", "cypher")
                .whereLayer("resolver")
                .mayOnlyAccessLayers("schema", "cypher")
                .whereLayer("plugin")
                .mayOnlyAccessLayers("schema", "cypher", "resolver")
                .check(PRODUCT);
    }

    @Test
    void aLibrarysInnerPackagesHaveNoCycles() {
        slices().matching("org.ifcgraph.(*).internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyTheEnginePackagesOfALibraryTouchTheEngine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..engine..", "..cli..", "..plugin..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.neo4j..")
                        .and(JavaClass.Predicates.resideOutsideOfPackage("org.neo4j.driver..")))
                .check(PRODUCT);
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
        Files.write(Path.of("target/api.txt"), members);

        assertThat(members).noneMatch(line -> line.contains(".internal."));
        assertThat(members)
                .as("cli/target/api.txt has the present list")
                .isEqualTo(Files.readAllLines(Path.of("src/test/resources/api.txt")));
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

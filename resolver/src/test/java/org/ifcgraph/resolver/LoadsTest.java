package org.ifcgraph.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.resolver.Models.GRAPH;
import static org.ifcgraph.resolver.Models.RESOLVER;

import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A resolver knows the loads that it reads, and a compiled statement finds them for itself. */
class LoadsTest {
    private static final String MODEL = "two-loads";
    private static final String FIRST = "1LoadsTest000000000001";
    private static final String SECOND = "1LoadsTest000000000002";

    @BeforeAll
    static void importTwoWallsAndCopyThemUnderAnotherLoad() {
        Models.load(MODEL, "IFC4", """
                #1=IFCWALL('%s',$,'One',$,$,$,$,$,$);
                #2=IFCWALL('%s',$,'Two',$,$,$,$,$,$);""".formatted(FIRST, SECOND));
        GRAPH.write(Statement.of("""
                        MATCH (wall:IfcWall {model: $model})
                        CREATE (copy:IfcInstance:IfcWall) SET copy = properties(wall), copy.loadId = 99""").with("model", MODEL));
    }

    @AfterAll
    static void deleteTheCopies() {
        GRAPH.write(Statement.of("MATCH (copy:IfcWall {model: $model, loadId: 99}) DELETE copy")
                .with("model", MODEL));
    }

    static Stream<Arguments> roots() {
        return Stream.of(
                Arguments.of(Roots.all().in(MODEL), List.of(1L, 2L)),
                Arguments.of(Roots.stepIds(2).in(MODEL), List.of(2L)),
                Arguments.of(Roots.globalIds(FIRST), List.of(1L)),
                Arguments.of(Roots.of(List.of(1L, 2L), List.of(FIRST)).in(MODEL), List.of(1L, 2L)));
    }

    @ParameterizedTest
    @MethodSource("roots")
    void bothSeeOnlyTheLoadThatTheCatalogShows(Roots roots, List<Long> expected) {
        IfcReference path = IfcReference.parse("\\IfcWall.Name");
        Statement compiled = path.compile(GRAPH.model(MODEL).schema()).statement(roots);

        assertThat(RESOLVER.resolve(path, roots).toList())
                .map(found -> found.root().stepId())
                .isEqualTo(expected);
        assertThat(GRAPH.read(compiled)).map(row -> row.integer("stepId")).isEqualTo(expected);
    }
}

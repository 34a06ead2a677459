package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.queries.Queries.GRAPH;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.summary.ProfiledPlan;
import org.neo4j.driver.summary.ResultSummary;

/** What holds for every query: which models it sees, and how it finds an object. */
class ScopeTest {
    private static final Map<String, Integer> OBJECTS = Map.of(
            "structure-contents",
            31,
            "serving-systems",
            31,
            "space-boundaries",
            33,
            "connected-ports",
            62,
            "upstream",
            63,
            "downstream",
            62);
    private static final int DOOR = 49;

    /** The query with arguments that give rows in the fixtures. */
    private static Statement bound(NamedQuery query, String model) {
        Map<String, Object> arguments = new HashMap<>(Map.of(
                "object",
                OBJECTS.getOrDefault(query.name(), DOOR),
                "code",
                "21",
                "date",
                "2026-01-01",
                "from",
                33,
                "to",
                33,
                "undirected",
                true,
                "model",
                model));
        arguments
                .keySet()
                .retainAll(query.parameters().stream()
                        .map(NamedQuery.Parameter::name)
                        .toList());
        return query.bind(arguments);
    }

    @Test
    void noQuerySeesAnUnfinishedReplacedOrNewerModel() throws IOException {
        String breach = "#999=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000999',$,$,$,(#40),#31);\n";
        String file = Files.readString(Edition.IFC4.file()).replace("DATA;\n", "DATA;\n" + breach);
        String model = Queries.load("unfinished", file, Queries.OPTIONS.withEnrich(true));
        assertThat(answering(model))
                .isEqualTo(NamedQuery.all().stream()
                        .filter(query -> !query.needsShapes())
                        .toList());

        Object whole = Queries.single("MATCH (m:IfcModel {name: $model}) RETURN properties(m)", model);
        Statement change = Statement.of("MATCH (m:IfcModel {name: $model}) SET m += $facts")
                .with("model", model);
        for (Map<String, ?> facts :
                List.of(Map.of("state", "loading"), Map.of("loadId", "another"), Map.of("formatVersion", 2))) {
            GRAPH.write(change.with("facts", facts));
            try {
                assertThat(answering(model)).as("with %s", facts).isEmpty();
            } finally {
                GRAPH.write(change.with("facts", whole));
            }
        }
    }

    private static List<NamedQuery> answering(String model) {
        return NamedQuery.all().stream()
                .filter(query ->
                        !query.needsShapes() && !GRAPH.read(bound(query, model)).isEmpty())
                .toList();
    }

    @Test
    void withoutAModelAnObjectIsFoundInEveryModelWithThatModelsUnits() {
        List<String> models = List.of(Edition.IFC2X3.model(), Edition.IFC4.model(), Edition.IFC4X3.model());
        Object globalId =
                Queries.single("MATCH (n:IfcInstance {model: $model, stepId: 41}) RETURN n.GlobalId", models.get(0));

        for (Object object : List.of(globalId, 41, "#41")) {
            assertThat(Queries.ask(null, "object-properties", "object", object).rows())
                    .filteredOn(row -> models.contains(row.string("model"))
                            && row.string("name").equals("U"))
                    .extracting(row -> row.string("model") + ": " + row.get("unit"))
                    .containsExactlyElementsOf(
                            models.stream().map(model -> model + ": W m-2 K-1").toList());
        }
    }

    @Test
    void whatIsNeitherAGlobalIdNorAStepIdFindsNothing() {
        for (String object : List.of("0000000000000000000040", "40.5", "9999999999999999999", "' OR true")) {
            assertThat(Edition.IFC4.ask("element-location", "object", object).rows())
                    .as(object)
                    .isEmpty();
        }
    }

    static Stream<NamedQuery> queriesOfOneObject() {
        return NamedQuery.all().stream()
                .filter(query -> query.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals("object")));
    }

    @ParameterizedTest
    @MethodSource("queriesOfOneObject")
    void oneObjectIsFoundWithoutAScanOrADeprecatedFeature(NamedQuery query) {
        Statement statement =
                bound(query, query.needsShortcuts() ? Queries.enriched(Edition.IFC4.file()) : Edition.IFC4.model());
        try (Session session = TestNeo4j.driver().session()) {
            ResultSummary summary = session.run("PROFILE " + statement.text(), statement.parameters())
                    .consume();

            // The catalog and the projects have one node for each model.
            assertThat(scans(summary.profile()))
                    .isNotEmpty()
                    .allMatch(scan -> scan.matches("\\w+:(IfcModel|IfcProject\\|IfcProjectLibrary)"));
            assertThat(summary.notifications())
                    .noneMatch(notification -> notification.code().contains("Deprecat"));
        }
    }

    private static List<String> scans(ProfiledPlan plan) {
        List<String> scans = new ArrayList<>();
        if (plan.operatorType().contains("Scan") && plan.records() > 0) {
            scans.add(plan.arguments().get("Details").asString());
        }
        plan.children().forEach(child -> scans.addAll(scans(child)));
        return scans;
    }
}

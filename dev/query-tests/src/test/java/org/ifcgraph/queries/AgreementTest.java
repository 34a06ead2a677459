package org.ifcgraph.queries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.objects.Association;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.unit.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The named queries are plain Cypher, and must say what the objects module says. */
class AgreementTest {
    private static final int OBJECTS_OF_AN_ENTITY = 2;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sample",
                "queries/ifc2x3",
                "queries/ifc4",
                "queries/ifc4x3",
                "faults/complex",
                "faults/predefined",
                "faults/rel-overrides",
                "faults/material-props4",
                "faults/library-units",
                "faults/road",
                "faults/storey-order",
                "faults/definition-set-check"
            })
    void onOurOwnModels(String name) {
        agree(Queries.imported(Fixtures.ifc(name + ".ifc")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AC20-FZK-Haus",
                "Duplex_A_20110907_optimized",
                "Renga_House",
                "Revit_RUS_HVAC-Mech",
                "TeklaModell",
                "infra-bridge"
            })
    void onRealModels(String name) {
        agree(Queries.withoutGeometry(Fixtures.shared("corpus/" + name + ".ifc")));
    }

    private static void agree(String model) {
        IfcObjects objects = IfcObjects.of(Queries.GRAPH, model);
        Map<String, Integer> taken = new HashMap<>();
        for (String type : List.of("IfcObjectDefinition", "IfcMaterial")) {
            try (Stream<IfcObject> all = objects.ofType(type)) {
                all.filter(object -> taken.merge(object.ref().ifcType(), 1, Integer::sum) <= OBJECTS_OF_AN_ENTITY)
                        .forEach(object -> agree(model, object));
            }
        }
        assertThat(taken).isNotEmpty();
        assertThat(Queries.ask(model, "spatial-tree").rows().stream()
                        .map(row -> row.get("stepId") + " " + row.get("depth") + " " + row.get("elements")))
                .containsExactlyElementsOf(objects.describe().tree().stream()
                        .map(place -> place.ref().stepId() + " " + place.depth() + " " + place.elements())
                        .toList());
    }

    private static void agree(String model, IfcObject object) {
        Function<String, Stream<Row>> ask =
                query -> Queries.ask(model, query, "object", object.ref().stepId()).rows().stream();
        String at = object.ref().toString();
        assertThat(ask.apply("object-properties").map(AgreementTest::line))
                .as(at)
                .containsExactlyInAnyOrderElementsOf(
                        object.properties().stream().map(AgreementTest::line).toList());
        assertThat(ask.apply("object-materials")
                        .filter(row -> row.get("material") != null)
                        .map(row -> row.get("material") + " " + row.get("inherited"))
                        .distinct())
                .as(at)
                .containsExactlyInAnyOrderElementsOf(object.materials().stream()
                        .map(each -> each.material().name().orElseThrow() + " " + each.inherited())
                        .distinct()
                        .toList());
        assertThat(ask.apply("object-documents").map(row -> row.integer("stepId")))
                .as(at)
                .containsExactlyInAnyOrderElementsOf(object.documents().stream()
                        .map(each -> each.target().stepId())
                        .toList());
        assertThat(ask.apply("object-classifications")
                        .flatMap(row -> words((String) row.get("code")))
                        .collect(Collectors.toSet()))
                .as(at)
                .isEqualTo(object.classifications().stream()
                        .map(Association::identification)
                        .flatMap(code -> words(code.orElse(null)))
                        .collect(Collectors.toSet()));
        List<Long> containers = ask.apply("element-location")
                .filter(row -> row.get("relation").equals("contained"))
                .map(row -> row.integer("stepId"))
                .toList();
        assertThat(containers.isEmpty()).as(at).isEqualTo(object.container().isEmpty());
        assertThat(containers)
                .as(at)
                .containsAll(object.container().stream().map(Ref::stepId).toList());
    }

    private static Stream<String> words(String code) {
        return code == null ? Stream.empty() : Stream.of(code.split(" "));
    }

    private static String line(Row row) {
        Object value = row.get("value");
        if (value instanceof Map<?, ?> parts) {
            value = Stream.of("lower", "upper", "setPoint", "defining", "defined")
                    .map(parts::get)
                    .toList();
        }
        return row.get("setName") + "." + row.get("name") + " " + leaves(value).toList() + " " + row.get("unit") + " "
                + row.get("inherited");
    }

    private static String line(Property property) {
        String unit = property.values().stream()
                .filter(datum -> datum.role() != Datum.Role.DEFINING)
                .flatMap(datum -> datum.unit().stream())
                .filter(each -> ((Scale) each).stated())
                .map(each -> each.symbol())
                .findFirst()
                .orElse(null);
        return property.key() + " "
                + leaves(property.values().stream().map(Datum::value).toList()).toList() + " " + unit + " "
                + property.inherited();
    }

    private static Stream<String> leaves(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().flatMap(AgreementTest::leaves);
        }
        return Stream.ofNullable(value instanceof Ref ref ? "#" + ref.stepId() : value)
                .map(String::valueOf);
    }
}

package org.ifcgraph.clash.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.Refs;
import org.jspecify.annotations.Nullable;

/**
 * Keeps clashes in the graph from one run to the next. Each is an {@code IfcClash} node, keyed by the record's name and the two GlobalIds.
 * The nodes have no relationship to the instances, so they never block a replace or a drop.
 */
public final class ClashRecord {
    private static final String READ =
            "MATCH (c:IfcClash {record: $record}) RETURN elementId(c) AS id, properties(c) AS properties";

    private static final String CREATE =
            "UNWIND $rows AS row CREATE (c:IfcClash) SET c = row, c.firstSeen = datetime(), c.lastSeen = datetime()";

    /** The status is read again here, because a user may have approved the clash since the first statement. */
    private static final String UPDATE = """
            UNWIND $rows AS row MATCH (c:IfcClash) WHERE elementId(c) = row.id
            SET c += row.properties, c.lastSeen = datetime(), c.status = CASE c.status WHEN 'APPROVED' THEN 'APPROVED' ELSE row.status END""";

    private static final String RESOLVE =
            "UNWIND $ids AS id MATCH (c:IfcClash) WHERE elementId(c) = id SET c.status = 'RESOLVED'";

    /** The clashes with their statuses, and remarks on those of earlier runs. */
    public record Update(List<Clash> clashes, List<String> notes) {}

    private record Stored(String id, Map<?, ?> properties) {
        String text(String key) {
            return String.valueOf(properties.get(key));
        }

        boolean has(Clash.Status status) {
            return text("status").equalsIgnoreCase(status.name());
        }

        double number(String key) {
            return properties.get(key) instanceof Number number ? number.doubleValue() : 0;
        }
    }

    private final String name;
    private final ClashSearch.Outcome outcome;
    private final Map<String, List<Element>> compared;
    private final Set<List<String>> tooComplex;

    private ClashRecord(String name, ClashSearch.Outcome outcome) {
        this.name = name;
        this.outcome = outcome;
        this.compared = outcome.elements().stream().collect(Collectors.groupingBy(element -> idOf(element.side())));
        this.tooComplex = outcome.notChecked().stream()
                .filter(each -> each.elements().size() == 2)
                .map(each ->
                        key(idOf(each.elements().get(0)), idOf(each.elements().get(1))))
                .collect(Collectors.toSet());
    }

    public static Update update(Graph graph, String name, ClashSearch.Outcome outcome) {
        ClashRecord record = new ClashRecord(name, outcome);
        Map<String, Set<String>> present = new HashMap<>();
        outcome.models().forEach(model -> present.put(model.model().name(), globalIdsOf(model)));
        return graph.transaction(inside -> record.write(inside, present));
    }

    private static Set<String> globalIdsOf(ModelSource model) {
        try (Instances instances = Openable.open(model)) {
            Set<String> ids = new HashSet<>();
            instances.of("IfcProduct").forEach(product -> ids.add(idOf(new Clash.Side("", Refs.of(product)))));
            instances.requireUnchanged();
            return ids;
        }
    }

    private static String idOf(Clash.Side side) {
        return side.element().globalId().orElse("#" + side.element().stepId());
    }

    /** The same for both orders of the two elements. */
    private static List<String> key(String one, String other) {
        return Stream.of(one, other).sorted().toList();
    }

    static List<String> key(Clash clash) {
        return key(idOf(clash.a()), idOf(clash.b()));
    }

    /** @param present the GlobalIds of the products in each model of the test */
    private Update write(Graph graph, Map<String, Set<String>> present) {
        Map<List<String>, Stored> earlier = new HashMap<>();
        for (Row row : graph.read(Statement.of(READ).with("record", name))) {
            Stored stored = new Stored(row.string("id"), (Map<?, ?>) requireNonNull(row.get("properties")));
            earlier.put(key(stored.text("aGlobalId"), stored.text("bGlobalId")), stored);
        }
        Map<List<String>, Map<String, @Nullable Object>> created = new LinkedHashMap<>();
        List<Map<String, Object>> updated = new ArrayList<>();
        List<Clash> clashes = new ArrayList<>();
        for (Clash clash : outcome.clashes()) {
            Stored stored = earlier.get(key(clash));
            Clash.Status status = stored == null || stored.has(Clash.Status.RESOLVED)
                    ? Clash.Status.NEW
                    : stored.has(Clash.Status.APPROVED) ? Clash.Status.APPROVED : Clash.Status.ACTIVE;
            clashes.add(withStatus(clash, status));
            Map<String, @Nullable Object> properties = properties(clash);
            if (stored == null) {
                properties.put("status", status.name());
                created.putIfAbsent(key(clash), properties);
            } else {
                updated.add(Map.of("id", stored.id(), "properties", properties, "status", status.name()));
            }
        }
        outcome.clashes().forEach(clash -> earlier.remove(key(clash)));
        Map<Boolean, List<String>> solved = earlier.values().stream()
                .filter(stored -> !stored.has(Clash.Status.RESOLVED))
                .collect(Collectors.partitioningBy(
                        stored -> isSolved(stored, present), Collectors.mapping(Stored::id, Collectors.toList())));
        List<String> resolved = requireNonNull(solved.get(true));
        graph.write(Statement.of(CREATE).with("rows", List.copyOf(created.values())));
        graph.write(Statement.of(UPDATE).with("rows", updated));
        graph.write(Statement.of(RESOLVE).with("ids", resolved));
        return new Update(
                clashes,
                notes(resolved.size(), requireNonNull(solved.get(false)).size()));
    }

    private List<String> notes(int resolved, int unknown) {
        List<String> notes = new ArrayList<>();
        if (resolved > 0) {
            notes.add("Clashes of the record '" + name + "' that are now resolved: " + resolved + ".");
        }
        if (unknown > 0) {
            notes.add("Clashes of the record '" + name
                    + "' that this run did not check again, and that keep their status: " + unknown + ".");
        }
        return notes;
    }

    /** A clash that was not found again is solved if an element was deleted, or if the pair passed a test that was at least as strict. */
    private boolean isSolved(Stored stored, Map<String, Set<String>> present) {
        String a = stored.text("aGlobalId");
        String b = stored.text("bGlobalId");
        if (isDeleted(a, stored.text("aModel"), present) || isDeleted(b, stored.text("bModel"), present)) {
            return true;
        }
        Thresholds limits = outcome.limits();
        boolean asStrict = stored.text("kind").equals(Clash.Kind.CLEARANCE.name())
                ? limits.clearance() >= stored.number("clearance")
                : limits.tolerance() <= stored.number("tolerance");
        Scope scope = outcome.scope();
        return asStrict
                && !tooComplex.contains(key(a, b))
                && compared.getOrDefault(a, List.of()).stream()
                        .anyMatch(one -> compared.getOrDefault(b, List.of()).stream()
                                .anyMatch(other -> scope.compares(one, other) || scope.compares(other, one)));
    }

    /** Only the model that had the element can show that it is gone.  */
    private static boolean isDeleted(String globalId, String model, Map<String, Set<String>> present) {
        return present.containsKey(model)
                && !present.getOrDefault(model, Set.of()).contains(globalId);
    }

    private Map<String, @Nullable Object> properties(Clash clash) {
        Map<String, @Nullable Object> properties = new HashMap<>();
        List<@Nullable Object> cells = clash.cells();
        for (int i = 0; i < cells.size(); i++) {
            properties.put(Clash.COLUMNS.get(i), cells.get(i));
        }
        properties.remove("status");
        properties.putAll(Map.of(
                "record",
                name,
                "aGlobalId",
                idOf(clash.a()),
                "bGlobalId",
                idOf(clash.b()),
                "tolerance",
                outcome.limits().tolerance(),
                "clearance",
                outcome.limits().clearance()));
        return properties;
    }

    private static Clash withStatus(Clash clash, Clash.Status status) {
        return new Clash(
                clash.kind(),
                clash.a(),
                clash.b(),
                clash.depth(),
                clash.volume(),
                clash.distance(),
                clash.point(),
                clash.storey(),
                clash.space(),
                clash.group(),
                clash.hole(),
                Optional.of(status));
    }
}

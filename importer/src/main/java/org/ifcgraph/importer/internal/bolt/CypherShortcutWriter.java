package org.ifcgraph.importer.internal.bolt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.enrich.ShortcutCounts;
import org.ifcgraph.importer.internal.enrich.ShortcutHashes;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** Writes shortcuts through the driver, in a few statements for each transaction. */
public final class CypherShortcutWriter implements ShortcutWriter {

    private static final int KEYS_AT_ONCE = 2000;

    /** Setting a property locks the node, so that no user's value can come between this read and the write. */
    private static final String READ = "UNWIND $rows AS row " + find("n", "row")
            + """
            SET n.%1$s = n.%1$s
            RETURN row AS stepId, properties(n) AS properties,
              [(n)-[r:%2$s]->(t) WHERE r.derived = true AND t.model = $name AND t.loadId = $load AND t.stepId IS :: INTEGER NOT NULL
               | [elementId(r), type(r), t.stepId, properties(r)]] AS edges""".formatted(
                            ShortcutHashes.KEY,
                            Shortcuts.TYPES.stream().sorted().map(Names::quote).collect(Collectors.joining("|")));

    private static final String SET = "UNWIND $rows AS row " + find("n", "row[0]") + "SET n += row[1]";
    private static final String DELETE = "UNWIND $rows AS row MATCH ()-[r]->() WHERE elementId(r) = row DELETE r";
    private static final String CREATE = "UNWIND $rows AS row " + find("a", "row[0]") + find("b", "row[1]")
            + "CREATE (a)-[r:%s]->(b) SET r = row[2]";

    /** Neo4j commits each map's new keys in a transaction of their own, so it pays to show it many in one map. */
    private static final String NAME_KEYS = "UNWIND $rows AS row CREATE (n) SET n = row DELETE n";

    private final Model model;
    private final Set<String> knownKeys = new HashSet<>();

    public CypherShortcutWriter(Model model) {
        this.model = model;
    }

    static String find(String node, String stepId) {
        return "MATCH (%1$s:IfcInstance {model: $name, stepId: %2$s}) USING INDEX %1$s:IfcInstance(model, stepId) WHERE %1$s.loadId = $load\n"
                .formatted(node, stepId);
    }

    @Override
    public ShortcutCounts update(Graph inside, List<Shortcuts> wanted, boolean fresh) {
        List<ShortcutChange<String>> changes =
                fresh ? wanted.stream().map(ShortcutChange::<String>fresh).toList() : changes(inside, wanted);
        List<List<Object>> properties = new ArrayList<>();
        Map<String, List<List<Object>>> created = new TreeMap<>();
        for (ShortcutChange<String> change : changes) {
            if (!change.properties().isEmpty()) {
                properties.add(List.of(change.stepId(), DriverValues.sent(change.properties())));
            }
            change.create()
                    .forEach(edge -> created.computeIfAbsent(edge.type(), any -> new ArrayList<>())
                            .add(List.of(change.stepId(), edge.toStepId(), DriverValues.sent(edge.properties()))));
        }
        run(inside, NAME_KEYS, newKeys(wanted));
        run(inside, SET, properties);
        run(
                inside,
                DELETE,
                changes.stream().flatMap(change -> change.delete().stream()).toList());
        created.forEach((type, rows) -> run(inside, CREATE.formatted(Names.quote(type)), rows));
        return changes.stream().map(ShortcutChange::tally).reduce(ShortcutCounts.NONE, ShortcutCounts::plus);
    }

    private List<ShortcutChange<String>> changes(Graph inside, List<Shortcuts> wanted) {
        Map<Long, Row> stored = new HashMap<>();
        run(inside, READ, wanted.stream().map(Shortcuts::stepId).toList())
                .forEach(row -> stored.put(row.integer("stepId"), row));
        List<ShortcutChange<String>> changes = new ArrayList<>();
        for (Shortcuts each : wanted) {
            Row row = stored.get(each.stepId());
            if (row != null) {
                changes.add(ShortcutChange.between(
                        DriverValues.read(row.get("properties")),
                        row.list("edges").stream()
                                .map(edge -> edge((List<?>) edge))
                                .toList(),
                        each));
            }
        }
        return changes;
    }

    private static ShortcutChange.StoredEdge<String> edge(List<?> found) {
        return new ShortcutChange.StoredEdge<>(
                (String) found.get(0),
                new Shortcuts.Edge((String) found.get(1), (Long) found.get(2), DriverValues.read(found.get(3))));
    }

    private List<Map<String, Boolean>> newKeys(List<Shortcuts> wanted) {
        List<Map<String, Boolean>> maps = new ArrayList<>();
        for (Shortcuts each : wanted) {
            for (String key : each.properties().keySet()) {
                if (knownKeys.add(key)) {
                    if (maps.isEmpty() || maps.get(maps.size() - 1).size() == KEYS_AT_ONCE) {
                        maps.add(new HashMap<>());
                    }
                    maps.get(maps.size() - 1).put(key, true);
                }
            }
        }
        return maps;
    }

    private List<Row> run(Graph inside, String cypher, List<?> rows) {
        return rows.isEmpty()
                ? List.of()
                : inside.write(Statement.of(cypher)
                        .with("rows", rows)
                        .with("name", model.name())
                        .with("load", model.loadId()));
    }
}

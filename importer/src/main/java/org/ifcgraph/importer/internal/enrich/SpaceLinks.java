package org.ifcgraph.importer.internal.enrich;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.instances.shared.shortcut.ShapeRules;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * The shortcuts from one model's elements to other models' spaces. They are in no node's record, since either end may be replaced
 * alone. The catalog says for which imports they were written, so whichever job ends next can tell that they are stale.
 */
public final class SpaceLinks {
    private static final int AT_ONCE = 5000;
    private static final List<String> TYPES = List.of("inSpace", "facesSpace", "opensTo");

    private static final String READ = "MATCH (a)-[r:" + String.join("|", TYPES)
            + "]->(b) WHERE r.derived = true AND a.model = $name AND a.loadId = $load AND b.model <> $name"
            + " AND a.stepId IS :: INTEGER NOT NULL AND b.stepId IS :: INTEGER NOT NULL AND b.loadId IS :: INTEGER NOT NULL AND b.model IS :: STRING NOT NULL"
            + " RETURN elementId(r) AS id, a.stepId AS start, type(r) AS type, b.model AS model, b.loadId AS load, b.stepId AS end, properties(r) AS properties";

    private static final String DELETE = "UNWIND $rows AS row MATCH ()-[r]->() WHERE elementId(r) = row DELETE r";

    private static final String CREATE = """
UNWIND $rows AS row
MATCH (a:IfcInstance {model: $name, stepId: row[0]}) USING INDEX a:IfcInstance(model, stepId) WHERE a.loadId = $load
MATCH (b:IfcInstance {model: row[1], stepId: row[3]}) USING INDEX b:IfcInstance(model, stepId) WHERE b.loadId = row[2]
CREATE (a)-[r:%s]->(b) SET r = row[4]""";

    private static final String MARK =
            "MATCH (m:IfcModel {name: $name, loadId: $load}) SET m." + ShortcutChoice.LINKED + " = $rows[0]";

    private record Ends(long start, String type, String model, long load, long end) {}

    /** How many there are now, and what was left out. */
    public record Linked(long relationships, List<String> warnings) {}

    private final Graph graph;
    private final BoundedTransactions portions;
    private final Model model;

    public SpaceLinks(Graph graph, BoundedTransactions portions, Model model) {
        this.graph = graph;
        this.portions = portions;
        this.model = model;
    }

    /** The names of the models whose links are not those of the imports that the catalog shows now. */
    public static List<String> stale(Graph graph) {
        List<Catalog.Load> linking = Catalog.loads(graph).stream()
                .filter(load -> load.state().equals(Catalog.COMPLETE)
                        && !load.choice().spacesFrom().isEmpty())
                .toList();
        return linking.stream()
                .filter(load -> Catalog.find(graph, load.name())
                        .filter(CatalogEntry::enriched)
                        .filter(model -> !stamp(
                                        model, hosts(graph, load.choice().spacesFrom()))
                                .equals(load.linked()))
                        .isPresent())
                .map(Catalog.Load::name)
                .toList();
    }

    private static List<CatalogEntry> hosts(Graph graph, List<String> names) {
        return names.stream()
                .flatMap(name -> Catalog.find(graph, name).stream())
                .toList();
    }

    private static String stamp(Model model, List<CatalogEntry> hosts) {
        return Stream.concat(Stream.of(model), hosts.stream())
                .map(each -> each.loadId() + "@" + each.importedAt())
                .collect(Collectors.joining(" "));
    }

    /** Leaves the model with just the links to these models' spaces. One that a user has given properties stays, in place of ours. */
    public Linked update(List<String> spacesFrom, ImportListener listener) {
        List<CatalogEntry> hosts = hosts(graph, spacesFrom);
        List<String> warnings = new ArrayList<>();
        spacesFrom.stream()
                .filter(name -> hosts.stream().noneMatch(host -> host.name().equals(name)))
                .forEach(name -> warnings.add("Model '" + model.name() + "' takes its spaces from '" + name
                        + "', which is not in the database. Import that, and they are related again."));
        Map<Ends, Map<String, Object>> wanted = new LinkedHashMap<>();
        for (CatalogEntry host : hosts) {
            RuleLoader.withoutGeometry(model)
                    .or(() -> RuleLoader.withoutGeometry(host))
                    .ifPresentOrElse(warnings::add, () -> warnings.addAll(find(host, wanted, listener)));
        }
        long count = wanted.size();
        mark(null);
        List<String> stale = new ArrayList<>();
        for (Row row : graph.read(statement(READ))) {
            Ends ends = new Ends(
                    row.integer("start"),
                    row.string("type"),
                    row.string("model"),
                    row.integer("load"),
                    row.integer("end"));
            Map<?, ?> properties = (Map<?, ?>) requireNonNull(row.get("properties"));
            if (!Shortcuts.keysOf(ends.type()).containsAll(properties.keySet())
                    || properties.equals(wanted.get(ends))) {
                wanted.remove(ends);
            } else {
                stale.add(row.string("id"));
            }
        }
        write(DELETE, stale);
        for (String type : TYPES) {
            write(
                    CREATE.formatted(type),
                    wanted.entrySet().stream()
                            .filter(link -> link.getKey().type().equals(type))
                            .map(link -> List.of(
                                    link.getKey().start(),
                                    link.getKey().model(),
                                    link.getKey().load(),
                                    link.getKey().end(),
                                    link.getValue()))
                            .toList());
        }
        mark(spacesFrom.isEmpty() ? null : stamp(model, hosts));
        return new Linked(count, warnings);
    }

    private List<String> find(CatalogEntry host, Map<Ends, Map<String, Object>> wanted, ImportListener listener) {
        ShapeRules.Found found = RuleLoader.shapes()
                .across(
                        new StoredSource(graph, model),
                        new StoredSource(graph, host),
                        fraction -> listener.progress(model.name(), ImportListener.Phase.ENRICHING, fraction));
        for (Shortcuts each : found.byStepId().values()) {
            each.edges()
                    .forEach(edge -> wanted.put(
                            new Ends(each.stepId(), edge.type(), host.name(), host.loadId(), edge.toStepId()),
                            ShortcutChange.derived(edge).properties()));
        }
        return found.warnings();
    }

    private void mark(@Nullable String stamp) {
        write(MARK, Collections.singletonList(stamp));
    }

    private <R extends @Nullable Object> void write(String cypher, List<R> rows) {
        for (int from = 0; from < rows.size(); from += AT_ONCE) {
            portions.write(
                    rows.subList(from, Math.min(rows.size(), from + AT_ONCE)),
                    (inside, some) -> inside.write(statement(cypher).with("rows", some)));
        }
    }

    private Statement statement(String cypher) {
        return Statement.of(cypher).with("name", model.name()).with("load", model.loadId());
    }
}

package org.ifcgraph.cypher.shared.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.jspecify.annotations.Nullable;

/** Reads the IfcModel nodes. Only a model whose node is {@link #COMPLETE} exists for our commands and API. */
public final class Catalog {
    public static final long FORMAT_VERSION = 1;

    public static final String LOADING = "loading";
    public static final String COMPLETE = "complete";
    public static final String DROPPING = "dropping";

    /**
     * The property that is true if a model has all its shortcuts, false if it may have only some, and otherwise absent.
     */
    public static final String ENRICHED = "enriched";

    /**
     * The property that marks a model while a job changes its nodes in place. It holds the previous {@code importedAt}.
     * When the mark is removed, a model that was changed gets a new {@code importedAt}.
     */
    public static final String UPDATING = "updatingFrom";

    /** A job without a heartbeat for this long is considered dead. */
    public static final long SILENT_MILLIS = 8000;

    private static final long LOOK_MILLIS = 100;

    private static final Statement LIVING = Statement.of(
            "MATCH (j:IfcImportJob) WHERE j.name IN $names AND timestamp() - j.heartbeat <= $silent RETURN j.name AS name");

    /** Reads every catalog node. All callers share this text, so that Neo4j plans it only once. */
    private static final Statement ALL = Statement.of("MATCH (m:IfcModel) RETURN properties(m) AS m");

    private Catalog() {}

    /**
     * A graph that can read the properties of all IfcModel nodes without Cypher. This matters because the first Cypher
     * statement of a process takes about a second.
     */
    public interface Direct {
        List<Map<?, ?>> catalog();
    }

    /**
     * One import under a name, in any state.
     *
     * @param choice the shortcuts that it may have: it is enriched, or a job has begun to write or remove them
     * @param linked see {@link ShortcutChoice#LINKED}; empty if they never were
     */
    public record Load(String name, long loadId, String state, ShortcutChoice choice, String linked) {}

    public static List<CatalogEntry> complete(Graph graph) {
        return nodes(graph)
                .filter(node -> COMPLETE.equals(node.get("state")))
                .map(CatalogEntry::of)
                .sorted(Comparator.comparing(CatalogEntry::name))
                .toList();
    }

    public static Optional<CatalogEntry> find(Graph graph, String name) {
        return nodes(graph)
                .filter(node -> name.equals(node.get("name")) && COMPLETE.equals(node.get("state")))
                .map(CatalogEntry::of)
                .findFirst();
    }

    public static CatalogEntry require(Graph graph, String name) {
        return find(graph, name).orElseThrow(() -> missing(graph, name));
    }

    public static IfcGraphException missing(Graph graph, String name) {
        List<String> names = loads(graph).stream()
                .filter(load -> load.state().equals(COMPLETE))
                .map(Load::name)
                .sorted()
                .toList();
        String others = names.isEmpty()
                ? "The database holds no models yet."
                : "The database holds: " + String.join(", ", names.subList(0, Math.min(20, names.size())))
                        + (names.size() > 20 ? ", and more." : ".");
        return new IfcGraphException("There is no model named '" + name + "'. " + others);
    }

    /** The loads whose format this release knows. Loads in other formats are ignored. */
    public static List<Load> loads(Graph graph) {
        return nodes(graph)
                .filter(node -> !isNewer(node) && node.get(Names.LOAD_ID) instanceof Long)
                .map(node -> new Load(
                        String.valueOf(node.get("name")),
                        (Long) requireNonNull(node.get(Names.LOAD_ID)),
                        String.valueOf(node.get("state")),
                        ShortcutChoice.of(node),
                        Objects.toString(node.get(ShortcutChoice.LINKED), "")))
                .toList();
    }

    /** Whether a load of this name has edits. It also works where the rest of the catalog node is damaged. */
    public static boolean hasEdits(Graph graph, String name) {
        return nodes(graph).anyMatch(node -> name.equals(node.get("name")) && node.containsKey(CatalogEntry.EDITS));
    }

    /** See {@link Load#choice}. */
    public static ShortcutChoice choice(Graph graph, Model model) {
        return loads(graph).stream()
                .filter(load -> load.name().equals(model.name()) && load.loadId() == model.loadId())
                .map(Load::choice)
                .findFirst()
                .orElse(ShortcutChoice.NONE);
    }

    public static boolean mayHaveShortcuts(Graph graph, Model model) {
        return choice(graph, model).any();
    }

    /** Throws an exception if a newer release has stored anything under this name. */
    public static void requireKnownFormat(Graph graph, String name) {
        nodes(graph).filter(node -> name.equals(node.get("name"))).forEach(Catalog::requireKnownFormat);
    }

    /**
     * Throws an exception if one of these models was replaced or dropped. Neo4j shows readers each commit as it
     * happens, so a model can be deleted during a long read. A model's nodes are only deleted after its catalog node
     * has changed, so a read was consistent if this check passes after it. A commit that changes a model in place also
     * becomes visible gradually. If one may be in progress, this waits for its outcome.
     */
    public static void requireUnchanged(Graph graph, Collection<? extends Model> read) {
        for (long waited = 0; ; waited += LOOK_MILLIS) {
            List<Map<?, ?>> now = nodes(graph)
                    .filter(node -> COMPLETE.equals(node.get("state")))
                    .toList();
            List<String> updating = new ArrayList<>();
            for (Model model : read) {
                Map<?, ?> same = now.stream()
                        .filter(node -> model.name().equals(node.get("name"))
                                && model.importedAt().toString().equals(node.get("importedAt")))
                        .findFirst()
                        .orElseThrow(() -> changed(model.name()));
                if (same.containsKey(UPDATING)) {
                    updating.add(model.name());
                }
            }
            if (updating.isEmpty()) {
                return;
            }
            List<Row> living = graph.read(LIVING.with("names", updating).with("silent", SILENT_MILLIS));
            if (living.isEmpty() && updating.stream().allMatch(name -> isUpdating(graph, name))) {
                return;
            }
            if (waited > SILENT_MILLIS + 2000) {
                throw changed(updating.get(0));
            }
            Indexes.pause(LOOK_MILLIS);
        }
    }

    /** Whether a job has marked the model as {@link #UPDATING}. That job may have died since. */
    public static boolean isUpdating(Graph graph, String name) {
        return nodes(graph).anyMatch(node -> name.equals(node.get("name")) && node.containsKey(UPDATING));
    }

    public static IfcGraphException changed(String model) {
        return new IfcGraphException("Model '" + model
                + "' was replaced or dropped while it was being read, so this result is incomplete. Run it again.");
    }

    static void requireKnownFormat(Map<?, ?> node) {
        if (isNewer(node)) {
            throw newerFormat(String.valueOf(node.get("name")), node.get("formatVersion"));
        }
    }

    public static IfcGraphException newerFormat(String model, @Nullable Object version) {
        return new IfcGraphException("Model '" + model + "' is stored in graph format " + version
                + ", and this ifcgraph knows formats up to " + FORMAT_VERSION + ". Upgrade ifcgraph.");
    }

    private static boolean isNewer(Map<?, ?> node) {
        return node.get("formatVersion") instanceof Long version && version > FORMAT_VERSION;
    }

    /**
     * Every read of a model calls this twice, so it avoids a managed transaction, which takes three round trips instead
     * of one.
     */
    private static List<Row> rows(Graph graph) {
        try {
            return graph.stream(ALL).toList();
        } catch (DatabaseException e) {
            if (!e.isRetryable()) {
                throw e;
            }
            return graph.read(ALL);
        }
    }

    /** The catalog nodes. An IfcModel node without a format version belongs to the user, and is ignored. */
    private static Stream<Map<?, ?>> nodes(Graph graph) {
        return (graph instanceof Direct direct
                        ? direct.catalog().stream()
                        : rows(graph).stream().<Map<?, ?>>map(row -> (Map<?, ?>) requireNonNull(row.get("m"))))
                .filter(node -> node.containsKey("formatVersion"));
    }
}

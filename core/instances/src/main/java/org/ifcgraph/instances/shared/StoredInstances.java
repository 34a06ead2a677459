package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.schema.Entity;

/** The instances of a stored model. */
public final class StoredInstances implements Instances {
    private static final int PAGE = 2000;

    private final Graph graph;
    private final Model model;
    private final NodeReader nodes;
    private final EntityLayouts layouts;
    private final boolean held;

    public StoredInstances(Graph graph, Model model, NodeReader nodes) {
        this(graph, model, nodes, false);
    }

    private StoredInstances(Graph graph, Model model, NodeReader nodes, boolean held) {
        this.held = held;
        this.graph = graph;
        this.model = model;
        this.nodes = nodes;
        this.layouts = EntityLayouts.of(model.schema());
    }

    /** The quickest way that this graph offers: the engine's own cursors, our plugin, or plain Cypher. */
    private static NodeReader reader(Graph graph, Model model) {
        if (graph instanceof NodeReader.Direct direct) {
            return direct.nodes(model);
        }
        CypherNodeReader cypher = new CypherNodeReader(graph, model);
        return PluginNodeReader.isAvailable(graph) ? new PluginNodeReader(cypher) : cypher;
    }

    /** The model, for a reader that follows references to shapes without reading those shapes. A server then does not send them ahead. */
    public static Openable withoutReadAhead(Graph graph, Model model) {
        return new Openable() {
            @Override
            public Model model() {
                return model;
            }

            @Override
            public Instances open() {
                return new StoredInstances(
                        graph,
                        model,
                        graph instanceof NodeReader.Direct direct
                                ? direct.nodes(model)
                                : new CypherNodeReader(graph, model));
            }
        };
    }

    public static Instances open(Graph graph, Model model) {
        return open(new StoredSource(graph, model));
    }

    static Instances open(StoredSource source) {
        Graph graph = source.graph();
        Model model = source.model();
        return new StoredInstances(graph, model, reader(graph, model), source.held());
    }

    @Override
    public Model model() {
        return model;
    }

    NodeReader nodes() {
        return nodes;
    }

    EntityLayouts layouts() {
        return layouts;
    }

    /**
     * Runs a read. If it fails because the model was replaced meanwhile, this reports the replacement instead of a
     * missing node.
     */
    <T> T guarded(Supplier<T> read) {
        try {
            return read.get();
        } catch (DatabaseException e) {
            if (e.code().endsWith(".EntityNotFound")) {
                requireUnchanged();
            }
            throw e;
        }
    }

    private Optional<String> label(String entity) {
        return entity.equals(Names.INSTANCE)
                ? Optional.of(entity)
                : model.schema().entity(entity).map(Entity::name);
    }

    @Override
    public boolean isRemote() {
        return nodes.isRemote();
    }

    @Override
    public Iterable<Instance> of(Collection<String> entities) {
        List<NodeReader.Found> found = find(entities);
        return paged(found.size(), found::subList);
    }

    @Override
    public long[] stepIds(Collection<String> entities) {
        return find(entities).stream().mapToLong(NodeReader.Found::stepId).toArray();
    }

    private List<NodeReader.Found> find(Collection<String> entities) {
        Set<String> labels = new TreeSet<>();
        entities.forEach(entity -> label(entity).ifPresent(labels::add));
        List<NodeReader.Found> found = new ArrayList<>();
        for (String label : labels) {
            boolean covered = model.schema().entity(label).stream()
                    .flatMap(entity -> entity.lineage().stream().skip(1))
                    .anyMatch(labels::contains);
            if (!covered && (label.equals(Names.INSTANCE) || !labels.contains(Names.INSTANCE))) {
                found.addAll(guarded(() -> nodes.withLabel(label)));
            }
        }
        found.sort(Comparator.comparingLong(NodeReader.Found::stepId));
        return found;
    }

    @Override
    public Iterable<Instance> withStepIds(long... stepIds) {
        return paged(stepIds.length, (from, to) -> {
            List<Long> wanted = Arrays.stream(stepIds, from, to).boxed().toList();
            Map<Long, NodeReader.Found> found = new HashMap<>();
            nodes.withStepIds(wanted).forEach(node -> found.put(node.stepId(), node));
            return wanted.stream()
                    .flatMap(stepId -> Stream.ofNullable(found.get(stepId)))
                    .toList();
        });
    }

    @Override
    public Map<String, List<Instance>> withGlobalIds(Collection<String> globalIds) {
        List<String> wanted = globalIds.stream().distinct().toList();
        Map<String, List<Instance>> found = new HashMap<>();
        for (Instance each : paged(
                wanted.size(),
                (from, to) -> nodes.withGlobalIds(wanted.subList(from, to)).stream()
                        .sorted(Comparator.comparingLong(NodeReader.Found::stepId))
                        .toList())) {
            found.computeIfAbsent(String.valueOf(each.text(Names.GLOBAL_ID)), any -> new ArrayList<>(1))
                    .add(each);
        }
        return found;
    }

    /** The instance of a node that the caller has found. */
    public Instance of(NodeReader.Found node) {
        return new InstancePage(this)
                .read(List.of(node)).stream().findFirst().orElseThrow(() -> Catalog.changed(model.name()));
    }

    private Iterable<Instance> paged(int size, BiFunction<Integer, Integer, List<NodeReader.Found>> range) {
        return () -> new Iterator<>() {
            private int next;
            private Iterator<Instance> page = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!page.hasNext() && next < size) {
                    int from = next;
                    next = Math.min(size, from + PAGE);
                    page = new InstancePage(StoredInstances.this)
                            .read(guarded(() -> range.apply(from, next)))
                            .iterator();
                }
                return page.hasNext();
            }

            @Override
            public Instance next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page.next();
            }
        };
    }

    @Override
    public Map<String, Long> counts(String entity) {
        return label(entity).map(label -> guarded(() -> nodes.counts(label))).orElse(Map.of());
    }

    @Override
    public void requireUnchanged() {
        if (!held) {
            Catalog.requireUnchanged(graph, List.of(model));
        }
    }

    @Override
    public void close() {
        nodes.close();
    }
}

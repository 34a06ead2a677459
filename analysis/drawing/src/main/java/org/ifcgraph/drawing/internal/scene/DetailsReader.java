package org.ifcgraph.drawing.internal.scene;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.ObjectSnapshot;
import org.ifcgraph.shared.Futures;

/** Reads what a page tells of its objects. That takes as long as to make their shapes, so it may start on a thread of its own. */
public final class DetailsReader implements AutoCloseable {
    private final List<ModelSource> models;
    private final CompletableFuture<Map<Item, List<String>>> ahead;
    private volatile boolean closed;

    /**
     * Starts to read, if that pays.
     *
     * @param all whether nearly all that can be seen will be asked for
     */
    public DetailsReader(List<ModelSource> models, boolean all) {
        this.models = models;
        this.ahead = all && models.stream().allMatch(Openable::isShareable)
                ? CompletableFuture.supplyAsync(
                        () -> read(DetailsReader::visible), work -> new Thread(work, "ifcgraph-details").start())
                : CompletableFuture.completedFuture(new HashMap<>());
    }

    private static long[] visible(Instances instances) {
        LongStream.Builder stepIds = LongStream.builder();
        for (Instance product : instances.of(List.of("IfcElement", "IfcSpace"))) {
            if (Role.of(product, List.of()) != Role.VOID && product.target("Representation") != null) {
                stepIds.add(product.stepId());
            }
        }
        return stepIds.build().toArray();
    }

    /** The {@link ObjectDetails} of some objects, in their order. */
    public List<List<String>> of(List<Item> objects) {
        Map<Item, List<String>> found = Futures.await(ahead);
        found.putAll(read(instances -> objects.stream()
                .filter(item -> item.model().equals(instances.model().name()) && !found.containsKey(item))
                .mapToLong(Item::stepId)
                .toArray()));
        return objects.stream().map(item -> requireNonNull(found.get(item))).toList();
    }

    private Map<Item, List<String>> read(Function<Instances, long[]> wanted) {
        Map<Item, List<String>> found = new HashMap<>();
        for (ModelSource source : models) {
            String model = source.model().name();
            try (Instances instances = Openable.open(source)) {
                ObjectRules aspects = new ObjectRules(instances);
                for (Instance each : instances.withStepIds(
                        LongStream.of(wanted.apply(instances)).sorted().toArray())) {
                    if (closed) {
                        return found;
                    }
                    found.put(
                            new Item(model, each.stepId()), ObjectDetails.of(model, ObjectSnapshot.of(each, aspects)));
                }
                instances.requireUnchanged();
            }
        }
        return found;
    }

    /** Waits for the thread, so that it reads no database that the caller then closes. */
    @Override
    public void close() {
        closed = true;
        ahead.exceptionally(failure -> Map.of()).join();
    }
}

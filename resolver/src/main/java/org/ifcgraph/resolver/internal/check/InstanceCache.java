package org.ifcgraph.resolver.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.Decoder;

/** Fetches and caches the few instances of a model that a check needs. */
public final class InstanceCache {
    private final Graph graph;
    private final ObjectRules aspects;
    private final Decoder decoder;
    private final Map<Long, CachedInstance> known = new HashMap<>();

    public InstanceCache(Graph graph, Instances instances) {
        this.graph = graph;
        this.aspects = new ObjectRules(instances);
        this.decoder = new Decoder(TypeSystem.of(instances.model().schema()));
    }

    Graph graph() {
        return graph;
    }

    Model model() {
        return aspects.instances().model();
    }

    ObjectRules aspects() {
        return aspects;
    }

    Decoder decoder() {
        return decoder;
    }

    CachedInstance of(Instance instance) {
        return known.computeIfAbsent(instance.stepId(), any -> new CachedInstance(this, instance));
    }

    /** The instance with this id, which must be of that entity. */
    public CachedInstance get(long stepId, String entity) {
        CachedInstance found = fetch(List.of(stepId)).stream().findFirst().orElse(null);
        if (found == null || !found.isA(entity)) {
            throw new IfcGraphException("In model '" + model().name() + "', #" + stepId
                    + (found == null ? " does not exist" : " is an " + found.type()) + ". Give the STEP id of an "
                    + entity + ".");
        }
        return found;
    }

    /** Every instance of an entity, in the order of their ids. None if the schema lacks it. */
    List<CachedInstance> all(String entity) {
        List<CachedInstance> found = new ArrayList<>();
        aspects.instances().of(entity).forEach(instance -> found.add(of(instance)));
        return found;
    }

    /** Those of these instances that exist. */
    List<CachedInstance> fetch(Collection<Long> stepIds) {
        long[] missing = stepIds.stream()
                .filter(stepId -> !known.containsKey(stepId))
                .mapToLong(stepId -> stepId)
                .distinct()
                .toArray();
        aspects.instances().withStepIds(missing).forEach(this::of);
        return stepIds.stream()
                .flatMap(stepId -> Stream.ofNullable(known.get(stepId)))
                .toList();
    }
}

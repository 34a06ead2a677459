package org.ifcgraph.instances.shared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.jspecify.annotations.Nullable;

/**
 * A batch of instances that were returned together, and every instance that has been reached from them. Within a page,
 * each node is represented by exactly one object.
 */
final class InstancePage {
    /**
     * With an embedded database, reading a node again is cheap, so a page need not keep every node of a large shape.
     */
    private static final int LOCAL_LIMIT = 100_000;

    private static final int NODES_IN_STATEMENT = 10_000;

    private static final Comparator<Instance.Reference> BY_PLACE = (one, other) -> {
        for (int depth = 0; depth < Math.max(one.place().size(), other.place().size()); depth++) {
            int order = Long.compare(index(one, depth), index(other, depth));
            if (order != 0) {
                return order;
            }
        }
        return Long.compare(one.target().stepId(), other.target().stepId());
    };

    private final StoredInstances owner;
    private final NodeReader nodes;
    private final Map<Long, StoredInstance> known = new HashMap<>();

    InstancePage(StoredInstances owner) {
        this.owner = owner;
        this.nodes = owner.nodes();
    }

    private static long index(Instance.Reference reference, int depth) {
        return depth < reference.place().size() ? reference.place().get(depth) : Long.MAX_VALUE;
    }

    NodeReader nodes() {
        return nodes;
    }

    boolean modelHas(long stepId) {
        return !owner.guarded(() -> nodes.withStepIds(List.of(stepId))).isEmpty();
    }

    List<Instance> read(List<NodeReader.Found> found) {
        List<StoredInstance> cohort = new ArrayList<>();
        List<Object> handles = found.stream().map(NodeReader.Found::handle).toList();
        for (NodeReader.Read node :
                found.isEmpty() ? List.<NodeReader.Read>of() : owner.guarded(() -> nodes.read(handles))) {
            instance(node, cohort);
        }
        return found.stream()
                .<Instance>flatMap(node -> Stream.ofNullable(known.get(node.stepId())))
                .toList();
    }

    private @Nullable StoredInstance instance(NodeReader.Read node, List<StoredInstance> cohort) {
        if (!(node.properties().get(Names.STEP_ID) instanceof Long stepId)) {
            return null;
        }
        StoredInstance instance = known.get(stepId);
        if (instance == null) {
            EntityLayouts.Layout layout =
                    owner.layouts().of(String.valueOf(node.properties().get(Names.IFC_TYPE)));
            instance = new StoredInstance(this, nodes.isRemote() ? cohort : List.of(), stepId, layout, node);
            known.put(stepId, instance);
            cohort.add(instance);
        }
        return instance;
    }

    /**
     * Follows an attribute from one instance. Over a network, it also does so for all instances that were fetched with
     * it, to save round trips. An attribute is followed backwards only for the instances with the same topmost
     * supertype, because the others are rarely its targets.
     */
    List<Instance.Reference> follow(StoredInstance asking, String attribute, boolean outgoing) {
        if (!nodes.isRemote()) {
            if (known.size() > LOCAL_LIMIT) {
                known.clear();
            }
            List<Instance.Reference> found = fetch(List.of(asking), attribute, outgoing, new ArrayList<>())
                    .get(0);
            if (!outgoing || asking.isA("IfcRelationship")) {
                asking.keep(attribute, outgoing, found);
            }
            return found;
        }
        List<StoredInstance> waiting = asking.cohort().stream()
                .filter(each -> outgoing || asking.hasSameTopSupertypeAs(each))
                .filter(each -> each.kept(attribute, outgoing) == null)
                .toList();
        List<StoredInstance> cohort = new ArrayList<>();
        for (int from = 0; from < waiting.size(); from += NODES_IN_STATEMENT) {
            List<StoredInstance> some = waiting.subList(from, Math.min(waiting.size(), from + NODES_IN_STATEMENT));
            List<List<Instance.Reference>> found = fetch(some, attribute, outgoing, cohort);
            for (int i = 0; i < some.size(); i++) {
                some.get(i).keep(attribute, outgoing, found.get(i));
            }
        }
        return requireNonNull(asking.kept(attribute, outgoing));
    }

    private List<List<Instance.Reference>> fetch(
            List<StoredInstance> from, String attribute, boolean outgoing, List<StoredInstance> cohort) {
        List<Object> handles = new ArrayList<>(from.size());
        List<List<Instance.Reference>> found = new ArrayList<>(from.size());
        boolean several = false;
        for (StoredInstance each : from) {
            handles.add(each.handle());
            found.add(new ArrayList<>(1));
            several |= outgoing && each.holdsSeveral(attribute);
        }
        boolean placed = several;
        for (NodeReader.Step step : owner.guarded(() -> nodes.follow(handles, attribute, outgoing, placed))) {
            StoredInstance other = instance(step.other(), cohort);
            // Skip inverses, shortcuts and users' relationships: their start node has no attribute that matches the
            // type.
            if (other != null && (outgoing || other.holds(attribute))) {
                found.get(step.from()).add(new Instance.Reference(other, step.place()));
            }
        }
        for (List<Instance.Reference> references : found) {
            references.sort(BY_PLACE);
        }
        return found;
    }
}

package org.ifcgraph.instances.shared;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** An instance of a stored model, with the references that have been followed so far. */
final class StoredInstance extends Instance {
    private final InstancePage page;
    private final List<StoredInstance> cohort;
    private final EntityLayouts.Layout layout;
    private final NodeReader.Read node;
    private final Map<String, List<Reference>> outgoing = new HashMap<>(4);
    private final Map<String, List<Reference>> incoming = new HashMap<>(4);

    StoredInstance(
            InstancePage page,
            List<StoredInstance> cohort,
            long stepId,
            EntityLayouts.Layout layout,
            NodeReader.Read node) {
        super(stepId, layout.ifcType(), layout.entity());
        this.page = page;
        this.cohort = cohort;
        this.layout = layout;
        this.node = node;
    }

    /** The instances that were fetched by the same statement, including this one. */
    List<StoredInstance> cohort() {
        return cohort;
    }

    /** The topmost supertype is one such as IfcRoot or IfcRepresentationItem. An unknown entity matches every other. */
    boolean hasSameTopSupertypeAs(StoredInstance other) {
        Entity entity = layout.entity();
        return entity == null || other.isA(entity.lineage().get(entity.lineage().size() - 1));
    }

    Object handle() {
        return node.handle();
    }

    /**
     * Whether this attribute can hold references. That includes one where the file has a reference against the schema,
     * which its stored STEP text shows.
     */
    boolean holds(String attribute) {
        if (layout.references().containsKey(attribute)) {
            return true;
        }
        AttributeCodec codec = layout.codecs().get(attribute);
        return codec != null && node.properties().containsKey(codec.keys().step());
    }

    boolean holdsSeveral(String attribute) {
        AttributeCodec codec = layout.codecs().get(attribute);
        return layout.references().getOrDefault(attribute, true)
                || (codec != null && node.properties().containsKey(codec.keys().step()));
    }

    /** The cached references, or null if they have not been fetched yet. */
    @Nullable
    List<Reference> kept(String attribute, boolean forward) {
        if (!forward) {
            return incoming.get(attribute);
        }
        return holds(attribute) ? outgoing.get(attribute) : List.of();
    }

    void keep(String attribute, boolean forward, List<Reference> references) {
        (forward ? outgoing : incoming).put(attribute, references);
    }

    private List<Reference> follow(String attribute, boolean forward) {
        List<Reference> references = kept(attribute, forward);
        return references != null ? references : page.follow(this, attribute, forward);
    }

    @Override
    public Map<String, Object> properties() {
        return node.properties();
    }

    @Override
    public List<Reference> references(String attribute) {
        return follow(attribute, true);
    }

    @Override
    public List<Instance> referrers(String attribute) {
        List<Reference> references = follow(attribute, false);
        List<Instance> referrers = new ArrayList<>(references.size());
        for (Reference reference : references) {
            if (referrers.isEmpty() || !referrers.get(referrers.size() - 1).equals(reference.target())) {
                referrers.add(reference.target());
            }
        }
        return referrers;
    }

    @Override
    public StepRecord stepRecord() {
        return new StoredRecord(this, layout.codecs().values(), page::modelHas);
    }

    @Override
    public String elementId() {
        return page.nodes().elementId(node.handle());
    }

    @Override
    public long roughSize(String attribute) {
        if (get(attribute) instanceof List<?> values) {
            return values.size();
        }
        return page.nodes().isRemote()
                ? references(attribute).size()
                : page.nodes().degree(node.handle(), attribute);
    }
}

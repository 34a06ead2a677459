package org.ifcgraph.validation.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;
import org.ifcgraph.validation.internal.value.Budget;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** One thread's view of a model for compiled code: its instances as values, and the budget of the running rule. */
public final class Evaluation {
    /** Instances that refer to each other mostly have STEP ids that lie close together. */
    private static final int CACHE_SLOTS = 1 << 12;

    /** Cached instances keep alive all that has been reached from them, so the cache is emptied regularly. */
    private static final long CACHE_BYTES = 8 << 20;

    private static final int BYTES_PER_INSTANCE = 256;

    private final TypeTable types;
    private final Instances instances;
    private final Budget budget;
    private final @Nullable ModelInstance[] cache = new ModelInstance[CACHE_SLOTS];
    private long cachedBytes;

    public Evaluation(TypeTable types, Instances instances, Budget budget) {
        this.types = types;
        this.instances = instances;
        this.budget = budget;
    }

    public TypeTable types() {
        return types;
    }

    public Budget budget() {
        return budget;
    }

    /** The instance as a value. A reference that leads nowhere gives the indeterminate value. */
    public Value valueOf(@Nullable Instance instance) {
        return instance == null ? Value.MISSING : instance(instance);
    }

    public ModelInstance instance(Instance instance) {
        int slot = (int) (instance.stepId() & (CACHE_SLOTS - 1));
        ModelInstance cached = cache[slot];
        if (cached != null && cached.stepId() == instance.stepId()) {
            return cached;
        }
        ModelInstance created = new ModelInstance(this, types.of(instance), instance);
        cache[slot] = created;
        cachedBytes += BYTES_PER_INSTANCE;
        return created;
    }

    void noteRead(StepRecord record) {
        cachedBytes += record.bytes();
    }

    /** Empties the cache if it has grown large. Call it between instances, and not while a rule runs. */
    public void trimCache() {
        if (cachedBytes > CACHE_BYTES) {
            Arrays.fill(cache, null);
            cachedBytes = 0;
        }
    }

    /** All instances of an entity and its subtypes. */
    public Value population(Entity entity) {
        return setOf(instances.of(entity.name()));
    }

    /** The instances of an entity that refer to a value in an attribute. */
    public Value usedIn(Value value, String referrer, String attribute) {
        if (value instanceof ModelInstance target) {
            return setOf(target.instance().referrers(referrer, attribute));
        }
        return value == Value.MISSING ? value : setOf(List.of());
    }

    private Value setOf(Iterable<Instance> found) {
        List<Value> members = new ArrayList<>();
        for (Instance each : found) {
            members.add(instance(each));
        }
        budget.spend(members.size());
        return Value.Aggregate.of(Type.Kind.SET, members);
    }
}

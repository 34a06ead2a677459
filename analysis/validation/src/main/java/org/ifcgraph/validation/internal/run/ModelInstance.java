package org.ifcgraph.validation.internal.run;

import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.validation.internal.value.Aggregates;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** An instance of the model. Each attribute is decoded, derived or looked up when it is first needed, and then kept. */
public final class ModelInstance implements EntityValue {
    private final Evaluation evaluation;
    private final EntityLayout layout;
    private final Instance instance;
    private @Nullable StepRecord stepRecord;
    private @Nullable Value @Nullable [] values;

    ModelInstance(Evaluation evaluation, EntityLayout layout, Instance instance) {
        this.evaluation = evaluation;
        this.layout = layout;
        this.instance = instance;
    }

    public Instance instance() {
        return instance;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    EntityLayout layout() {
        return layout;
    }

    public StepRecord stepRecord() {
        if (stepRecord == null) {
            stepRecord = instance.stepRecord();
            evaluation.noteRead(stepRecord);
        }
        return stepRecord;
    }

    @Override
    public long stepId() {
        return instance.stepId();
    }

    @Override
    public TypeNames types() {
        return layout.names();
    }

    @Override
    public List<String> explicitAttributes() {
        return layout.explicit();
    }

    @Override
    public Value attribute(String key) {
        EntityLayout.Member member = layout.member(key);
        if (member == null) {
            return Value.MISSING;
        }
        if (values == null) {
            values = new Value[layout.slots()];
        }
        Value known = values[member.slot()];
        if (known == null) {
            known = read(member);
            values[member.slot()] = known;
        }
        return known;
    }

    private Value read(EntityLayout.Member member) {
        int slot = member.slot();
        if (member.source() instanceof EntityLayout.Explicit explicit) {
            return slot < stepRecord().size()
                    ? explicit.decoder().decode(stepRecord().get(slot), this, slot)
                    : Value.MISSING;
        }
        if (member.source() instanceof EntityLayout.Derived derived) {
            return evaluation.types().derive(layout, derived.key(), this, evaluation);
        }
        Inverse inverse = ((EntityLayout.Referrers) member.source()).inverse();
        Value referrers = evaluation.usedIn(this, inverse.referrer(), inverse.attribute());
        return inverse.collection() ? referrers : Aggregates.member(referrers, new Value.Int(1));
    }
}

package org.ifcgraph.validation.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.StepRecord;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.validation.Violation;
import org.ifcgraph.validation.internal.compile.Program;
import org.ifcgraph.validation.internal.compile.Rule;
import org.ifcgraph.validation.internal.explain.Sentences;
import org.ifcgraph.validation.internal.run.ModelInstance;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Checks one instance at a time, on one thread. */
final class InstanceCheck implements TypeCheck.Context {
    /** The values that an instance has for a UNIQUE rule, as STEP text. */
    record UniqueKey(Constraints.Unique rule, String values) {}

    record Result(Ref instance, List<Fault> faults, List<UniqueKey> keys) {}

    private final EntityChecks checks;
    private final Schema schema;
    private final RuleRunner runner;
    private final List<Fault> faults = new ArrayList<>();
    private @Nullable ModelInstance current;
    private int position;

    InstanceCheck(EntityChecks checks, Program program, Instances instances) {
        this.checks = checks;
        this.schema = program.schema();
        this.runner = new RuleRunner(program, instances);
    }

    /** Gives null if the instance has no fault and no UNIQUE rule. */
    @Nullable
    Result check(Instance instance) {
        faults.clear();
        Entity entity = instance.entity();
        if (entity == null) {
            addAttributeFault("unknown entity", schema.edition() + " has no entity " + instance.ifcType() + ".");
            return new Result(Refs.of(instance), List.copyOf(faults), List.of());
        }
        runner.evaluation().trimCache();
        ModelInstance self = runner.evaluation().instance(instance);
        current = self;
        EntityChecks.OfEntity plan = checks.of(entity);
        checkAttributes(entity, plan.attributes(), self.stepRecord());
        for (EntityChecks.InverseCheck inverse : plan.inverses()) {
            checkInverse(instance, inverse);
        }
        for (Rule rule : plan.rules()) {
            add(runner.run(rule, self, "the instance"));
        }
        return faults.isEmpty() && plan.uniques().isEmpty()
                ? null
                : new Result(Refs.of(instance), List.copyOf(faults), uniqueKeys(plan.uniques(), self.stepRecord()));
    }

    private void checkAttributes(Entity entity, List<EntityChecks.AttributeCheck> attributes, StepRecord values) {
        if (entity.isAbstract()) {
            addAttributeFault(
                    "abstract entity", entity.name() + " is abstract, so only its subtypes may have instances.");
        }
        if (values.size() != attributes.size()) {
            addAttributeFault(
                    "number of attributes",
                    "The instance has " + values.size() + " attributes, but " + entity.name() + " has "
                            + attributes.size() + " in " + schema.edition() + ".");
        }
        for (position = 0; position < Math.min(values.size(), attributes.size()); position++) {
            EntityChecks.AttributeCheck check = attributes.get(position);
            String problem = problem(check, values.get(position));
            if (problem != null) {
                addAttributeFault(check.rule(), check.attribute().name() + " " + problem + ".");
            }
        }
    }

    private @Nullable String problem(EntityChecks.AttributeCheck check, StepValue value) {
        if (check.attribute().derived()) {
            return value == StepValue.Absent.DERIVED
                    ? null
                    : "is " + TypeCheck.shown(value) + ", but this entity derives it, so it must be written as *";
        }
        if (value == StepValue.Absent.DERIVED) {
            return "is written as *, but this entity does not derive it";
        }
        if (value == StepValue.Absent.UNSET) {
            return check.attribute().optional() ? null : "is not set, but is mandatory";
        }
        return check.type().problem(value, this);
    }

    @Override
    public @Nullable Instance target(long stepId) {
        return requireNonNull(current).stepRecord().target(position, stepId);
    }

    @Override
    public void applyRules(TypeCheck.Defined type, StepValue value) {
        ModelInstance owner = requireNonNull(current);
        Value self = runner.evaluation().types().decoderOf(type.name()).decode(value, owner, position);
        String attribute = requireNonNull(owner.instance().entity())
                .attributes()
                .get(position)
                .name();
        for (Rule rule : type.rules()) {
            Fault fault = runner.run(rule, self, attribute);
            // In a long list, one fault for each rule is enough.
            if (fault != null
                    && faults.stream()
                            .noneMatch(other -> other.rule().equals(rule.name())
                                    && other.message().startsWith(attribute))) {
                faults.add(fault);
            }
        }
    }

    private void checkInverse(Instance instance, EntityChecks.InverseCheck check) {
        Inverse inverse = check.inverse();
        List<Instance> referrers = instance.referrers(inverse.referrer(), inverse.attribute());
        if (referrers.size() < check.least() || referrers.size() > check.most()) {
            String found = referrers.isEmpty()
                    ? "No " + inverse.referrer() + " refers"
                    : Refs.listed(referrers) + (referrers.size() == 1 ? " refers" : " refer");
            faults.add(new Fault(
                    Violation.Kind.INVERSE,
                    inverse.owner() + "." + inverse.name(),
                    found + " to this instance in " + inverse.attribute() + ", but "
                            + Sentences.range(check.least(), check.most()) + " must."));
        }
    }

    /** An instance with an unset value takes no part in that rule, because a comparison with it is UNKNOWN. */
    private static List<UniqueKey> uniqueKeys(List<EntityChecks.UniqueCheck> uniques, StepRecord values) {
        List<UniqueKey> keys = new ArrayList<>(uniques.size());
        for (EntityChecks.UniqueCheck unique : uniques) {
            List<StepValue> own = unique.positions().stream()
                    .map(at -> at >= 0 && at < values.size() ? values.get(at) : StepValue.Absent.UNSET)
                    .toList();
            if (own.stream().noneMatch(StepValue.Absent.class::isInstance)) {
                keys.add(new UniqueKey(
                        unique.rule(), own.stream().map(StepText::of).collect(Collectors.joining(", "))));
            }
        }
        return keys;
    }

    private void addAttributeFault(String rule, String message) {
        faults.add(new Fault(Violation.Kind.ATTRIBUTE, rule, message));
    }

    private void add(@Nullable Fault fault) {
        if (fault != null) {
            faults.add(fault);
        }
    }
}

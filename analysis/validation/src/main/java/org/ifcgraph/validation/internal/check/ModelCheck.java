package org.ifcgraph.validation.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.ParallelMapper;
import org.ifcgraph.instances.shared.ReaderWarning;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.validation.Violation;
import org.ifcgraph.validation.internal.compile.Rule;
import org.ifcgraph.validation.internal.value.Value;
import org.ifcgraph.validation.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** Applies all checks to one model. The instances are checked on all cores. */
public final class ModelCheck {
    /** Checking an instance takes microseconds, so a thread takes many at a time. */
    private static final int BATCH = 2000;

    private static final int BYTES_PER_RESULT = 400;

    private final String model;
    private final List<Violation> violations = new ArrayList<>();
    private final IdentityHashMap<Constraints.Unique, Map<String, Long>> firstWithValues = new IdentityHashMap<>();

    private ModelCheck(String model) {
        this.model = model;
    }

    public static List<Violation> run(ModelSource source, Edition edition, DoubleConsumer progress) {
        ModelCheck check = new ModelCheck(source.model().name());
        try (Instances instances = Openable.open(source)) {
            check.text(instances);
            check.instances(source, instances, edition, progress);
            RuleRunner runner = new RuleRunner(edition.program(), instances);
            for (Rule rule : edition.program().globalRules()) {
                Optional.ofNullable(runner.run(rule, Value.MISSING, ""))
                        .ifPresent(fault -> check.add(Optional.empty(), fault));
            }
            List<Violation> result = check.withProducts(instances);
            instances.requireUnchanged();
            return result;
        }
    }

    private void text(Instances instances) {
        for (ReaderWarning warning : instances.readerWarnings()) {
            TextCheck.syntax(warning)
                    .ifPresent(
                            fault -> add(instances.withStepId(warning.stepId()).map(Refs::of), fault));
        }
        TextCheck.header(instances.model().header()).forEach(fault -> add(Optional.empty(), fault));
    }

    private void instances(ModelSource source, Instances instances, Edition edition, DoubleConsumer progress) {
        EntityChecks checks = new EntityChecks(edition);
        ParallelMapper.Work<InstanceCheck.Result> work = new ParallelMapper.Work<>() {
            @Override
            public Function<Instance, InstanceCheck.@Nullable Result> on(Instances own) {
                return new InstanceCheck(checks, edition.program(), own)::check;
            }

            @Override
            public long bytes(InstanceCheck.Result result) {
                return BYTES_PER_RESULT;
            }

            @Override
            public int batchSize(boolean remote) {
                return BATCH;
            }
        };
        long[] all = instances.stepIds(List.of(Names.INSTANCE));
        try (ParallelMapper<InstanceCheck.Result> results =
                new ParallelMapper<>(source, instances, all, work, progress)) {
            results.forEachRemaining(result -> {
                result.faults().forEach(fault -> add(Optional.of(result.instance()), fault));
                result.keys().forEach(key -> checkUnique(result.instance(), key));
            });
        }
    }

    private void checkUnique(Ref instance, InstanceCheck.UniqueKey key) {
        Constraints.Unique rule = key.rule();
        Long first = firstWithValues
                .computeIfAbsent(rule, any -> new HashMap<>())
                .putIfAbsent(key.values(), instance.stepId());
        if (first != null) {
            add(
                    Optional.of(instance),
                    new Fault(
                            Violation.Kind.UNIQUE,
                            rule.entity() + "." + rule.label(),
                            "Instance #" + first + " has the same " + String.join(" and ", rule.attributes()) + ", "
                                    + ValueText.shortened(key.values()) + ", which must be unique."));
        }
    }

    private void add(Optional<Ref> instance, Fault fault) {
        violations.add(new Violation(model, instance, fault.kind(), fault.rule(), fault.message(), Optional.empty()));
    }

    private List<Violation> withProducts(Instances instances) {
        long[] stepIds = violations.stream()
                .flatMap(each -> each.instance().stream())
                .mapToLong(Ref::stepId)
                .distinct()
                .toArray();
        ProductSearch search = new ProductSearch(instances.model().schema());
        Map<Long, Ref> products = new HashMap<>();
        for (Instance instance : instances.withStepIds(stepIds)) {
            search.userOf(instance).ifPresent(product -> products.put(instance.stepId(), product));
        }
        return violations.stream()
                .map(each -> each.instance()
                        .map(ref -> products.get(ref.stepId()))
                        .map(product -> usedBy(each, product))
                        .orElse(each))
                .toList();
    }

    private static Violation usedBy(Violation violation, Ref product) {
        String user = product.ifcType() + " #" + product.stepId()
                + product.name()
                        .map(name -> " '" + ValueText.shortened(name) + "'")
                        .orElse("");
        return new Violation(
                violation.model(),
                violation.instance(),
                violation.kind(),
                violation.rule(),
                violation.message() + " It is used by " + user + ".",
                Optional.of(product));
    }
}

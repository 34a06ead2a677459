package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.render.LoadFilter;
import org.ifcgraph.resolver.internal.render.RootLookup;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.run.RootValues;
import org.ifcgraph.resolver.internal.text.PathParser;

/** The objects that one constraint applies to. Each chain is run once for all objects of the same entity. */
final class ConstrainedObjects {
    private record Key(long chain, String entity) {}

    private record Answers(String attribute, Map<Long, RootValues> byRoot) {}

    private final InstanceCache model;
    private final Map<String, List<Long>> byEntity;
    private final Map<Key, Answers> answers = new HashMap<>();

    ConstrainedObjects(InstanceCache model, List<CachedInstance> objects) {
        this.model = model;
        this.byEntity = objects.stream()
                .collect(Collectors.groupingBy(
                        CachedInstance::type, Collectors.mapping(CachedInstance::stepId, Collectors.toList())));
    }

    /** The values of a stored chain for one of the objects. A property or quantity is replaced by its values. */
    List<Amount> follow(CachedInstance chain, AmountReader reading) {
        CachedInstance object = reading.object();
        Answers all = answers.computeIfAbsent(new Key(chain.stepId(), object.type()), key -> run(chain, key.entity()));
        RootValues answer = all.byRoot().get(object.stepId());
        List<Amount> amounts = new ArrayList<>();
        for (RootValues.Found found : answer == null ? List.<RootValues.Found>of() : answer.found()) {
            CachedInstance holder =
                    model.fetch(holder(found).toList()).stream().findFirst().orElse(null);
            if (holder == null) {
                amounts.addAll(reading.given(found.value(), Optional.empty()));
            } else if (found.value() instanceof Value.Instance) {
                amounts.addAll(reading.held(holder).orElse(List.of(new Amount(found.value(), ""))));
            } else {
                amounts.addAll(reading.found(found.value(), holder, all.attribute()));
            }
        }
        return amounts;
    }

    private static Stream<Long> holder(RootValues.Found found) {
        return found.value() instanceof Value.Instance instance
                ? Stream.of(instance.stepId())
                : Stream.of(found.owner()).filter(owner -> owner >= 0);
    }

    private Answers run(CachedInstance chain, String entity) {
        BoundPath program = new BoundPath(
                PathParser.parse(StoredChains.read(chain).toString()),
                model.model().schema());
        RootLookup roots = new RootLookup.Ids(
                new LoadFilter.Known(List.of(model.model())), requireNonNull(byEntity.get(entity)), List.of());
        List<RootValues> found = program.details(model.graph(), model.model(), entity, roots);
        model.fetch(found.stream()
                .flatMap(answer -> answer.found().stream())
                .flatMap(ConstrainedObjects::holder)
                .toList());
        return new Answers(
                program.path().lastAttribute(),
                found.stream()
                        .collect(Collectors.toMap(
                                answer -> answer.root().stepId(), answer -> answer, (one, same) -> one)));
    }
}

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
import org.ifcgraph.resolver.internal.render.Start;
import org.ifcgraph.resolver.internal.run.Answer;
import org.ifcgraph.resolver.internal.run.Program;
import org.ifcgraph.resolver.internal.text.PathParser;

/** The objects of one constraint. Each chain is run once for all of them that are of one entity. */
final class Subjects {
    private record Key(long chain, String entity) {}

    private final StoredModel model;
    private final Units units;
    private final Map<String, List<Long>> byEntity;
    private final Map<Key, Map<Long, Answer>> answers = new HashMap<>();

    Subjects(StoredModel model, Units units, List<Stored> objects) {
        this.model = model;
        this.units = units;
        this.byEntity = objects.stream()
                .collect(Collectors.groupingBy(Stored::type, Collectors.mapping(Stored::stepId, Collectors.toList())));
    }

    /** What a stored chain gives for one of the objects. A property or quantity stands for what it holds. */
    List<Amount> follow(Stored chain, Stored object) {
        Answer answer = answers.computeIfAbsent(new Key(chain.stepId(), object.type()), key -> run(chain, key.entity()))
                .get(object.stepId());
        List<Amount> amounts = new ArrayList<>();
        for (Answer.Found found : answer == null ? List.<Answer.Found>of() : answer.found()) {
            Optional<Stored> holder =
                    model.fetch(holder(found).toList()).stream().findFirst();
            if (found.value() instanceof Value.Instance && holder.isPresent()) {
                amounts.addAll(held(holder.get()).orElse(List.of(new Amount(found.value(), ""))));
            } else {
                amounts.addAll(units.amounts(found.value(), holder.flatMap(Subjects::unitOf)));
            }
        }
        return amounts;
    }

    /** What a property, a quantity or a measure with a unit holds. */
    Optional<List<Amount>> held(Stored instance) {
        return (instance.isA("IfcMeasureWithUnit") ? Optional.of(instance.values("ValueComponent")) : instance.held())
                .map(values -> units.amounts(values, unitOf(instance)));
    }

    private static Optional<Stored> unitOf(Stored holder) {
        return holder.isA("IfcMeasureWithUnit")
                ? holder.one("UnitComponent")
                : holder.held().flatMap(any -> holder.one("Unit"));
    }

    private static Stream<Long> holder(Answer.Found found) {
        return found.value() instanceof Value.Instance instance
                ? Stream.of(instance.stepId())
                : Stream.of(found.owner()).filter(owner -> owner >= 0);
    }

    private Map<Long, Answer> run(Stored chain, String entity) {
        Program program = new Program(
                PathParser.parse(StoredChains.read(chain).toString()),
                model.model().schema());
        Start roots = new Start.Ids(List.of(model.model().name()), requireNonNull(byEntity.get(entity)), List.of());
        List<Answer> found = program.details(model.graph(), model.model(), entity, roots);
        model.fetch(found.stream()
                .flatMap(answer -> answer.found().stream())
                .flatMap(Subjects::holder)
                .toList());
        return found.stream()
                .collect(Collectors.toMap(answer -> answer.root().stepId(), answer -> answer, (one, same) -> one));
    }
}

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
import org.ifcgraph.resolver.internal.render.Loads;
import org.ifcgraph.resolver.internal.render.Start;
import org.ifcgraph.resolver.internal.run.Answer;
import org.ifcgraph.resolver.internal.run.Program;
import org.ifcgraph.resolver.internal.text.PathParser;

/** The objects of one constraint. Each chain is run once for all of them that are of one entity. */
final class Subjects {
    private record Key(long chain, String entity) {}

    private record Answers(String attribute, Map<Long, Answer> byRoot) {}

    private final StoredModel model;
    private final Map<String, List<Long>> byEntity;
    private final Map<Key, Answers> answers = new HashMap<>();

    Subjects(StoredModel model, List<Stored> objects) {
        this.model = model;
        this.byEntity = objects.stream()
                .collect(Collectors.groupingBy(Stored::type, Collectors.mapping(Stored::stepId, Collectors.toList())));
    }

    /** What a stored chain gives for one of the objects. A property or quantity stands for what it holds. */
    List<Amount> follow(Stored chain, Amounts reading) {
        Stored object = reading.object();
        Answers all = answers.computeIfAbsent(new Key(chain.stepId(), object.type()), key -> run(chain, key.entity()));
        Answer answer = all.byRoot().get(object.stepId());
        List<Amount> amounts = new ArrayList<>();
        for (Answer.Found found : answer == null ? List.<Answer.Found>of() : answer.found()) {
            Stored holder =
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

    private static Stream<Long> holder(Answer.Found found) {
        return found.value() instanceof Value.Instance instance
                ? Stream.of(instance.stepId())
                : Stream.of(found.owner()).filter(owner -> owner >= 0);
    }

    private Answers run(Stored chain, String entity) {
        Program program = new Program(
                PathParser.parse(StoredChains.read(chain).toString()),
                model.model().schema());
        Start roots =
                new Start.Ids(new Loads.Known(List.of(model.model())), requireNonNull(byEntity.get(entity)), List.of());
        List<Answer> found = program.details(model.graph(), model.model(), entity, roots);
        model.fetch(found.stream()
                .flatMap(answer -> answer.found().stream())
                .flatMap(Subjects::holder)
                .toList());
        return new Answers(
                program.path().lastAttribute(),
                found.stream()
                        .collect(Collectors.toMap(
                                answer -> answer.root().stepId(), answer -> answer, (one, same) -> one)));
    }
}

package org.ifcgraph.clash.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.clash.Clashes;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.proximity.Effort;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.spatial.shared.SpaceFinder;

/** Runs a clash test: reads the elements, finds the pairs whose boxes meet, tests those, and locates and groups the clashes. */
public final class ClashSearch {
    /** Making the shapes takes about this share of the time. */
    private static final double READING_SHARE = 0.5;

    /** All that a test found, and what it compared. */
    public record Outcome(
            List<ModelSource> models,
            Scope scope,
            Thresholds limits,
            List<Element> elements,
            List<Clash> clashes,
            List<Clashes.NotChecked> notChecked,
            List<String> warnings) {}

    private record Pair(Element a, Element b) {}

    private final List<ModelSource> models;
    private final Federation federation;
    private final List<Element> elements = new ArrayList<>();
    private final List<Clashes.NotChecked> notChecked = new ArrayList<>();

    private ClashSearch(List<ModelSource> models) {
        this.models = models;
        this.federation = new Federation(models);
    }

    public static Outcome run(List<ModelSource> models, Scope scope, Thresholds limits, DoubleConsumer progress) {
        ClashSearch search = new ClashSearch(models);
        search.read(scope, progress);
        List<Hit> hits = search.test(search.candidates(scope, limits), limits, progress);
        return new Outcome(
                models,
                scope,
                limits,
                List.copyOf(search.elements),
                search.clashes(hits),
                List.copyOf(search.notChecked),
                search.warnings(scope, limits));
    }

    private void read(Scope scope, DoubleConsumer progress) {
        for (int i = 0; i < models.size(); i++) {
            int position = i;
            ModelSource model = models.get(i);
            IfcShapes shapes = IfcShapes.of(model)
                    .inCoordinatesOf(federation.reference(model))
                    .withProgress(fraction -> progress.accept(READING_SHARE * (position + fraction) / models.size()));
            elements.addAll(ElementReader.read(i, model, shapes, scope, notChecked));
        }
    }

    /** Where both elements fit both sides, the earlier one is on side a. */
    private List<Pair> candidates(Scope scope, Thresholds limits) {
        List<Integer> positions = IntStream.range(0, elements.size()).boxed().toList();
        BoundingVolumeHierarchy<Integer> index =
                new BoundingVolumeHierarchy<>(positions, i -> elements.get(i).bounds());
        List<Pair> pairs = new ArrayList<>();
        for (int i : positions) {
            Element first = elements.get(i);
            for (int k : index.near(first.bounds(), Math.max(limits.clearance(), limits.tolerance()))) {
                Element second = elements.get(k);
                if (k > i && mayClash(first.bounds(), second.bounds(), limits)) {
                    if (scope.compares(first, second)) {
                        pairs.add(new Pair(first, second));
                    } else if (scope.compares(second, first)) {
                        pairs.add(new Pair(second, first));
                    }
                }
            }
        }
        return pairs;
    }

    /** Most neighbours only touch. Their boxes show that, so they need no body. */
    private static boolean mayClash(Bounds a, Bounds b, Thresholds limits) {
        return limits.clearance() > 0
                || a.meets(b, -limits.tolerance())
                || a.centre().distance(b.centre()) <= 2 * limits.tolerance();
    }

    private List<Hit> test(List<Pair> pairs, Thresholds limits, DoubleConsumer progress) {
        Set<Pair> tooComplex = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        AtomicReferenceArray<Hit> hits = new AtomicReferenceArray<>(pairs.size());
        // Each thread takes the next pair, because one pair can cost as much as thousands of others.
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(thread -> {
                    for (int i = next.getAndIncrement(); i < pairs.size(); i = next.getAndIncrement()) {
                        int position = i;
                        Pair pair = pairs.get(i);
                        try {
                            Hit.of(pair.a(), pair.b(), limits).ifPresent(hit -> hits.set(position, hit));
                        } catch (Effort.Exceeded e) {
                            tooComplex.add(pair);
                        }
                        progress.accept(READING_SHARE + (1 - READING_SHARE) * i / pairs.size());
                    }
                });
        pairs.stream()
                .filter(tooComplex::contains)
                .forEach(pair -> notChecked.add(new Clashes.NotChecked(
                        List.of(pair.a().side(), pair.b().side()), "they have too many faces close to each other")));
        return IntStream.range(0, pairs.size())
                .mapToObj(hits::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private List<Clash> clashes(List<Hit> hits) {
        if (hits.isEmpty()) {
            return List.of();
        }
        Surroundings around = Surroundings.read(models, hits);
        SpaceFinder spaces = new SpaceFinder(models, federation);
        List<Clash> clashes = new ArrayList<>();
        int number = 0;
        for (List<Hit> group : Grouping.of(hits, around)) {
            number++;
            for (Hit hit : group) {
                clashes.add(new Clash(
                        hit.kind(),
                        hit.a().side(),
                        hit.b().side(),
                        Figures.length(hit.depth()),
                        Figures.volume(hit.volume()),
                        Figures.length(hit.distance()),
                        Figures.point(hit.point()),
                        around.storey(hit.a()).or(() -> around.storey(hit.b())),
                        spaces.at(hit.point()).map(space -> space.ref().label()),
                        number,
                        hit.hole(),
                        Optional.empty()));
            }
        }
        return clashes;
    }

    private List<String> warnings(Scope scope, Thresholds limits) {
        List<String> warnings = new ArrayList<>(federation.warning().stream().toList());
        Map<String, Bounds> boxes = new LinkedHashMap<>();
        elements.forEach(element -> boxes.computeIfAbsent(element.side().model(), any -> new Bounds())
                .add(element.bounds()));
        for (ModelSource model : models) {
            if (!boxes.containsKey(model.model().name())
                    && (scope.sideA().isEmpty() || scope.sideB().isEmpty())) {
                warnings.add("Model '" + model.model().name() + "' has no element with a shape.");
            }
        }
        if (!scope.within() && boxes.size() == 1) {
            warnings.add(
                    "All the selected elements belong to one model, so no pair was compared. Add --within to compare them with each other.");
        }
        boxes.forEach((name, box) -> {
            Bounds others = new Bounds();
            List<Bounds> rest = boxes.entrySet().stream()
                    .filter(other -> !other.getKey().equals(name))
                    .map(Map.Entry::getValue)
                    .toList();
            rest.forEach(others::add);
            if (!rest.isEmpty() && rest.stream().noneMatch(other -> other.meets(box, limits.clearance()))) {
                warnings.add("Model '" + name + "' does not overlap any other model. It lies from " + box.describe()
                        + ", and the others lie from " + others.describe()
                        + ". Check that the models use the same coordinates.");
            }
        });
        return warnings;
    }
}

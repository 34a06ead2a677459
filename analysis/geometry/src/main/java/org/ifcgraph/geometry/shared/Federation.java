package org.ifcgraph.geometry.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.shared.vector.Transform;

/**
 * Brings several models into common coordinates. A model is moved into the coordinates of the first model that is georeferenced to the
 * same system. A model with no {@link Georeference} stays in its own coordinates.
 */
public final class Federation {
    private record Located(ModelSource model, Georeference place) {}

    private final List<Located> located = new ArrayList<>();

    public Federation(List<ModelSource> models) {
        for (ModelSource model : models.size() > 1 ? models : List.<ModelSource>of()) {
            Georeference.of(model)
                    .filter(Georeference::isUsable)
                    .ifPresent(place -> located.add(new Located(model, place)));
        }
    }

    private Optional<Located> find(ModelSource model) {
        return located.stream().filter(each -> each.model().equals(model)).findFirst();
    }

    private Located firstInSystemOf(Located own) {
        return located.stream()
                .filter(each -> each.place().hasSystemOf(own.place()))
                .findFirst()
                .orElse(own);
    }

    /** The model whose coordinates this one takes. It may be the model itself. */
    public ModelSource reference(ModelSource model) {
        return find(model).map(this::firstInSystemOf).map(Located::model).orElse(model);
    }

    /** Converts a model's coordinates to those of its {@link #reference}. */
    public Transform transform(ModelSource model) {
        return find(model)
                .map(own -> {
                    Transform from = own.place().toMap();
                    Transform to = firstInSystemOf(own).place().toMap();
                    return from.equals(to) ? Transform.IDENTITY : to.from(from);
                })
                .orElse(Transform.IDENTITY);
    }

    /** A warning if the models are georeferenced to different systems, between which nothing is converted. */
    public Optional<String> warning() {
        List<String> systems = located.stream()
                .filter(each -> firstInSystemOf(each).equals(each))
                .map(each -> "'" + each.model().model().name() + "' uses '"
                        + each.place().system() + "'")
                .toList();
        return systems.size() < 2
                ? Optional.empty()
                : Optional.of("The models use different coordinate reference systems: " + String.join(", ", systems)
                        + ". ifcgraph does not convert between systems, so the models may be misaligned.");
    }
}

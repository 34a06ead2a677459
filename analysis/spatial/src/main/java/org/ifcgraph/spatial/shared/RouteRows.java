package org.ifcgraph.spatial.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.Via;
import org.jspecify.annotations.Nullable;

/** Routes as the rows that the command and the tool give. */
public final class RouteRows {
    public static final List<String> STEPS = List.of("step", "stepId", "GlobalId", "Name", "via", "through", "metres");
    public static final List<String> ESCAPES =
            List.of("stepId", "GlobalId", "Name", "exit", "exitGlobalId", "exitName", "metres", "problem");
    public static final String ONLY_AN_AID = "These distances are an aid, and no proof that the building meets a code.";

    private RouteRows() {}

    public static List<List<@Nullable Object>> of(Route route) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Route.Step step : route.steps()) {
            Ref space = step.space();
            rows.add(Arrays.asList(
                    rows.size() + 1L,
                    space.stepId(),
                    space.globalId().orElse(null),
                    space.name().orElse(null),
                    step.via().map(Via::name).orElse(null),
                    step.through().map(Ref::stepId).orElse(null),
                    step.metres()));
        }
        return rows;
    }

    public static List<@Nullable Object> of(Escape escape) {
        Ref space = escape.space();
        OptionalDouble metres = escape.route().metres();
        return Arrays.asList(
                space.stepId(),
                space.globalId().orElse(null),
                space.name().orElse(null),
                escape.exit().map(Ref::stepId).orElse(null),
                escape.exit().flatMap(Ref::globalId).orElse(null),
                escape.exit().flatMap(Ref::name).orElse(null),
                metres.isPresent() ? Double.valueOf(metres.getAsDouble()) : null,
                escape.route().problem().orElse(null));
    }

    /** The model that is meant where none is named: the only one, or the only one with spaces. */
    public static ModelSource onlyModel(Graph graph, String option) {
        List<ModelSource> all = graph.models().stream()
                .map(model -> ModelSource.of(graph, model.name()))
                .toList();
        List<ModelSource> roomy = all.size() == 1
                ? all
                : all.stream().filter(RouteRows::hasSpaces).toList();
        if (roomy.size() == 1) {
            return roomy.get(0);
        }
        throw new IfcGraphException(
                roomy.isEmpty()
                        ? "No model in the database has spaces, so there is no route. Import one that has."
                        : "Several models have spaces: "
                                + Refs.listed(roomy.stream()
                                        .map(source -> source.model().name())
                                        .toList()) + ". Name one with " + option + ".");
    }

    public static boolean hasSpaces(ModelSource source) {
        try (Instances instances = Openable.open(source)) {
            return instances.stepIds(List.of("IfcSpace")).length > 0;
        }
    }
}

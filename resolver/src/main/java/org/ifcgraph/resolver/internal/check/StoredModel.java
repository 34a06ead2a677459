package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.Decoder;

/** The few instances of a model that a check looks at, fetched a level at a time and kept. */
public final class StoredModel {
    /** What a constraint is made of. An instance is fetched with all that it leads to along these. */
    private static final Set<String> PARTS = Set.of(
            "RelatingConstraint",
            "BenchmarkValues",
            "DataValue",
            "ReferencePath",
            "InnerReference",
            "AppliedValue",
            "Components",
            "Rows",
            "Columns",
            "Unit",
            "UnitComponent",
            "ConversionFactor",
            "Elements",
            "UnitsInContext",
            "Units");

    private static final String RETURN = """
             AND n.model = $model AND n.loadId = $load
            RETURN properties(n) AS properties, elementId(n) AS elementId, COLLECT {
              MATCH (n)-[r]->(t) WHERE type(r) IN $followed AND r.inverse IS NULL AND t.model = $model
              RETURN [type(r), t.stepId] ORDER BY r.position
            } AS references""";

    private static final List<String> FOLLOWED = Stream.concat(
                    PARTS.stream(), Stream.of("RelatedObjects", "RelatedResourceObjects", "RelatedProperties"))
            .sorted()
            .toList();

    private final Graph graph;
    private final Model model;
    private final Decoder decoder;
    private final Map<Long, Stored> known = new HashMap<>();

    public StoredModel(Graph graph, Model model) {
        this.graph = graph;
        this.model = model;
        this.decoder = new Decoder(TypeSystem.of(model.schema()));
    }

    Graph graph() {
        return graph;
    }

    Model model() {
        return model;
    }

    Decoder decoder() {
        return decoder;
    }

    /** The instance with this id, which must be of that entity. */
    public Stored get(long stepId, String entity) {
        Stored found = fetch(List.of(stepId)).stream().findFirst().orElse(null);
        if (found == null || !found.isA(entity)) {
            throw new IfcGraphException("In model '" + model.name() + "', #" + stepId
                    + (found == null ? " does not exist" : " is an " + found.type()) + ". Give the STEP id of an "
                    + entity + ".");
        }
        return found;
    }

    /** Every instance of an entity, in the order of their ids. None if the schema lacks it. */
    List<Stored> all(String entity) {
        if (model.schema().entity(entity).isEmpty()) {
            return List.of();
        }
        List<Stored> found = load(Statement.of("MATCH (n:" + Names.quote(entity) + ") WHERE true" + RETURN));
        fetchParts(found);
        return found.stream().sorted(Comparator.comparingLong(Stored::stepId)).toList();
    }

    /** Those of these instances that exist. */
    List<Stored> fetch(Collection<Long> stepIds) {
        fetchParts(loadMissing(stepIds));
        return stepIds.stream()
                .flatMap(stepId -> Stream.ofNullable(known.get(stepId)))
                .toList();
    }

    /** A chain or formula that is deeper than any that can be evaluated is fetched only as far as it is read. */
    private void fetchParts(List<Stored> instances) {
        List<Stored> level = instances;
        for (int depth = 0; !level.isEmpty() && depth < 2 * IfcReference.MAX_LINKS; depth++) {
            level = loadMissing(level.stream()
                    .flatMap(each -> PARTS.stream().flatMap(part -> each.ids(part).stream()))
                    .toList());
        }
    }

    private List<Stored> loadMissing(Collection<Long> stepIds) {
        List<Long> missing = stepIds.stream()
                .filter(stepId -> !known.containsKey(stepId))
                .distinct()
                .toList();
        return missing.isEmpty()
                ? List.of()
                : load(Statement.of(
                                "MATCH (n:IfcInstance) USING INDEX n:IfcInstance(model, stepId) WHERE n.stepId IN $ids"
                                        + RETURN)
                        .with("ids", missing));
    }

    private List<Stored> load(Statement statement) {
        List<Stored> found = new ArrayList<>();
        for (Row row : graph.read(statement
                .with("model", model.name())
                .with("load", model.loadId())
                .with("followed", FOLLOWED))) {
            Map<String, List<Long>> references = new HashMap<>();
            for (Object reference : row.list("references")) {
                List<?> pair = (List<?>) reference;
                references
                        .computeIfAbsent((String) pair.get(0), any -> new ArrayList<>())
                        .add((Long) pair.get(1));
            }
            Stored instance = new Stored(
                    this, (Map<?, ?>) requireNonNull(row.get("properties")), row.string("elementId"), references);
            known.put(instance.stepId(), instance);
            found.add(instance);
        }
        return found;
    }
}

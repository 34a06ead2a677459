package org.ifcgraph.objects;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.objects.internal.select.ByEntity;
import org.ifcgraph.objects.internal.select.ReturnedInstances;
import org.jspecify.annotations.Nullable;

/**
 * A choice of instances, as {@code --of} takes it. Immutable. It has one of three forms:
 *
 * <ul>
 *   <li>Entity names, such as {@code IfcPipeSegment,IfcDuctSegment}. Each includes its subtypes, and may also be a select. In
 *       IFC2X3, a name such as {@code IfcSpaceHeater} selects by the type object, as IDS does.
 *   <li>A Cypher statement that only reads, and returns nodes or the columns {@code model} and {@code stepId}.
 *   <li>A named query, such as {@code @unclassified-elements}.
 * </ul>
 *
 * <pre>{@code
 * Selected pipes = Selection.parse("IfcPipeSegment,IfcPipeFitting").select(List.of(ModelSource.of(graph, "heating")));
 * pipes.whyEmpty().ifPresent(System.err::println);
 * long[] stepIds = pipes.stepIds("heating");
 * }</pre>
 */
public final class Selection {
    /** No Cypher statement is a single word, a list of words, or starts with "Ifc". */
    private static final Pattern ENTITY_NAMES = Pattern.compile("(?is)ifc.*|[^\\s(]*|\\w+\\s*,[\\w\\s,]*");

    private final String text;
    private final @Nullable ByEntity entities;
    private final @Nullable NamedQuery named;
    private final Map<String, @Nullable Object> parameters;

    private Selection(
            String text,
            @Nullable ByEntity entities,
            @Nullable NamedQuery named,
            Map<String, @Nullable Object> parameters) {
        this.text = text;
        this.entities = entities;
        this.named = named;
        this.parameters = parameters;
    }

    /**
     * Reads a selection. Entity names and Cypher are checked later, against the models.
     *
     * @throws IfcGraphException if the text is blank, or there is no named query of that name
     */
    public static Selection parse(String text) {
        String stripped = text.strip();
        if (stripped.startsWith("@")) {
            return new Selection(stripped, null, NamedQuery.named(stripped.substring(1)), Map.of());
        }
        if (!ENTITY_NAMES.matcher(stripped).matches()) {
            return new Selection(stripped, null, null, Map.of());
        }
        List<String> names = Arrays.stream(stripped.split("[,\\s]+"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new IfcGraphException("The selection is empty. Give entity names such as IfcWall,IfcSlab, a Cypher"
                    + " statement that returns nodes, or a named query such as @unclassified-elements.");
        }
        return new Selection(stripped, new ByEntity(names, true), null, Map.of());
    }

    /**
     * The same selection, with values for the parameters of its statement or named query. Where it is applied to one model,
     * {@code $model} is that model's name unless it is given here.
     *
     * @throws IfcGraphException if there are values, and the selection is a list of entities
     */
    public Selection withParameters(Map<String, ?> values) {
        if (entities != null && !values.isEmpty()) {
            throw new IfcGraphException("The selection '" + text
                    + "' takes no parameters. Only a Cypher statement or a named query has them.");
        }
        return new Selection(text, entities, named, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    }

    /**
     * The same selection for work on bodies: a general name, such as IfcElement, no longer selects openings. A name such as
     * IfcOpeningElement still does, and so does a statement that returns them.
     */
    public Selection withoutOpenings() {
        return entities == null ? this : new Selection(text, new ByEntity(entities.names(), false), null, parameters);
    }

    /** The entity names, as they were typed. Empty for a statement or a named query. */
    public List<String> entities() {
        return entities == null ? List.of() : entities.names();
    }

    /** The statement, if the user wrote one. A server can check it before it is run. */
    public Optional<Statement> statement() {
        return entities == null && named == null ? Optional.of(new Statement(text, parameters)) : Optional.empty();
    }

    /** Whether it runs Cypher, so that a file must be imported first. Entity names work on a file as it is. */
    public boolean needsDatabase() {
        return entities == null;
    }

    /** Whether its Cypher uses the shortcuts from shapes, which an import writes only on request. */
    public boolean needsShapes() {
        return named != null ? named.needsShapes() : entities == null && Shortcuts.namesShapes(text);
    }

    /**
     * Finds the instances in some models, which must have different names.
     *
     * @throws IfcGraphException if an entity is unknown, if the statement fails or writes, or if it {@linkplain
     *     #needsDatabase() needs a database} and a model is a file
     */
    public Selected select(List<? extends ModelSource> sources) {
        if (sources.isEmpty()) {
            return new Selected(Map.of(), List.of(), "There is no model to select from. Import one first.");
        }
        List<Model> models = sources.stream().map(ModelSource::model).toList();
        if (entities != null) {
            entities.requireKnown(models);
            Map<String, long[]> stepIds = new HashMap<>();
            for (ModelSource source : sources) {
                try (Instances instances = Openable.open(source)) {
                    stepIds.put(source.model().name(), entities.stepIds(instances));
                    instances.requireUnchanged();
                }
            }
            return new Selected(
                    stepIds, List.of(), models.stream().map(entities::whyNone).collect(Collectors.joining(" ")));
        }
        List<Graph> graphs = sources.stream().map(this::graphOf).toList();
        return query(graphs.get(0), models);
    }

    private Graph graphOf(ModelSource source) {
        if (source instanceof StoredSource stored) {
            return stored.graph();
        }
        throw new IfcGraphException("This selection runs Cypher, which needs a database, and '"
                + source.model().name() + "' is a file. Import it first, or select by entity names.");
    }

    private Selected query(Graph graph, List<Model> models) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(parameters);
        if (models.size() == 1) {
            values.putIfAbsent("model", models.get(0).name());
        }
        List<String> warnings = named != null ? named.warningsFor(models) : Shortcuts.missingFor(text, models);
        ReturnedInstances found = new ReturnedInstances(
                models.stream().collect(Collectors.toMap(Model::name, Model::loadId, (a, b) -> a)));
        try (Rows rows = graph.stream(named != null ? named.bind(values) : new Statement(text, values))) {
            rows.forEach(found::add);
        } catch (DatabaseException e) {
            if (e.code().equals(Failures.READ_ONLY)) {
                throw new IfcGraphException("This statement writes, and a selection may only read.", e);
            }
            throw e;
        }
        Catalog.requireUnchanged(graph, models);
        String advice = named == null || found.hadRows()
                ? ""
                : named.adviceIfEmpty().map(sentence -> " " + sentence).orElse("");
        return new Selected(
                found.byModel(),
                warnings,
                (named == null ? "The statement " : "The query " + text + " ") + found.whyNone() + advice);
    }

    /** The text that it was read from. */
    @Override
    public String toString() {
        return text;
    }
}

package org.ifcgraph.mcp.internal.tool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.instances.shared.shortcut.StoredShapes;
import org.ifcgraph.objects.Association;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.IfcObjects;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.shortcut.ShortcutKeys;

/** Implements the tool {@code object}. */
final class ObjectTool {
    private record Found(Model model, IfcObject object) {}

    private static final Map<String, String> INVERSES =
            Map.of("inSpace", "contents", "facesSpace", "facedBy", "opensTo", "openings");

    private ObjectTool() {}

    static void run(ReadTransaction transaction, Arguments arguments, Answer answer) {
        String id = arguments.required("id").strip();
        List<Found> found = new ArrayList<>();
        for (Model model : arguments.models(transaction.graph())) {
            IfcObjects objects = IfcObjects.of(transaction.graph(), model.name());
            Arguments.stepId(id)
                    .map(stepId -> objects.withStepId(stepId).stream().toList())
                    .orElseGet(() -> objects.withGlobalId(id))
                    .forEach(object -> found.add(new Found(model, object)));
        }
        if (found.isEmpty()) {
            throw new IfcGraphException(
                    "No object has the GlobalId or STEP id '" + id + "'. To find one by its name, use query:"
                            + " MATCH (o:IfcRoot) WHERE o.Name CONTAINS $name RETURN o.model, o.stepId, o.ifcType, o.Name");
        }
        answer.addAll(
                found,
                each -> row(each.model().name(), each.object())
                        .withAll(shape(
                                transaction.graph(),
                                each.model(),
                                each.object().ref().stepId())));
    }

    /**
     * The object's shortcuts from shapes, under their own names. Relationships that end at a space are listed under an
     * inverse name.
     */
    private static Fields shape(Graph graph, Model model, long stepId) {
        Fields fields = new Fields();
        StoredShapes.figures(graph, model, stepId).forEach(fields::with);
        Map<String, List<Fields>> byName = new LinkedHashMap<>();
        for (StoredShapes.Link link : StoredShapes.links(graph, model, stepId)) {
            Fields other = new Fields()
                    .with("model", Optional.of(link.model()).filter(name -> !name.equals(model.name())))
                    .with("stepId", link.stepId())
                    .with("ifcType", link.ifcType())
                    .with("Name", link.name());
            link.properties().forEach(other::with);
            if (Boolean.TRUE.equals(link.properties().get("vertical"))) {
                other.with("side", link.outgoing() ? "above" : "below");
            }
            byName.computeIfAbsent(
                            link.outgoing() ? link.type() : INVERSES.getOrDefault(link.type(), link.type()),
                            any -> new ArrayList<>())
                    .add(other);
        }
        byName.forEach(fields::with);
        return fields;
    }

    private static Fields row(String model, IfcObject object) {
        return new Fields()
                .with("model", model)
                .withAll(Fields.of(object.ref()))
                .with("type", object.type().map(Fields::of))
                .with("predefinedType", object.predefinedType())
                .with("container", object.container().map(Fields::of))
                .with("storey", object.storey().map(Fields::of))
                .with("origin", object.origin().map(at -> List.of(at.x(), at.y(), at.z())))
                .with(
                        "materials",
                        object.materials().stream()
                                .map(each -> new Fields()
                                        .with("Name", each.material().label())
                                        .with("position", each.position())
                                        .with("thickness", each.thickness()))
                                .toList())
                .with("classifications", associations(object.classifications()))
                .with("documents", associations(object.documents()))
                .with("libraries", associations(object.libraries()))
                .with("attributes", attributes(object))
                .with("properties", properties(object));
    }

    private static List<Fields> associations(List<Association> all) {
        return all.stream()
                .map(each -> new Fields()
                        .with("identification", each.identification())
                        .with("Name", each.target().name())
                        .with("source", each.source()))
                .toList();
    }

    private static Fields attributes(IfcObject object) {
        Fields attributes = new Fields();
        object.attributes()
                .forEach((name, values) -> attributes.withValues(
                        name, values.stream().map(ObjectTool::value).toList()));
        return attributes;
    }

    private static Fields properties(IfcObject object) {
        Map<String, List<Object>> byKey = new LinkedHashMap<>();
        for (Property property : object.properties()) {
            property.values()
                    .forEach(datum -> byKey.computeIfAbsent(
                                    ShortcutKeys.written(property, datum.role(), false), any -> new ArrayList<>())
                            .add(value(datum)));
        }
        Fields properties = new Fields();
        byKey.forEach(properties::withValues);
        return properties;
    }

    private static Object value(Datum stored) {
        Datum datum = stored.inSi();
        Object value = datum.value() instanceof Ref target ? Fields.of(target) : datum.value();
        return datum.unit()
                .<Object>map(unit -> new Fields().with("value", value).with("unit", unit.symbol()))
                .orElse(value);
    }
}

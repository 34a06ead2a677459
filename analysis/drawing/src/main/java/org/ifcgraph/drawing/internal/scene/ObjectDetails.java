package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.report.shared.Numbers;

/** What an object has, as names and values in turn. The first four are its entity, name, GlobalId and model. */
final class ObjectDetails {
    /** A longer value is cut short. */
    private static final int CHARACTERS = 500;

    private final List<String> texts = new ArrayList<>();

    private ObjectDetails() {}

    static List<String> of(String model, IfcObject object) {
        ObjectDetails details = new ObjectDetails();
        Ref ref = object.ref();
        details.texts.addAll(List.of(
                "Entity",
                ref.ifcType(),
                "Name",
                ref.name().orElse(""),
                "GlobalId",
                ref.globalId().orElse(""),
                "Model",
                model));
        details.add("STEP id", "#" + ref.stepId());
        details.add("Type", object.type().stream().map(Ref::label));
        details.add("Storey", object.storey().stream().map(Ref::label));
        details.add(
                "Container",
                object.container().filter(any -> !object.container().equals(object.storey())).stream()
                        .map(Ref::label));
        object.attributes().forEach((name, values) -> {
            if (!name.equals("Name") && !name.equals("GlobalId")) {
                details.add(name, values.stream().map(ObjectDetails::text));
            }
        });
        details.add(
                "Materials",
                object.materials().stream()
                        .map(material -> material.material().label())
                        .distinct());
        details.add(
                "Classifications",
                object.classifications().stream()
                        .map(each -> each.identification().orElseGet(each.target()::label)));
        details.add(
                "Documents",
                object.documents().stream().map(each -> each.target().label()));
        object.properties().forEach(property -> {
            List<Datum> values = property.values();
            if (values.size() == 1) {
                details.add(property.key(), text(values.get(0)));
            } else {
                details.add(property.key(), values.stream().map(ObjectDetails::text));
            }
        });
        return details.texts;
    }

    private void add(String name, Stream<String> values) {
        add(name, values.collect(Collectors.joining(", ")));
    }

    private void add(String name, String value) {
        if (!value.isEmpty()) {
            texts.add(name);
            texts.add(value.length() > CHARACTERS ? value.substring(0, CHARACTERS) + "…" : value);
        }
    }

    private static String text(Datum datum) {
        Object value = datum.value();
        String plain = value instanceof Double real
                ? Numbers.rounded(real)
                : value instanceof Ref ref ? ref.label() : value.toString();
        return datum.unit()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> plain + " " + symbol)
                .orElse(plain);
    }
}

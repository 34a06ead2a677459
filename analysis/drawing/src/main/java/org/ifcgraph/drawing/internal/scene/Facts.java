package org.ifcgraph.drawing.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;

/** What an object has, as names and values in turn. The first four are its entity, name, GlobalId and model. */
final class Facts {
    private static final MathContext DIGITS = new MathContext(7);
    private static final int CHARACTERS = 500;

    private final List<String> texts = new ArrayList<>();

    private Facts() {}

    static List<String> of(String model, IfcObject object) {
        Facts facts = new Facts();
        Ref ref = object.ref();
        facts.texts.addAll(List.of(
                "Entity",
                ref.ifcType(),
                "Name",
                ref.name().orElse(""),
                "GlobalId",
                ref.globalId().orElse(""),
                "Model",
                model));
        facts.add("STEP id", "#" + ref.stepId());
        facts.add("Type", object.type().stream().map(Ref::label));
        facts.add("Storey", object.storey().stream().map(Ref::label));
        facts.add(
                "Container",
                object.container().filter(any -> !object.container().equals(object.storey())).stream()
                        .map(Ref::label));
        object.attributes().forEach((name, values) -> {
            if (!name.equals("Name") && !name.equals("GlobalId")) {
                facts.add(name, values.stream().map(Facts::text));
            }
        });
        facts.add(
                "Materials",
                object.materials().stream()
                        .map(material -> material.material().label())
                        .distinct());
        facts.add(
                "Classifications",
                object.classifications().stream()
                        .map(each -> each.identification().orElseGet(each.target()::label)));
        facts.add(
                "Documents",
                object.documents().stream().map(each -> each.target().label()));
        object.properties().forEach(property -> {
            List<Datum> values = property.values();
            if (values.size() == 1) {
                facts.add(property.key(), text(values.get(0)));
            } else {
                facts.add(property.key(), values.stream().map(Facts::text));
            }
        });
        return facts.texts;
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
        String plain =
                value instanceof Double real && Double.isFinite(real) && Math.abs(real) < 1e15 && Math.abs(real) > 1e-9
                        ? BigDecimal.valueOf(real)
                                .round(Math.abs(real) < 1e4 ? DIGITS : MathContext.DECIMAL64)
                                .stripTrailingZeros()
                                .toPlainString()
                        : value instanceof Ref ref ? ref.label() : value.toString();
        return datum.unit()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> plain + " " + symbol)
                .orElse(plain);
    }
}

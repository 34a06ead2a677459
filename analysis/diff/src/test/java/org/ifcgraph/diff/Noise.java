package org.ifcgraph.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.ifcgraph.diff.Draft.Line;
import org.ifcgraph.diff.Draft.Typed;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Type;

/** Rewrites a model in every way that is no change. */
record Noise(Draft draft, Random random) {
    private static final Pattern REAL = Pattern.compile("[-+]?\\d+\\.\\d*([Ee][-+]?\\d+)?");
    private static final Pattern PLAIN_TEXT = Pattern.compile("'[A-Za-z][^\\\\]*'");
    private static final List<String> COPIED = List.of(
            "IfcGeometricRepresentationItem",
            "IfcTopologicalRepresentationItem",
            "IfcShapeRepresentation",
            "IfcRepresentationMap",
            "IfcProductDefinitionShape",
            "IfcLocalPlacement",
            "IfcProfileDef",
            "IfcProperty",
            "IfcPropertySetDefinition",
            "IfcMaterialLayerSet",
            "IfcClassificationReference");

    void all() {
        moveProperties();
        share();
        unshare();
        ownerHistory();
        respell(changeUnit());
    }

    /** From some types to their objects. Read backwards, a comparison sees them go the other way. */
    private void moveProperties() {
        Ownership owners = new Ownership(draft);
        for (Line type : draft.of("IfcTypeObject")) {
            for (Line set : draft.targets(type.get("HasPropertySets"))) {
                List<Line> objects = owners.occurrences(type);
                List<Line> members = draft.targets(set.get("HasProperties"));
                boolean allUsed = members.stream()
                        .allMatch(member -> objects.stream().anyMatch(object -> !owners.hides(object, set, member)));
                long namesakes = draft.targets(type.get("HasPropertySets")).stream()
                        .filter(other -> other.get("Name").equals(set.get("Name")))
                        .count();
                if (members.isEmpty() || !allUsed || namesakes > 1 || random.nextBoolean()) {
                    continue;
                }
                for (Line object : objects) {
                    Line own = draft.copy(set);
                    own.set(
                            "HasProperties",
                            members.stream()
                                    .filter(member -> !owners.hides(object, set, member))
                                    .map(Line::id)
                                    .toList());
                    draft.add("IfcRelDefinesByProperties", "''", "$", "$", "$", List.of(object.id()), own.id());
                }
                type.set(
                        "HasPropertySets",
                        draft.targets(type.get("HasPropertySets")).stream()
                                .map(Line::id)
                                .filter(id -> id != set.id())
                                .toList());
            }
        }
    }

    private static boolean mayBeCopied(Line line) {
        return COPIED.stream().anyMatch(line::isA);
    }

    private void share() {
        Map<List<Object>, Long> firsts = new HashMap<>();
        Map<Long, Long> shared = new HashMap<>();
        for (Line line : draft.all()) {
            if (mayBeCopied(line) && !line.isA("IfcProperty") && random.nextBoolean()) {
                shared.put(
                        line.id(),
                        firsts.computeIfAbsent(List.of(line.entity(), List.copyOf(line.values())), any -> line.id()));
            }
        }
        draft.all()
                .forEach(line ->
                        line.values().replaceAll(value -> Draft.replaced(value, id -> shared.getOrDefault(id, id))));
    }

    private void unshare() {
        UnaryOperator<Long> copy = id -> draft.targets(id).stream()
                .filter(target -> mayBeCopied(target) && random.nextInt(4) == 0)
                .map(target -> draft.copy(target).id())
                .findFirst()
                .orElse(id);
        draft.all().forEach(line -> line.values().replaceAll(value -> Draft.replaced(value, copy)));
    }

    private void ownerHistory() {
        Line history = draft.add("IfcOwnerHistory");
        history.set("CreationDate", String.valueOf(random.nextInt(1_000_000)));
        for (Line line : draft.of("IfcRoot")) {
            line.set("OwnerHistory", history.id());
            if (!line.isObject()) {
                line.set("GlobalId", Draft.globalId(random));
            }
        }
    }

    /** Gives what lengths are to be multiplied by. */
    private double changeUnit() {
        Line assignment = draft.targets(draft.of("IfcProject").get(0).get("UnitsInContext"))
                .get(0);
        List<Line> units = new ArrayList<>(draft.targets(assignment.get("Units")));
        Line length = units.stream()
                .filter(unit -> unit.get("UnitType").equals(".LENGTHUNIT."))
                .findFirst()
                .orElseThrow();
        double metres = length.get("Prefix").equals(".MILLI.") ? 0.001 : 1;
        for (Line factor : draft.targets(length.get("ConversionFactor"))) {
            metres = Double.parseDouble((String) ((Typed) factor.get("ValueComponent")).value());
        }
        double target = List.of(1.0, 0.001, 0.3048).get(random.nextInt(3));
        Line unit = draft.add("IfcSIUnit", "*", ".LENGTHUNIT.", target == 0.001 ? ".MILLI." : "$", ".METRE.");
        if (target == 0.3048) {
            Line factor = draft.add("IfcMeasureWithUnit", new Typed("IFCLENGTHMEASURE", "0.3048"), unit.id());
            unit = draft.add("IfcConversionBasedUnit", "$", ".LENGTHUNIT.", "'FOOT'", factor.id());
        }
        units.set(units.indexOf(length), unit);
        assignment.set("Units", units.stream().map(Line::id).toList());
        return metres / target;
    }

    private void respell(double lengths) {
        for (Line line : draft.all()) {
            boolean ownUnit = line.get("Unit") instanceof Long;
            for (int i = 0; i < line.values().size() && !line.isA("IfcMeasureWithUnit"); i++) {
                Type type = line.entity().attributes().get(i).type();
                line.values().set(i, respelled(line.values().get(i), type, ownUnit ? 1 : lengths, 1));
            }
        }
    }

    private Object respelled(Object value, Type type, double lengths, double factor) {
        if (value instanceof Typed typed) {
            return new Typed(typed.type(), respelled(typed.value(), new Type.Named(typed.type()), lengths, factor));
        }
        if (type instanceof Type.Named named
                && draft.schema.declaration(named) instanceof Declaration.Defined defined) {
            return respelled(
                    value, defined.underlying(), lengths, defined.name().equals("IfcLengthMeasure") ? lengths : factor);
        }
        if (value instanceof List<?> members && type instanceof Type.Aggregate list) {
            List<Object> all = new ArrayList<>();
            members.forEach(member -> all.add(respelled(member, list.member(), lengths, factor)));
            if (list.kind() == Type.Kind.SET) {
                Collections.shuffle(all, random);
            }
            return all;
        }
        if (value instanceof String text
                && type == Type.Simple.REAL
                && (REAL.matcher(text).matches() || text.matches("-?\\d+"))) {
            double real = Double.parseDouble(text) * factor;
            // Enough to cross the borders that hashing rounds at, in some of many numbers.
            real += Math.min(Math.abs(real), 1) * (random.nextDouble() - 0.5) * 2e-8;
            return String.format(Locale.ROOT, "%.16E", real);
        }
        if (value instanceof String text && PLAIN_TEXT.matcher(text).matches() && random.nextBoolean()) {
            return "'\\X2\\%04X\\X0\\%s".formatted((int) text.charAt(1), text.substring(2));
        }
        return value;
    }
}

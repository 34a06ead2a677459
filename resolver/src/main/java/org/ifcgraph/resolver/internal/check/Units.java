package org.ifcgraph.resolver.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.schema.Declaration;
import org.jspecify.annotations.Nullable;

/** Converts values that have a unit of their own into the units that the project assigns. */
final class Units {
    private static final int MAX_DEPTH = 16;
    private static final double CELSIUS_ZERO = 273.15;
    private static final List<String> PREFIXES = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "CENTI", "DECI", "DECA", "HECTO", "KILO", "MEGA", "GIGA",
            "TERA", "PETA", "EXA");
    private static final int[] POWERS = {-18, -15, -12, -9, -6, -3, -2, -1, 1, 2, 3, 6, 9, 12, 15, 18};

    /** A value in this unit is {@code value * factor + offset} in its base: SI if that is empty, else one of its own. */
    private record Scale(double factor, double offset, String base) {
        static final Scale SI = new Scale(1, 0, "");
    }

    private final StoredModel model;
    private final Set<String> kinds;
    private @Nullable Map<String, Stored> assigned;

    Units(StoredModel model) {
        this.model = model;
        this.kinds = Stream.of("IfcUnitEnum", "IfcDerivedUnitEnum")
                .flatMap(name -> model.model().schema().declaration(name).stream())
                .flatMap(type ->
                        type instanceof Declaration.Enumeration units ? units.literals().stream() : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** A value in {@code unit}, or in the project's unit already if there is none. A list gives its members. */
    List<Amount> amounts(Value value, Optional<Stored> unit) {
        if (value instanceof Value.Aggregate list) {
            return list.members().stream()
                    .flatMap(member -> amounts(member, unit).stream())
                    .toList();
        }
        if (unit.isEmpty() || !(value.bare() instanceof Number number)) {
            return List.of(new Amount(value, kindOf(value)));
        }
        String kind = kindOf(unit.get());
        Stored target = assigned().get(kind);
        Scale from = scale(unit.get(), 0);
        Scale to = target == null ? Scale.SI : scale(target, 0);
        if (from.equals(to)) {
            return List.of(new Amount(value, kind));
        }
        if (!from.base().equals(to.base())) {
            throw new IfcGraphException(unit.get() + " cannot be converted to the project's unit.");
        }
        double converted = (number.doubleValue() * from.factor() + from.offset() - to.offset()) / to.factor();
        // The last digits are noise from the factors, and would only confuse the reader.
        double rounded = Double.isFinite(converted)
                ? new BigDecimal(converted).round(new MathContext(14)).doubleValue()
                : converted;
        return List.of(new Amount(new Value.Real(value.type(), rounded), kind));
    }

    List<Amount> amounts(List<Value> values, Optional<Stored> unit) {
        return values.stream().flatMap(value -> amounts(value, unit).stream()).toList();
    }

    /** The measure types are named after the unit types: IfcPositiveLengthMeasure is in a LENGTHUNIT. */
    private String kindOf(Value value) {
        String kind = value.type()
                        .replaceAll("^Ifc(Positive|NonNegative)?|Measure$", "")
                        .toUpperCase(Locale.ROOT) + "UNIT";
        return kinds.contains(kind) ? kind : "";
    }

    private static String kindOf(Stored unit) {
        return unit.isA("IfcMonetaryUnit")
                ? "MONETARYUNIT"
                : unit.text("UnitType")
                        .filter(kind -> !kind.equals("USERDEFINED"))
                        .orElse("");
    }

    /** A project's units come before those of any library in the file. */
    private Map<String, Stored> assigned() {
        if (assigned == null) {
            Map<String, Stored> found = new HashMap<>();
            Stream.of("IfcProject", "IfcProjectLibrary")
                    .flatMap(entity -> model.all(entity).stream())
                    .flatMap(context -> model.fetch(context.ids("UnitsInContext")).stream())
                    .flatMap(assignment -> model.fetch(assignment.ids("Units")).stream())
                    .forEach(unit -> found.putIfAbsent(kindOf(unit), unit));
            found.remove("");
            assigned = found;
        }
        return assigned;
    }

    private static Scale scale(Stored unit, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IfcGraphException(unit + " is defined in terms of itself.");
        }
        if (unit.isA("IfcSIUnit")) {
            String name = unit.text("Name").orElse("");
            int power = unit.text("Prefix")
                    .map(PREFIXES::indexOf)
                    .filter(index -> index >= 0)
                    .map(index -> POWERS[index])
                    .orElse(0);
            // A prefix belongs to the metre, not to its square or cube, and the SI unit of mass is the kilogram.
            power = power * (name.startsWith("SQUARE") ? 2 : name.startsWith("CUBIC") ? 3 : 1)
                    - (name.equals("GRAM") ? 3 : 0);
            return new Scale(Math.pow(10, power), name.equals("DEGREE_CELSIUS") ? CELSIUS_ZERO : 0, "");
        }
        if (unit.isA("IfcConversionBasedUnit")) {
            Stored measure = unit.one("ConversionFactor").orElseThrow(() -> incomplete(unit));
            Scale base = scale(measure.one("UnitComponent").orElseThrow(() -> incomplete(unit)), depth + 1);
            double given = measure.number("ValueComponent").orElseThrow(() -> incomplete(unit));
            // Files give degrees Fahrenheit as 1.8 or as its reciprocal, and only the latter is kelvin per degree.
            boolean inverted = unit.isA("IfcConversionBasedUnitWithOffset") && given == 1.8;
            double factor = (inverted ? 1 / given : given) * base.factor();
            return new Scale(
                    factor, base.offset() - unit.number("ConversionOffset").orElse(0.0) * factor, base.base());
        }
        if (unit.isA("IfcDerivedUnit")) {
            double factor = 1;
            StringBuilder base = new StringBuilder();
            for (Stored element : unit.all("Elements")) {
                Scale part = scale(element.one("Unit").orElseThrow(() -> incomplete(unit)), depth + 1);
                factor *= Math.pow(part.factor(), element.number("Exponent").orElseThrow(() -> incomplete(unit)));
                base.append(part.base());
            }
            return new Scale(factor, 0, base.toString());
        }
        return new Scale(1, 0, unit.text("Currency").or(() -> unit.text("Name")).orElseGet(unit::toString));
    }

    private static IfcGraphException incomplete(Stored unit) {
        return new IfcGraphException(unit + " lacks part of its definition.");
    }
}

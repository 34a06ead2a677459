package org.ifcgraph.objects.shared.unit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Reads a unit's definition. */
public final class Scales {
    private static final int MAX_DEPTH = 16;
    private static final double CELSIUS_ZERO = 273.15;

    private static final List<String> PREFIXES =
            List.of("ATTO FEMTO PICO NANO MICRO MILLI CENTI DECI DECA HECTO KILO MEGA GIGA TERA PETA EXA".split(" "));
    private static final List<String> PREFIX_SYMBOLS = List.of("a f p n µ m c d da h k M G T P E".split(" "));
    private static final int[] POWERS = {-18, -15, -12, -9, -6, -3, -2, -1, 1, 2, 3, 6, 9, 12, 15, 18};

    private static final Map<String, String> SYMBOLS = Measures.table("""
            AMPERE A, BECQUEREL Bq, CANDELA cd, COULOMB C, CUBIC_METRE m, DEGREE_CELSIUS °C, FARAD F, GRAM g, GRAY Gy, HENRY H,
            HERTZ Hz, JOULE J, KELVIN K, LUMEN lm, LUX lx, METRE m, MOLE mol, NEWTON N, OHM Ω, PASCAL Pa, RADIAN rad, SECOND s,
            SIEMENS S, SIEVERT Sv, SQUARE_METRE m, STERADIAN sr, TESLA T, VOLT V, WATT W, WEBER Wb""");

    private Scales() {}

    /**
     * The scale of a unit. If its definition is incomplete or cyclic, the unit is its own base, and cannot be converted
     * to any other.
     */
    public static Scale of(Instance unit) {
        return read(unit, 1, 0);
    }

    /** Reads a unit that is raised to a power. The symbols include the exponent, but the factor does not. */
    private static Scale read(Instance unit, long exponent, int depth) {
        Scale scale = null;
        if (unit.isA("IfcSIUnit")) {
            scale = si(unit, exponent);
        } else if (unit.isA("IfcConversionBasedUnit") && depth < MAX_DEPTH) {
            scale = converted(unit, exponent, depth);
        } else if (unit.isA("IfcDerivedUnit") && depth < MAX_DEPTH / 2) {
            scale = derived(unit, depth);
        }
        if (scale != null && Double.isFinite(scale.factor()) && scale.factor() > 0 && Double.isFinite(scale.offset())) {
            return scale;
        }
        return new Scale(power(name(unit), exponent), kind(unit), 1, 0, name(unit), "", true);
    }

    private static String name(Instance unit) {
        return Stream.of("Name", "Currency", "UserDefinedType")
                .flatMap(key -> Stream.ofNullable(unit.text(key)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseGet(unit::toString);
    }

    private static String kind(Instance unit) {
        String kind = unit.isA("IfcMonetaryUnit") ? Measures.MONEY : unit.text("UnitType");
        return kind == null || kind.equals("USERDEFINED") ? "" : kind;
    }

    private static String power(String symbol, long exponent) {
        return exponent == 1 ? symbol : symbol + exponent;
    }

    private static @Nullable Scale si(Instance unit, long exponent) {
        String name = requireNonNullElse(unit.text("Name"), "");
        String symbol = SYMBOLS.get(name);
        String prefixName = unit.text("Prefix");
        int prefix = prefixName == null ? -1 : PREFIXES.indexOf(prefixName);
        if (symbol == null || (prefixName != null && prefix < 0)) {
            return null;
        }
        // A prefix belongs to the metre, not to its square or cube, and the SI unit of mass is the kilogram.
        int dimension = name.startsWith("SQUARE") ? 2 : name.startsWith("CUBIC") ? 3 : 1;
        int power = (prefix < 0 ? 0 : POWERS[prefix]) * dimension - (name.equals("GRAM") ? 3 : 0);
        boolean celsius = name.equals("DEGREE_CELSIUS");
        return new Scale(
                power((prefix < 0 ? "" : PREFIX_SYMBOLS.get(prefix)) + symbol, dimension * exponent),
                kind(unit),
                Double.parseDouble("1e" + power),
                celsius ? CELSIUS_ZERO : 0,
                "",
                power(name.equals("GRAM") ? "kg" : celsius ? "K" : symbol, dimension * exponent),
                true);
    }

    private static @Nullable Scale converted(Instance unit, long exponent, int depth) {
        Instance measure = unit.target("ConversionFactor");
        Instance component = measure == null ? null : measure.target("UnitComponent");
        Double given = measure == null ? null : measure.number("ValueComponent");
        if (component == null || given == null) {
            return null;
        }
        Scale base = read(component, exponent, depth + 1);
        // Files give the factor for degrees Fahrenheit as either 1.8 or its reciprocal. Only the reciprocal is in
        // kelvin per degree.
        boolean inverted = unit.isA("IfcConversionBasedUnitWithOffset") && given == 1.8;
        double factor = (inverted ? 1 / given : given) * base.factor();
        double offset = base.offset() - requireNonNullElse(unit.number("ConversionOffset"), 0.0) * factor;
        String siSymbol = exponent == 1 ? siSymbol(unit, base.siSymbol()) : base.siSymbol();
        return new Scale(power(name(unit), exponent), kind(unit), factor, offset, base.base(), siSymbol, true);
    }

    private static @Nullable Scale derived(Instance unit, int depth) {
        List<Instance> elements = unit.targets("Elements");
        List<Scale> parts = new ArrayList<>();
        double factor = 1;
        for (Instance element : elements) {
            Instance named = element.target("Unit");
            Double exponent = element.number("Exponent");
            if (named == null || exponent == null) {
                return null;
            }
            Scale part = read(named, exponent.longValue(), depth + MAX_DEPTH / 2);
            factor *= Math.pow(part.factor(), exponent);
            parts.add(part);
        }
        if (parts.isEmpty() || unit.dangles("Elements")) {
            return null;
        }
        String symbol = parts.stream().map(Scale::symbol).collect(Collectors.joining(" "));
        String base = parts.stream().allMatch(Scale::convertible)
                ? ""
                : parts.stream()
                        .map(part -> part.convertible() ? part.siSymbol() : part.symbol())
                        .sorted()
                        .collect(Collectors.joining(" "));
        String siSymbol = parts.stream().map(Scale::siSymbol).collect(Collectors.joining(" "));
        return new Scale(symbol, kind(unit), factor, 0, base, siSymbol(unit, siSymbol), true);
    }

    /**
     * Models compose the same SI unit in different ways, and a column that covers several models needs a single symbol.
     */
    private static String siSymbol(Instance unit, String composed) {
        String usual = Measures.siSymbol(kind(unit));
        return usual.isEmpty() ? composed : usual;
    }
}

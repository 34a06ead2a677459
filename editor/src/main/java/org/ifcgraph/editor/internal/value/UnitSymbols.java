package org.ifcgraph.editor.internal.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.objects.shared.unit.Scale;

/** The units that a heading or a cell may name. */
public final class UnitSymbols {
    /** Common units of one kind, with their size in the SI unit. */
    private record Family(String kind, String measure, Map<String, Double> factors) {}

    private static final double FOOT = 0.3048;

    private static final List<Family> COMMON = List.of(
            new Family(
                    "LENGTHUNIT",
                    "IfcLengthMeasure",
                    Map.of("mm", 1e-3, "cm", 1e-2, "dm", 0.1, "m", 1.0, "km", 1e3, "in", 0.0254, "ft", FOOT)),
            new Family("AREAUNIT", "IfcAreaMeasure", Map.of("mm2", 1e-6, "cm2", 1e-4, "m2", 1.0, "ft2", FOOT * FOOT)),
            new Family(
                    "VOLUMEUNIT",
                    "IfcVolumeMeasure",
                    Map.of("mm3", 1e-9, "cm3", 1e-6, "l", 1e-3, "m3", 1.0, "ft3", FOOT * FOOT * FOOT)),
            new Family("MASSUNIT", "IfcMassMeasure", Map.of("g", 1e-3, "kg", 1.0, "t", 1e3)),
            new Family("TIMEUNIT", "IfcTimeMeasure", Map.of("s", 1.0, "min", 60.0, "h", 3600.0)),
            new Family("POWERUNIT", "IfcPowerMeasure", Map.of("W", 1.0, "kW", 1e3)),
            new Family("PRESSUREUNIT", "IfcPressureMeasure", Map.of("Pa", 1.0, "kPa", 1e3, "MPa", 1e6, "bar", 1e5)),
            new Family(
                    "PLANEANGLEUNIT",
                    "IfcPlaneAngleMeasure",
                    Map.of("rad", 1.0, "deg", Math.PI / 180, "°", Math.PI / 180)));

    private UnitSymbols() {}

    private static String plain(String symbol) {
        return symbol.strip().replace('²', '2').replace('³', '3');
    }

    /** The type of measure that a common unit belongs to. */
    public static Optional<String> measureOf(String symbol) {
        return COMMON.stream()
                .filter(family -> family.factors().containsKey(plain(symbol)))
                .map(Family::measure)
                .findFirst();
    }

    /** The unit of that name, if a value in it can be converted to the target: the target itself, its SI unit, or a common unit of its kind. */
    public static Optional<Scale> find(String symbol, Scale target) {
        String name = plain(symbol);
        if (name.equals(plain(target.symbol()))) {
            return Optional.of(target);
        }
        if (!target.convertible()) {
            return Optional.empty();
        }
        if (name.equals(target.siSymbol())) {
            return Optional.of(target.inSi());
        }
        return COMMON.stream()
                .filter(family -> family.kind().equals(target.kind()))
                .flatMap(family -> Stream.ofNullable(family.factors().get(name)))
                .findFirst()
                .map(factor -> new Scale(name, target.kind(), factor, 0, "", target.siSymbol(), true));
    }
}

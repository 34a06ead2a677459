package org.ifcgraph.objects.shared.unit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The kinds of unit, the measure types that belong to each kind, and their SI units. */
public final class Measures {
    public static final String MONEY = "MONETARYUNIT";

    private static final Map<String, String> SI = table("""
            ABSORBEDDOSE Gy, ACCELERATION m s-2, AMOUNTOFSUBSTANCE mol, ANGULARVELOCITY rad s-1, AREA m2, AREADENSITY kg m-2,
            CURVATURE rad m-1, DOSEEQUIVALENT Sv, DYNAMICVISCOSITY Pa s, ELECTRICCAPACITANCE F, ELECTRICCHARGE C,
            ELECTRICCONDUCTANCE S, ELECTRICCURRENT A, ELECTRICRESISTANCE Ω, ELECTRICVOLTAGE V, ENERGY J, FORCE N, FREQUENCY Hz,
            HEATFLUXDENSITY W m-2, HEATINGVALUE J kg-1, ILLUMINANCE lx, INDUCTANCE H, INTEGERCOUNTRATE s-1,
            IONCONCENTRATION kg m-3, ISOTHERMALMOISTURECAPACITY m3 kg-1, KINEMATICVISCOSITY m2 s-1, LENGTH m, LINEARFORCE N m-1,
            LINEARMOMENT N m m-1, LINEARSTIFFNESS N m-1, LINEARVELOCITY m s-1, LUMINOUSFLUX lm, LUMINOUSINTENSITY cd,
            LUMINOUSINTENSITYDISTRIBUTION cd lm-1, MAGNETICFLUX Wb, MAGNETICFLUXDENSITY T, MASS kg, MASSDENSITY kg m-3,
            MASSFLOWRATE kg s-1, MASSPERLENGTH kg m-1, MODULUSOFELASTICITY Pa, MODULUSOFLINEARSUBGRADEREACTION N m-2,
            MODULUSOFROTATIONALSUBGRADEREACTION N rad-1, MODULUSOFSUBGRADEREACTION N m-3, MOISTUREDIFFUSIVITY m3 s-1,
            MOLECULARWEIGHT kg mol-1, MOMENTOFINERTIA m4, PLANARFORCE Pa, PLANEANGLE rad, POWER W, PRESSURE Pa, RADIOACTIVITY Bq,
            ROTATIONALFREQUENCY s-1, ROTATIONALMASS kg m2, ROTATIONALSTIFFNESS N m rad-1, SECTIONAREAINTEGRAL m5, SECTIONMODULUS m3,
            SHEARMODULUS Pa, SOLIDANGLE sr, SOUNDPOWER W, SOUNDPOWERLEVEL dB, SOUNDPRESSURE Pa, SOUNDPRESSURELEVEL dB,
            SPECIFICHEATCAPACITY J kg-1 K-1, TEMPERATUREGRADIENT K m-1, TEMPERATURERATEOFCHANGE K s-1, THERMALADMITTANCE W m-2 K-1,
            THERMALCONDUCTANCE W m-1 K-1, THERMALEXPANSIONCOEFFICIENT K-1, THERMALRESISTANCE m2 K W-1,
            THERMALTRANSMITTANCE W m-2 K-1, THERMODYNAMICTEMPERATURE K, TIME s, TORQUE N m, VAPORPERMEABILITY kg s-1 m-1 Pa-1,
            VOLUME m3, VOLUMETRICFLOWRATE m3 s-1, WARPINGCONSTANT m6, WARPINGMOMENT N m2""");

    private static final String UNIT = "UNIT";
    private static final Pattern MEASURE = Pattern.compile("Ifc(?:Positive|NonNegative)?(\\w+)Measure");
    private static final Map<String, String> KINDS = new ConcurrentHashMap<>();

    private Measures() {}

    static Map<String, String> table(String entries) {
        return Arrays.stream(entries.split(",\\s+"))
                .map(entry -> entry.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> entry[1]));
    }

    /** The kind of unit that a defined type is in, such as LENGTHUNIT for IfcPositiveLengthMeasure, or empty. */
    public static String kindOf(String type) {
        return type.endsWith("Measure") ? KINDS.computeIfAbsent(type, Measures::named) : "";
    }

    /** Measure types are named after their kind of unit, with two exceptions. */
    private static String named(String type) {
        Matcher measure = MEASURE.matcher(type);
        String name = measure.matches() ? measure.group(1).toUpperCase(Locale.ROOT) : "";
        return switch (name) {
            case "THERMALCONDUCTIVITY" -> "THERMALCONDUCTANCEUNIT";
            case "SECTIONALAREAINTEGRAL" -> "SECTIONAREAINTEGRALUNIT";
            case "MONETARY" -> MONEY;
            default -> SI.containsKey(name) ? name + UNIT : "";
        };
    }

    /** Empty for a kind that has no SI unit. */
    public static String siSymbol(String kind) {
        return kind.endsWith(UNIT) ? SI.getOrDefault(kind.substring(0, kind.length() - UNIT.length()), "") : "";
    }
}

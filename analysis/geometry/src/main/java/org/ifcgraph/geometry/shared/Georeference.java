package org.ifcgraph.geometry.shared;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.read.Frames;
import org.ifcgraph.geometry.internal.read.ShapeContext;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Units;
import org.ifcgraph.objects.shared.unit.Scale;

/**
 * Where a model is on a map, in metres and radians. This is the only class that reads georeferencing. It supports IfcMapConversion,
 * IfcMapConversionScaled, IfcRigidOperation with lengths, and the property sets ePSet_MapConversion and ePSet_ProjectedCRS of IFC2X3.
 *
 * @param system the name of the map's coordinate reference system, as the file has it
 * @param offset eastings, northings and height
 * @param scale the file's Scale, without the part that only converts the project's unit to the map's
 * @param factors the further scale along each of the model's axes
 * @param world the context's WorldCoordinateSystem. The conversion applies to coordinates relative to it
 * @param inMetres false if the map's unit cannot be converted, so that the offset has the file's numbers
 */
public record Georeference(
        String system, Vec offset, double rotation, double scale, Vec factors, Transform world, boolean inMetres) {
    /** Map projections distort lengths by well under 1%. A scale that is further from 1 is a conversion of units. */
    private static final double MAX_DISTORTION = 0.01;

    /** The units that a Scale can imply: metre, millimetre, centimetre, foot and US survey foot. */
    private static final List<Double> MAP_UNITS = List.of(1.0, 0.001, 0.01, 0.3048, 1200.0 / 3937);

    private static final Pattern EPSG_CODE = Pattern.compile("EPSG\\D*(\\d{4,})");

    /** The georeference of a model's first project that has one. */
    public static Optional<Georeference> of(ModelSource model) {
        try (Instances instances = Openable.open(model)) {
            ObjectRules aspects = new ObjectRules(instances);
            return StreamSupport.stream(instances.of("IfcProject").spliterator(), false)
                    .flatMap(project -> of(project, aspects).stream())
                    .findFirst();
        }
    }

    /** The georeference of a project. A coordinate operation takes precedence over property sets. */
    public static Optional<Georeference> of(Instance project, ObjectRules aspects) {
        return operations(project).stream()
                .flatMap(operation -> ofOperation(operation, project, aspects.units()).stream())
                .findFirst()
                .or(() -> Stream.concat(
                                Stream.of(project),
                                StreamSupport.stream(
                                        aspects.instances().of("IfcSite").spliterator(), false))
                        .flatMap(owner -> ofPropertySets(owner, project, aspects).stream())
                        .findFirst());
    }

    /** The coordinate operations that start at a project's contexts, with those of three-dimensional contexts first. */
    public static List<Instance> operations(Instance project) {
        return contexts(project)
                .flatMap(context -> context.referrers("IfcCoordinateOperation", "SourceCRS").stream())
                .toList();
    }

    private static Stream<Instance> contexts(Instance project) {
        return project.targets("RepresentationContexts").stream()
                .sorted(Comparator.comparing(
                        context -> !Objects.equals(context.number("CoordinateSpaceDimension"), 3.0)));
    }

    /** Empty for a rigid operation that is given in degrees of longitude and latitude. */
    public static Optional<Georeference> ofOperation(Instance operation, Instance project, Units units) {
        boolean rigid = operation.isA("IfcRigidOperation");
        if (rigid
                ? String.valueOf(operation.get(
                                AttributeKeys.of("FirstCoordinate").type()))
                        .contains("Angle")
                : !operation.isA("IfcMapConversion")) {
            return Optional.empty();
        }
        Map<String, String> names = rigid
                ? Map.of("Eastings", "FirstCoordinate", "Northings", "SecondCoordinate", "OrthogonalHeight", "Height")
                : Map.of();
        Optional<Instance> system = Optional.ofNullable(operation.target("TargetCRS"));
        return Optional.of(read(
                system.map(crs -> crs.text("Name")).orElse(""),
                name -> Optional.ofNullable(operation.number(names.getOrDefault(name, name))),
                system.map(crs -> crs.target("MapUnit"))
                        .map(units::scale)
                        .filter(Scale::convertible)
                        .map(Scale::factor),
                units.assigned("LENGTHUNIT", project),
                Optional.ofNullable(operation.target("SourceCRS"))));
    }

    /** Exporters put the sets on the project or on the site, and differ in the case of their names. */
    private static Optional<Georeference> ofPropertySets(Instance owner, Instance project, ObjectRules aspects) {
        Map<String, ObjectProperty> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ObjectProperty member : aspects.properties().of(owner)) {
            if (!member.values().isEmpty()) {
                members.putIfAbsent(member.set() + "." + member.name(), member);
            }
        }
        Function<String, Optional<Object>> value = key -> Optional.ofNullable(members.get("ePSet_" + key))
                .map(member -> member.values().get(0).value());
        Function<String, Optional<Double>> number = name -> value.apply("MapConversion." + name)
                .filter(Number.class::isInstance)
                .map(found -> ((Number) found).doubleValue());
        ObjectProperty eastings = members.get("ePSet_MapConversion.Eastings");
        if (eastings == null || number.apply("Eastings").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(read(
                value.apply("ProjectedCRS.Name")
                        .or(() -> value.apply("MapConversion.TargetCRS"))
                        .map(Object::toString)
                        .orElse(""),
                number,
                Optional.ofNullable(eastings.source().target("Unit"))
                        .map(aspects.units()::scale)
                        .filter(Scale::convertible)
                        .map(Scale::factor)
                        .or(() -> value.apply("ProjectedCRS.MapUnit").flatMap(name -> unitNamed(name.toString()))),
                aspects.units().assigned("LENGTHUNIT", project),
                contexts(project).findFirst()));
    }

    private static Optional<Double> unitNamed(String name) {
        return switch (name.replaceAll("[\\W_]", "").toUpperCase(Locale.ROOT)) {
            case "M", "METRE", "METER" -> Optional.of(1.0);
            case "MM", "MILLIMETRE", "MILLIMETER" -> Optional.of(0.001);
            case "FT", "FOOT" -> Optional.of(0.3048);
            default -> Optional.empty();
        };
    }

    private static Georeference read(
            String system,
            Function<String, Optional<Double>> number,
            Optional<Double> mapUnit,
            Scale projectUnit,
            Optional<Instance> context) {
        double scale = number.apply("Scale").orElse(1.0);
        double metres = mapUnit.orElseGet(() -> impliedUnit(projectUnit.factor(), scale));
        return new Georeference(
                system,
                new Vec(
                                number.apply("Eastings").orElse(0.0),
                                number.apply("Northings").orElse(0.0),
                                number.apply("OrthogonalHeight").orElse(0.0))
                        .times(metres),
                // Adding 0 turns -0 into 0, so that a half turn is always positive.
                Math.atan2(
                        number.apply("XAxisOrdinate").orElse(0.0) + 0.0,
                        number.apply("XAxisAbscissa").orElse(1.0)),
                scale * metres / projectUnit.factor(),
                new Vec(
                        number.apply("FactorX").orElse(1.0),
                        number.apply("FactorY").orElse(1.0),
                        number.apply("FactorZ").orElse(1.0)),
                context.map(found -> world(found, projectUnit.factor())).orElse(Transform.IDENTITY),
                mapUnit.isPresent() || projectUnit.convertible());
    }

    /** With no MapUnit, the map has the project's unit, unless Scale converts that to another: 0.001 takes millimetres to metres. */
    private static double impliedUnit(double projectUnit, double scale) {
        ToDoubleFunction<Double> distortion = unit -> Math.abs(scale * unit / projectUnit - 1);
        return distortion.applyAsDouble(projectUnit) < MAX_DISTORTION
                ? projectUnit
                : MAP_UNITS.stream()
                        .filter(unit -> distortion.applyAsDouble(unit) < MAX_DISTORTION)
                        .min(Comparator.comparingDouble(distortion))
                        .orElse(projectUnit);
    }

    private static Transform world(Instance context, double metres) {
        try {
            return new Frames(new ShapeContext(new ShapeContext.Settings(metres, 1, true, 0, ChordTolerance.USUAL)))
                    .of(context, "WorldCoordinateSystem");
        } catch (GeometryException e) {
            // A damaged placement states no offset. Shapes never depend on it either.
            return Transform.IDENTITY;
        }
    }

    /** Whether both name the same system. Case and spaces do not count, and nor does the text around an EPSG code. */
    public boolean hasSystemOf(Georeference other) {
        return systemKey().equals(other.systemKey());
    }

    private String systemKey() {
        String name = system.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        Matcher code = EPSG_CODE.matcher(name);
        return code.find() ? code.group(1) : name;
    }

    /** Whether {@link #toMap} can be inverted and keeps the model the right way round. */
    boolean isUsable() {
        return scale > 0
                && factors.x() > 0
                && factors.y() > 0
                && factors.z() > 0
                && Double.isFinite(offset.length() + rotation);
    }

    /** Converts the model's coordinates to the map's, both in metres. */
    public Transform toMap() {
        double distortion = Math.abs(scale - 1) < MAX_DISTORTION ? scale : 1;
        Vec x = Vec.X.turned(Vec.Z, rotation).times(distortion);
        return new Transform(
                        x.times(factors.x()),
                        Vec.Z.cross(x).times(factors.y()),
                        Vec.Z.times(distortion * factors.z()),
                        offset)
                .after(world.inverse());
    }
}

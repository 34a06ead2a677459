package org.ifcgraph.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes specifications for the Institute, no two alike. The first eight have all six facets, and each leads a hundred. */
final class VariedRules {
    /** An entity, with one of its base quantities that is a length. */
    private record Target(String entity, String length) {}

    private static final List<Target> TARGETS = List.of(
            new Target("IFCWALLSTANDARDCASE", "Length"),
            new Target("IFCWINDOW", "Width"),
            new Target("IFCSPACE", "Height"),
            new Target("IFCDOOR", "Height"),
            new Target("IFCSLAB", "Width"),
            new Target("IFCFURNISHINGELEMENT", "Height"),
            new Target("IFCOPENINGELEMENT", "Width"));
    private static final List<String> PROPERTIES =
            List.of("Ebene", "Geschoss", "Typ", "Name", "Element-Typ", "Baustoff");

    private VariedRules() {}

    static String of(int count) {
        return """
                <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                <info><title>Varied rules</title></info><specifications>
                %s</specifications></ids>
                """.formatted(
                IntStream.range(0, count).mapToObj(VariedRules::specification).collect(joining()));
    }

    private static String specification(int n) {
        Target target = TARGETS.get(n % TARGETS.size());
        String narrowed = switch (n / 8 % 4) {
            case 1 -> attribute("", "GlobalId", pattern("[0-3][^" + (char) ('A' + n % 26) + "].{1," + (20 + n) + "}"));
            case 2 -> property("", simple("BaseQuantities"), target.length(), range(n / 4000.0, 500));
            default -> "";
        };
        return """
                <specification name="Rule %d" ifcVersion="IFC4">
                <applicability minOccurs="0" maxOccurs="unbounded"><entity><name>%s</name></entity>%s</applicability>
                <requirements>%s</requirements></specification>
                """.formatted(n + 1, simple(target.entity()), narrowed, requirement(n, target));
    }

    private static String requirement(int n, Target target) {
        String cardinality = n / 8 % 5 == 4 ? " cardinality=\"optional\"" : "";
        return switch (n % 8) {
            case 0 ->
                property(
                        cardinality + " dataType=\"IFCLENGTHMEASURE\"",
                        simple("BaseQuantities"),
                        target.length(),
                        range(0.1, 3 + n / 40.0));
            case 1 -> attribute(cardinality, "Name", pattern("\\p{Lu}.{0," + (10 + n / 8) + "}|\\d+"));
            case 2 ->
                "<classification" + cardinality + "><value>" + pattern("\\d{1," + n + "}") + "</value><system>"
                        + pattern(".+") + "</system></classification>";
            case 3 ->
                "<partOf><entity><name>" + options("IFCBUILDINGSTOREY", "IFCSPACE") + "</name></entity></partOf>"
                        + attribute(" cardinality=\"prohibited\"", "Description", simple("Draft " + n));
            case 4 ->
                "<material" + cardinality + "><value>" + pattern(".*(beton|stein).*|M" + n) + "</value></material>";
            case 5 ->
                property(
                        cardinality,
                        pattern("ArchiCADProp.{1," + (10 + n) + "}"),
                        PROPERTIES.get(n / 8 % PROPERTIES.size()),
                        restriction("string", part("maxLength", 8 + n / 8)));
            case 6 ->
                property(
                                " cardinality=\"prohibited\"",
                                simple("Project set " + n / 80),
                                "Retired " + n,
                                options("yes", "no"))
                        + attribute("", "GlobalId", restriction("string", part("length", 22)));
            default ->
                "<entity><name>" + pattern("IFC.*") + "</name><predefinedType>"
                        + options("FLOOR", "OPENING", "NOTDEFINED", "OWN" + n) + "</predefinedType></entity>";
        };
    }

    private static String attribute(String options, String name, String value) {
        return "<attribute%s><name>%s</name><value>%s</value></attribute>".formatted(options, simple(name), value);
    }

    private static String property(String options, String set, String name, String value) {
        return "<property%s><propertySet>%s</propertySet><baseName>%s</baseName><value>%s</value></property>"
                .formatted(options, set, simple(name), value);
    }

    private static String simple(String value) {
        return "<simpleValue>" + value + "</simpleValue>";
    }

    private static String pattern(String pattern) {
        return restriction("string", part("pattern", pattern));
    }

    private static String options(String... values) {
        return restriction(
                "string",
                Stream.of(values).map(value -> part("enumeration", value)).collect(joining()));
    }

    private static String range(double min, double max) {
        return restriction("double", part("minInclusive", min) + part("maxExclusive", max));
    }

    private static String part(String name, Object value) {
        return "<xs:" + name + " value=\"" + value + "\"/>";
    }

    private static String restriction(String base, String parts) {
        return "<xs:restriction base=\"xs:" + base + "\">" + parts + "</xs:restriction>";
    }
}

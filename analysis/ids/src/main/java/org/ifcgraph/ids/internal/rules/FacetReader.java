package org.ifcgraph.ids.internal.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the six facets. */
final class FacetReader {
    static final List<String> NAMES =
            List.of("entity", "partOf", "classification", "attribute", "property", "material");

    private FacetReader() {}

    static Facet read(Element facet) {
        return switch (facet.name()) {
            case "entity" -> entity(allowing(facet, List.of(), "name", "predefinedType"));
            case "attribute" ->
                new Facet.OfAttribute(
                        required(allowing(facet, List.of(), "name", "value"), "name"), optional(facet, "value"));
            case "classification" ->
                new Facet.OfClassification(
                        optional(allowing(facet, List.of(), "value", "system"), "system"), optional(facet, "value"));
            case "material" -> new Facet.OfMaterial(optional(allowing(facet, List.of(), "value"), "value"));
            case "property" -> property(allowing(facet, List.of("dataType"), "propertySet", "baseName", "value"));
            default -> partOf(allowing(facet, List.of("relation"), "entity"));
        };
    }

    private static Element allowing(Element facet, List<String> own, String... children) {
        List<String> attributes = new ArrayList<>(own);
        attributes.addAll(List.of("cardinality", "instructions", "uri"));
        return facet.allowing(attributes, List.of(children));
    }

    private static Facet.OfEntity entity(Element facet) {
        Constraint name = required(facet, "name");
        name.options().forEach(option -> requireUpperCase(facet.required("name"), "entity", option));
        return new Facet.OfEntity(name, optional(facet, "predefinedType"));
    }

    private static Facet property(Element facet) {
        Optional<String> dataType = facet.attribute("dataType");
        dataType.ifPresent(type -> requireUpperCase(facet, "data type", type));
        return new Facet.OfProperty(
                required(facet, "propertySet"), required(facet, "baseName"), dataType, optional(facet, "value"));
    }

    private static void requireUpperCase(Element element, String kind, String name) {
        String upper = name.strip().toUpperCase(Locale.ROOT);
        if (!name.equals(upper)) {
            throw element.place().refusal("IDS writes the " + kind + " '" + name + "' as '" + upper + "'.");
        }
    }

    private static Facet partOf(Element facet) {
        String written = facet.attribute("relation").orElse("").replaceAll("\\s+", " ");
        List<Facet.Relation> all = List.of(Facet.Relation.values());
        Facet.Relation relation = all.stream()
                .filter(each -> each.written().equals(written))
                .findFirst()
                .orElseThrow(() -> facet.refusal("has the relation '" + written + "'. Leave it out, or use one of: "
                        + all.stream().skip(1).map(Facet.Relation::written).collect(joining(", ")) + "."));
        return new Facet.PartOf(
                entity(facet.required("entity").allowing(List.of(), List.of("name", "predefinedType"))), relation);
    }

    private static Constraint required(Element facet, String parameter) {
        return ConstraintReader.read(facet.required(parameter));
    }

    private static Optional<Constraint> optional(Element facet, String parameter) {
        return facet.optional(parameter).map(ConstraintReader::read);
    }
}

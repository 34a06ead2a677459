package org.ifcgraph.ids.internal.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.ids.Specification;
import org.ifcgraph.ids.Specification.Cardinality;

/** Reads the specifications of an IDS document, and checks its structure on the way. The order of elements is free. */
public final class RulesReader {
    private static final String NAMESPACE = "http://standards.buildingsmart.org/IDS";
    private static final List<String> VERSIONS = List.of("IFC2X3", "IFC4", "IFC4X3_ADD2");
    private static final Pattern DRAFT = Pattern.compile("/0\\.(\\d[\\d.]*)/|ids_0(\\d[\\d_]*)\\.xsd");

    private RulesReader() {}

    /** A draft's file is read if it has the structure of 1.0. */
    public static List<Rule> read(Element root) {
        try {
            return specifications(root);
        } catch (IfcGraphException e) {
            throw draft(root)
                    .map(version -> new IfcGraphException(
                            e.getMessage() + " The file is IDS " + version + ": convert it to IDS 1.0.", e))
                    .orElse(e);
        }
    }

    private static Optional<String> draft(Element root) {
        Matcher named = DRAFT.matcher(root.attribute("schemaLocation").orElse("") + " " + root.namespace() + "/");
        if (named.find()) {
            return Optional.of(
                    "0." + requireNonNullElse(named.group(1), named.group(2)).replace('_', '.'));
        }
        return Optional.of("0.9.6 or older").filter(any -> hasMarkOfDraft(root));
    }

    private static boolean hasMarkOfDraft(Element element) {
        return (!element.name().equals("applicability")
                        && Stream.of("minOccurs", "maxOccurs", "measure").anyMatch(element.attributes()::containsKey))
                || (element.name().equals("property")
                        && element.children().stream()
                                .anyMatch(child -> child.name().equals("name")))
                || element.children().stream().anyMatch(RulesReader::hasMarkOfDraft);
    }

    private static List<Rule> specifications(Element root) {
        if (!root.name().equals("ids") || !root.namespace().equals(NAMESPACE)) {
            throw root.place()
                    .refusal("this is no IDS file. Its root must be <ids>, in the namespace " + NAMESPACE + ".");
        }
        root.allowing(List.of("schemaLocation"), List.of("info", "specifications"));
        String title = root.required("info").required("title").text().strip();
        Element all = root.required("specifications").allowing(List.of(), List.of("specification"));
        if (all.children().isEmpty()) {
            throw all.refusal("needs at least one <specification>.");
        }
        return all.children().stream().map(each -> rule(title, each)).toList();
    }

    private static Rule rule(String title, Element specification) {
        specification.allowing(
                List.of("name", "ifcVersion", "identifier", "description", "instructions"),
                List.of("applicability", "requirements"));
        String name = specification.requiredAttribute("name");
        List<String> versions = versions(specification);
        Element applicability =
                specification.required("applicability").allowing(List.of("minOccurs", "maxOccurs"), FacetReader.NAMES);
        if (applicability.children().isEmpty()) {
            throw applicability.refusal("needs at least one facet, such as an <entity>.");
        }
        applicability.optional("entity");
        List<String> notes = new ArrayList<>();
        Cardinality cardinality = occurrence(applicability, notes);
        List<Rule.Clause> conditions =
                applicability.children().stream().map(RulesReader::condition).toList();
        Optional<Element> requirements = specification
                .optional("requirements")
                .map(each -> each.allowing(List.of("description"), FacetReader.NAMES));
        List<Rule.Clause> clauses = new ArrayList<>();
        List<Specification.Requirement> worded = new ArrayList<>();
        for (Element facet : requirements.map(Element::children).orElse(List.of())) {
            Rule.Clause clause = clause(facet);
            if (cardinality != Cardinality.PROHIBITED) {
                clauses.add(clause);
                worded.add(new Specification.Requirement(clause.text(), facet.attribute("instructions")));
            } else if (notes.isEmpty()) {
                notes.add("Its requirements are ignored, since it prohibits all that it applies to.");
            }
        }
        return new Rule(
                new Specification(
                        specification.place().file(),
                        title,
                        name,
                        specification.attribute("identifier"),
                        Stream.of(
                                        specification.attribute("description"),
                                        requirements.flatMap(each -> each.attribute("description")))
                                .flatMap(Optional::stream)
                                .reduce((first, second) -> first + "\n" + second),
                        specification.attribute("instructions"),
                        cardinality,
                        conditions.stream().map(Rule.Clause::text).toList(),
                        worded),
                versions,
                conditions,
                clauses,
                notes);
    }

    private static List<String> versions(Element specification) {
        List<String> versions = Stream.of(
                        specification.requiredAttribute("ifcVersion").strip().split("\\s+"))
                .map(version -> version.equals("IFC4X3") ? "IFC4X3_ADD2" : version)
                .toList();
        if (!VERSIONS.containsAll(versions)) {
            throw specification.refusal("has the ifcVersion '" + String.join(" ", versions) + "'. Give one or more of "
                    + String.join(", ", VERSIONS) + ", with spaces between.");
        }
        return versions;
    }

    private static Cardinality occurrence(Element applicability, List<String> notes) {
        String max = applicability.attribute("maxOccurs").orElse("unbounded");
        String min = applicability.attribute("minOccurs").orElse(max.equals("0") ? "0" : "1");
        if (max.equals("1")) {
            // XML Schema's default, which some editors write out.
            notes.add("Its maxOccurs of 1 is read as unbounded, since IDS does not count objects.");
        }
        return switch (min + " " + max) {
            case "1 unbounded", "1 1" -> Cardinality.REQUIRED;
            case "0 unbounded", "0 1" -> Cardinality.OPTIONAL;
            case "0 0" -> Cardinality.PROHIBITED;
            default ->
                throw applicability.refusal("has minOccurs '" + min + "' and maxOccurs '" + max
                        + "'. Use 1 and unbounded (required), 0 and unbounded (optional), or 0 and 0 (prohibited).");
        };
    }

    private static Rule.Clause condition(Element facet) {
        Rule.Clause clause = clause(facet);
        if (clause.cardinality() != Cardinality.REQUIRED) {
            throw facet.refusal("can have a cardinality only among the requirements.");
        }
        return clause;
    }

    private static Rule.Clause clause(Element facet) {
        String written = facet.attribute("cardinality").orElse("required");
        Cardinality cardinality = switch (written) {
            case "required" -> Cardinality.REQUIRED;
            case "optional" -> Cardinality.OPTIONAL;
            case "prohibited" -> Cardinality.PROHIBITED;
            default ->
                throw facet.refusal("has the cardinality '" + written + "'. Use required, optional or prohibited.");
        };
        if (cardinality == Cardinality.OPTIONAL && facet.name().equals("partOf")) {
            throw facet.refusal("cannot be optional in IDS 1.0. Use required or prohibited.");
        }
        return new Rule.Clause(FacetReader.read(facet), cardinality, facet.place());
    }
}

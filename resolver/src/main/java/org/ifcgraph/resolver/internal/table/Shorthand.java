package org.ifcgraph.resolver.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.Answer;
import org.ifcgraph.resolver.internal.run.Decoder;
import org.ifcgraph.resolver.internal.run.Program;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Schema;

/** A property or quantity, by its set's name and its own. An object's own overrides its type's. */
public record Shorthand(String set, String property) {
    private static final String NAME = "('(?:[^']|'')++'|\"(?:[^\"]|\"\")++\"|[^'\"\\\\\\[.][^\\\\\\[%s]*+)";
    private static final Pattern FORM = Pattern.compile(NAME.formatted(".") + "\\." + NAME.formatted(""));

    /** The ways from an object to property sets, nearest first: its own, a type's own, and its type's in IFC4 and 2x3. */
    private static final List<IfcReference> ROUTES = Stream.of(
                    "IsDefinedBy.RelatingPropertyDefinition",
                    "HasPropertySets",
                    "IsTypedBy.RelatingType.HasPropertySets",
                    "IsDefinedBy.RelatingType.HasPropertySets")
            .map(IfcReference::parse)
            .toList();

    private static final List<String> VALUE_ATTRIBUTES = List.of(
            "NominalValue",
            "EnumerationValues",
            "ListValues",
            "LowerBoundValue",
            "UpperBoundValue",
            "SetPointValue",
            "DefinedValues");

    /** The shorthand that a column's expression is, unless it starts at an attribute or a type and so is a path. */
    static Optional<Shorthand> parse(String expression, Predicate<String> startsPath) {
        Matcher form = FORM.matcher(expression.strip());
        return form.matches() && !startsPath.test(form.group(1))
                ? Optional.of(new Shorthand(unquote(form.group(1)), unquote(form.group(2))))
                : Optional.empty();
    }

    private static String unquote(String name) {
        String quote = name.substring(0, 1);
        return "'\"".contains(quote) ? name.substring(1, name.length() - 1).replace(quote + quote, quote) : name;
    }

    /** The paths to the property or quantity that a schema allows for roots of a type, in the order to try them. */
    public List<Program> programs(Schema schema, String rootType) {
        List<Program> programs = new ArrayList<>();
        for (IfcReference route : set.isEmpty() || property.isEmpty() ? List.<IfcReference>of() : ROUTES) {
            for (String members : List.of("HasProperties", "Quantities")) {
                Program program = new Program(
                        PathParser.parse(route.named(set)
                                .attribute(members)
                                .named(property)
                                .toString()),
                        schema);
                try {
                    program.plan(rootType);
                    programs.add(program);
                } catch (PathException e) {
                    // This edition, or this kind of root, does not have that route.
                }
            }
        }
        return programs;
    }

    /** The values of the properties and quantities found. One that holds no plain values stands for itself. */
    public static List<Value> values(Schema schema, Answer answer) {
        Decoder decoder = new Decoder(TypeSystem.of(schema));
        return answer.found().stream()
                .flatMap(found -> valuesOf(decoder, found.properties()).orElse(List.of(found.value())).stream())
                .toList();
    }

    /** What a property or a simple quantity holds. Nothing for an instance of any other entity. */
    public static Optional<List<Value>> valuesOf(Decoder decoder, Map<?, ?> properties) {
        return decoder.types()
                .schema()
                .entity(String.valueOf(properties.get(Names.IFC_TYPE)))
                .flatMap(entity -> {
                    List<String> attributes = entity.isA("IfcPhysicalSimpleQuantity")
                            ? entity.attributes().stream()
                                    .map(Attribute::name)
                                    .filter(name -> name.endsWith("Value"))
                                    .toList()
                            : VALUE_ATTRIBUTES.stream()
                                    .filter(name -> entity.isA("IfcProperty")
                                            && entity.attribute(name).isPresent())
                                    .toList();
                    return attributes.isEmpty()
                            ? Optional.empty()
                            : Optional.of(attributes.stream()
                                    .flatMap(name -> decoder.attribute(properties, name).stream())
                                    .toList());
                });
    }
}

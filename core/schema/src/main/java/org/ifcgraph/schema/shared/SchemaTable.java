package org.ifcgraph.schema.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Type;

/**
 * The text form of a schema's facts: one fact on each line, with its words separated by spaces. The catalog stores this
 * text for a model whose schema is not bundled, so it is part of the graph format and must not change.
 */
public final class SchemaTable {
    private static final String NONE = "-";
    private static final Map<String, Type> SIMPLE =
            Arrays.stream(Type.Simple.values()).collect(Collectors.toMap(Enum::name, simple -> simple));

    private SchemaTable() {}

    public static String write(Facts facts) {
        StringBuilder out = new StringBuilder();
        line(out, "schema", facts.identifier());
        for (Declaration type : facts.types()) {
            if (type instanceof Declaration.Defined defined) {
                line(out, "defined", type.name(), words(defined.underlying()));
            } else if (type instanceof Declaration.Enumeration enumeration) {
                line(out, "enumeration", type.name(), String.join(" ", enumeration.literals()));
            } else if (type instanceof Declaration.Select select) {
                List<String> members =
                        select.members().stream().map(Type.Named::name).toList();
                line(out, "select", type.name(), String.join(" ", members));
            }
        }
        for (Facts.EntityFacts entity : facts.entities()) {
            String supertype = Objects.requireNonNullElse(entity.supertype(), NONE);
            line(out, entity.isAbstract() ? "abstract" : "entity", entity.name(), supertype);
            for (Attribute each : entity.attributes()) {
                line(out, each.optional() ? "optional" : "required", each.name(), words(each.type()));
            }
            entity.derived().forEach(name -> line(out, "derived", name));
            for (Inverse each : entity.inverses()) {
                line(out, each.collection() ? "inverses" : "inverse", each.name(), each.referrer(), each.attribute());
            }
        }
        return out.toString();
    }

    private static void line(StringBuilder out, String... words) {
        out.append(String.join(" ", words)).append('\n');
    }

    private static String words(Type type) {
        return type instanceof Type.Aggregate list ? list.kind() + " " + words(list.member()) : type.toString();
    }

    public static Facts read(String table) {
        String identifier = "";
        List<Declaration> types = new ArrayList<>();
        List<Facts.EntityFacts> entities = new ArrayList<>();
        for (String line : table.split("\n")) {
            String[] words = line.split(" ");
            String name = words[1];
            List<String> rest = Arrays.asList(words).subList(2, words.length);
            switch (words[0]) {
                case "schema" -> identifier = name;
                case "defined" -> types.add(new Declaration.Defined(name, type(words, 2)));
                case "enumeration" -> types.add(new Declaration.Enumeration(name, rest));
                case "select" ->
                    types.add(new Declaration.Select(
                            name, rest.stream().map(Type.Named::new).toList()));
                case "entity", "abstract" ->
                    entities.add(new Facts.EntityFacts(
                            name,
                            words[2].equals(NONE) ? null : words[2],
                            words[0].equals("abstract"),
                            new ArrayList<>(),
                            new ArrayList<>(),
                            new ArrayList<>()));
                default -> member(entities.get(entities.size() - 1), words);
            }
        }
        return new Facts(identifier, types, entities);
    }

    private static void member(Facts.EntityFacts entity, String[] words) {
        switch (words[0]) {
            case "required", "optional" ->
                entity.attributes()
                        .add(new Attribute(
                                words[1], entity.name(), type(words, 2), words[0].equals("optional"), false));
            case "derived" -> entity.derived().add(words[1]);
            case "inverse", "inverses" ->
                entity.inverses()
                        .add(new Inverse(words[1], entity.name(), words[2], words[3], words[0].equals("inverses")));
            default -> throw new IllegalArgumentException("unknown fact " + words[0]);
        }
    }

    private static Type type(String[] words, int from) {
        if (from < words.length - 1) {
            return new Type.Aggregate(Type.Kind.valueOf(words[from]), type(words, from + 1));
        }
        Type simple = SIMPLE.get(words[from]);
        return simple != null ? simple : new Type.Named(words[from]);
    }
}

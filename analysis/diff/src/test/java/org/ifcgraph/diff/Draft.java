package org.ifcgraph.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** The text of a model as records that a test can edit. It shares no code with what it tests. */
final class Draft {
    private static final Pattern TOKEN =
            Pattern.compile("/\\*.*?\\*/|'[^']*+(?:''[^']*+)*+'|[(),;=]|[^\\s(),;=']+", Pattern.DOTALL);

    /** A value is a Long for a reference, a List, a Typed, or else a String as the file spells it. */
    record Line(long id, Entity entity, List<Object> values) {
        boolean isA(String name) {
            return entity.isA(name);
        }

        boolean isObject() {
            return isA("IfcObjectDefinition");
        }

        Object get(String attribute) {
            int at = entity.attribute(attribute)
                    .map(entity.attributes()::indexOf)
                    .orElse(values.size());
            return at < values.size() ? values.get(at) : "$";
        }

        void set(String attribute, Object value) {
            values.set(entity.attributes().indexOf(entity.attribute(attribute).orElseThrow()), value);
        }

        String globalId() {
            return ((String) get("GlobalId")).replace("'", "");
        }
    }

    record Typed(String type, Object value) {}

    final Schema schema;
    private final TreeMap<Long, Line> lines = new TreeMap<>();
    private final String head;

    Draft(Path file) throws IOException {
        schema = IfcFile.read(file).model().schema();
        String text = Files.readString(file, ISO_8859_1);
        head = text.substring(0, text.indexOf("DATA;") + "DATA;".length());
        Deque<String> tokens = TOKEN.matcher(text.substring(head.length()))
                .results()
                .map(found -> found.group())
                .filter(token -> !token.startsWith("/*"))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (tokens.element().startsWith("#")) {
            long id = Long.parseLong(tokens.remove().substring(1));
            tokens.remove();
            Entity entity = schema.entity(tokens.remove()).orElseThrow();
            lines.put(id, new Line(id, entity, list(tokens)));
            tokens.remove();
        }
    }

    private static List<Object> list(Deque<String> tokens) {
        List<Object> members = new ArrayList<>();
        tokens.remove();
        while (!tokens.element().equals(")")) {
            if (tokens.element().equals("(")) {
                members.add(list(tokens));
                continue;
            }
            String token = tokens.remove();
            if (token.startsWith("#")) {
                members.add(Long.valueOf(token.substring(1)));
            } else if (token.startsWith("IFC")) {
                members.add(new Typed(token, list(tokens).get(0)));
            } else if (!token.equals(",")) {
                members.add(token);
            }
        }
        tokens.remove();
        return members;
    }

    List<Line> all() {
        return List.copyOf(lines.values());
    }

    List<Line> of(String entity) {
        return lines.values().stream().filter(line -> line.isA(entity)).toList();
    }

    /** The instances that a value refers to. */
    List<Line> targets(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().flatMap(member -> targets(member).stream()).toList();
        }
        if (value instanceof Typed typed) {
            return targets(typed.value());
        }
        return value instanceof Long id && lines.containsKey(id) ? List.of(lines.get(id)) : List.of();
    }

    /** The attributes that are not given are unset. */
    Line add(String entity, Object... values) {
        Entity declared = schema.entity(entity).orElseThrow();
        Line line = new Line(lines.lastKey() + 1, declared, new ArrayList<>(List.of(values)));
        while (line.values().size() < declared.attributes().size()) {
            line.values().add("$");
        }
        lines.put(line.id(), line);
        return line;
    }

    Line copy(Line line) {
        return add(line.entity().name(), line.values().toArray());
    }

    static Object replaced(Object value, UnaryOperator<Long> references) {
        if (value instanceof List<?> members) {
            return members.stream().map(member -> replaced(member, references)).toList();
        }
        if (value instanceof Typed typed) {
            return new Typed(typed.type(), replaced(typed.value(), references));
        }
        return value instanceof Long id ? references.apply(id) : value;
    }

    static String globalId(Random random) {
        return "'0" + HexFormat.of().toHexDigits(random.nextLong()) + "00000'";
    }

    /** With other STEP ids, and in another order. */
    Path write(Path file, Random random) throws IOException {
        List<Line> order = new ArrayList<>(lines.values());
        Collections.shuffle(order, random);
        Map<Long, Long> ids = new HashMap<>();
        order.forEach(line -> ids.put(line.id(), 3L * ids.size() + 7));
        Collections.shuffle(order, random);
        StringBuilder text = new StringBuilder(head);
        for (Line line : order) {
            text.append("\n#" + ids.get(line.id()) + "=" + line.entity().name().toUpperCase(Locale.ROOT))
                    .append(text(replaced(line.values(), id -> ids.getOrDefault(id, 2L))))
                    .append(';');
        }
        return Files.writeString(file, text + "\nENDSEC;\nEND-ISO-10303-21;\n", ISO_8859_1);
    }

    private static String text(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().map(Draft::text).collect(Collectors.joining(",", "(", ")"));
        }
        if (value instanceof Typed typed) {
            return typed.type() + "(" + text(typed.value()) + ")";
        }
        return value instanceof Long id ? "#" + id : (String) value;
    }
}

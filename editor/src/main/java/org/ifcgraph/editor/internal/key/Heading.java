package org.ifcgraph.editor.internal.key;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.editor.internal.sheet.Refusal;
import org.ifcgraph.objects.shared.rule.PropertyKeyParser;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.PathException;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/**
 * The heading of a column that names a key, as in {@code Pset_DoorCommon.Width [mm]}.
 *
 * @param unit the symbol in square brackets, or an empty string
 * @param type the IFC type in square brackets, for a property that is new
 */
public record Heading(Key key, String unit, Optional<String> type) {
    private static final Pattern SUFFIX = Pattern.compile("(?s)(.*\\S)\\s+\\[([^\\[\\]]+)]");

    /**
     * Reads a heading. A key that the model has goes first, because the names of sets and properties may contain dots and brackets.
     *
     * @param rows the entities of the sheet's objects
     * @return empty if the text names no attribute, property or path
     */
    public static Optional<Heading> parse(String text, Slots model, Collection<Entity> rows) {
        Schema schema = model.rules().instances().model().schema();
        Optional<Key> whole = known(text, model);
        Matcher suffix = SUFFIX.matcher(text.strip());
        if (whole.isPresent() || !suffix.matches()) {
            return whole.or(() -> key(text.strip(), model, rows)).map(key -> new Heading(key, "", Optional.empty()));
        }
        String note = suffix.group(2).strip();
        Optional<String> type = schema.declaration(note)
                .filter(each -> !(each instanceof Entity))
                .map(Declaration::name);
        if (type.isEmpty() && note.startsWith("Ifc")) {
            throw new Refusal(schema.edition() + " has no type " + note
                    + ". Name a type such as IfcLabel, IfcBoolean or IfcLengthMeasure.");
        }
        String bare = text.substring(0, text.lastIndexOf('[') - 1);
        return parse(bare, model, rows)
                .map(inner -> new Heading(inner.key(), type.isPresent() ? inner.unit() : note, type.or(inner::type)));
    }

    private static Optional<Key> known(String text, Slots model) {
        return prefixes(text, model)
                .filter(key -> model.example(key).isPresent())
                .findFirst();
    }

    /** The ways to split a text after the name of one of the model's sets, longest name first. */
    private static Stream<Key> prefixes(String text, Slots model) {
        return IntStream.iterate(text.lastIndexOf('.'), dot -> dot >= 0, dot -> text.lastIndexOf('.', dot - 1))
                .filter(dot -> model.setNames().contains(text.substring(0, dot)))
                .mapToObj(dot -> new Key(text.substring(0, dot), text.substring(dot + 1)));
    }

    private static Optional<Key> key(String text, Slots model, Collection<Entity> rows) {
        PropertyKeyParser parser =
                new PropertyKeyParser(model.rules().instances().model().schema(), rows);
        Optional<PropertyKeyParser.Parsed> property = PropertyKeyParser.parse(text, parser::startsPath);
        if (property.isPresent()) {
            return prefixes(text, model)
                    .findFirst()
                    .or(() -> property.get()
                            .property()
                            .map(name -> new Key(property.get().set(), name)));
        }
        Optional<Key> attribute = rows.stream()
                .flatMap(entity -> entity.attribute(text).stream())
                .findFirst()
                .map(each -> new Key(null, each.name()));
        return attribute
                .or(() -> path(text, parser))
                .or(() -> prefixes(text, model).findFirst());
    }

    private static Optional<Key> path(String text, PropertyKeyParser parser) {
        try {
            IfcReference path = IfcReference.parse(text);
            return path.typeIdentifier()
                    .or(path::attributeIdentifier)
                    .filter(parser::startsPath)
                    .map(any -> new Key(null, path.toString()));
        } catch (PathException e) {
            // It is a heading of the user's own, about which the caller warns.
            return Optional.empty();
        }
    }
}

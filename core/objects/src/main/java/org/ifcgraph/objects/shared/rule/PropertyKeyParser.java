package org.ifcgraph.objects.shared.rule;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/**
 * Parses and prints the text by which a column names a property: {@code Set.Property} or {@code Set.*}. Either name may
 * be in quotes.
 */
public final class PropertyKeyParser {
    private static final String NAME = "('(?:[^']|'')*+'|\"(?:[^\"]|\"\")*+\"|[^'\"\\\\\\[.][^\\\\\\[%s]*+)";
    private static final Pattern FORM = Pattern.compile(NAME.formatted(".") + "\\." + NAME.formatted(""));
    private static final Pattern BARE_SET = Pattern.compile("[^\\s'\"\\\\\\[.=@][^\\\\\\[.=]*(?<!\\s)");
    private static final Pattern BARE_NAME = Pattern.compile("(?!\\*$)[^'\"\\\\\\[.=][^\\\\\\[=]*(?<!\\s)");
    private static final List<String> SETS =
            List.of("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties");

    /** A set and one of its properties. If the property is empty, all properties of the set are meant. */
    public record Parsed(String set, Optional<String> property) {}

    private final Schema schema;
    private final Collection<Entity> rows;

    /** For rows that are instances of these entities. */
    public PropertyKeyParser(Schema schema, Collection<Entity> rows) {
        this.schema = schema;
        this.rows = rows;
    }

    /**
     * Whether a column that starts with this name is a path. A property set without a Name is named after its entity.
     */
    public boolean startsPath(String name) {
        Optional<Entity> set =
                schema.entity(name).filter(entity -> SETS.stream().anyMatch(entity::isA));
        if (set.isPresent()) {
            return rows.stream().anyMatch(row -> row.isA(set.get().name()))
                    && rows.size() < schema.entities().size();
        }
        return schema.declaration(name).isPresent()
                || rows.stream()
                        .anyMatch(row -> row.attribute(name).isPresent()
                                || row.inverse(name).isPresent());
    }

    public static Optional<Parsed> parse(String expression, Predicate<String> startsPath) {
        Matcher form = FORM.matcher(expression.strip());
        if (form.matches() && form.group(2).equals("*")) {
            return Optional.of(new Parsed(unquote(form.group(1)), Optional.empty()));
        }
        return form.matches() && !startsPath.test(form.group(1))
                ? Optional.of(new Parsed(unquote(form.group(1)), Optional.of(unquote(form.group(2)))))
                : Optional.empty();
    }

    private static String unquote(String name) {
        String quote = name.substring(0, 1);
        return "'\"".contains(quote) ? name.substring(1, name.length() - 1).replace(quote + quote, quote) : name;
    }

    /** The column for a key, with no more quotes than it needs. */
    public String print(Properties.Key key) {
        return (BARE_SET.matcher(key.set()).matches() && !startsPath(key.set()) ? key.set() : quote(key.set())) + "."
                + (BARE_NAME.matcher(key.name()).matches() ? key.name() : quote(key.name()));
    }

    private static String quote(String name) {
        return "'" + name.replace("'", "''") + "'";
    }
}

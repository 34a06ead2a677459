package org.ifcgraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.internal.query.QueryFile;
import org.ifcgraph.shared.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * One of the bundled queries. It is read-only, ignores unfinished imports, and returns the same columns for every IFC
 * edition. Immutable.
 */
public final class NamedQuery {

    /** A parameter of a named query. Immutable. */
    public static final class Parameter {
        private final QueryFile.Parameter declared;

        private Parameter(QueryFile.Parameter declared) {
            this.declared = declared;
        }

        /** The name, without the {@code $}. */
        public String name() {
            return declared.name();
        }

        /** What to pass, in one line. */
        public String description() {
            return declared.description();
        }

        /** Whether {@link NamedQuery#bind} needs a value for it. */
        public boolean required() {
            return declared.required();
        }

        /** Whether the value is text even where it looks like a number, as the code {@code 21.10} does. */
        public boolean isText() {
            return declared.kind() == QueryFile.Kind.TEXT;
        }

        private @Nullable Object accept(@Nullable Object value) {
            if (value == null) {
                return null;
            }
            return switch (declared.kind()) {
                case TEXT -> value.toString();
                case BOOLEAN -> {
                    if (value instanceof Boolean) {
                        yield value;
                    }
                    throw new IfcGraphException(
                            "The parameter '%s' takes the boolean true or false, not '%s'.".formatted(name(), value));
                }
            };
        }

        @Override
        public String toString() {
            return required() ? name() : name() + " (optional)";
        }
    }

    private static final List<NamedQuery> ALL =
            QueryFile.bundled().stream().map(NamedQuery::new).toList();

    private final QueryFile file;
    private final List<Parameter> parameters;

    private NamedQuery(QueryFile file) {
        this.file = file;
        this.parameters = file.parameters().stream().map(Parameter::new).toList();
    }

    /** All named queries, grouped by subject. */
    public static List<NamedQuery> all() {
        return ALL;
    }

    /**
     * The query of that name.
     *
     * @throws IfcGraphException if there is none; the message suggests the nearest
     */
    public static NamedQuery named(String name) {
        requireNonNull(name, "name");
        return ALL.stream()
                .filter(query -> query.name().equals(name))
                .findFirst()
                .orElseThrow(() -> unknown(name));
    }

    private static IfcGraphException unknown(String name) {
        List<String> names = ALL.stream().map(NamedQuery::name).toList();
        return new IfcGraphException("There is no query named '" + name + "'. "
                + names.stream()
                        .filter(known -> known.contains(name.toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .or(() -> Spelling.nearest(name, names.stream()))
                        .map("The nearest is '%s'."::formatted)
                        .orElse("The queries are " + String.join(", ", names) + "."));
    }

    /** The name, in lower case with hyphens. */
    public String name() {
        return file.name();
    }

    /** What the query answers, in one line. */
    public String summary() {
        return file.summary();
    }

    /** The parameters. Every query has an optional {@code model}. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Whether it only covers models that are {@linkplain Model#enriched() enriched}. It fails if there is none among them. */
    public boolean needsShortcuts() {
        return file.needsShortcuts();
    }

    /** Whether it also needs {@linkplain Model#enrichedWithShapes() the shortcuts from shapes}. */
    public boolean needsShapes() {
        return file.needsShapes();
    }

    /** Advice for the user if the query returns no rows. It refers to the command line. */
    public Optional<String> adviceIfEmpty() {
        return file.adviceIfEmpty();
    }

    /** What the rows may lack, and where to find it. It refers to the command line. */
    public Optional<String> caveat() {
        return file.caveat();
    }

    /**
     * Checks that these models have the shortcuts that the query needs.
     *
     * @return a warning for each that is left out
     * @throws IfcGraphException if that is all of them
     */
    public List<String> warningsFor(List<Model> models) {
        List<String> warnings = models.stream()
                .filter(model -> needsShapes() ? !model.enrichedWithShapes() : needsShortcuts() && !model.enriched())
                .map(model ->
                        "The query '%s' needs shortcuts%s, and model '%s' has none. Run 'ifcgraph enrich%s' first."
                                .formatted(
                                        name(),
                                        needsShapes() ? " from shapes" : "",
                                        model.name(),
                                        needsShapes() ? " --shapes" : ""))
                .toList();
        if (!warnings.isEmpty() && warnings.size() == models.size()) {
            throw new IfcGraphException(warnings.get(0));
        }
        return warnings;
    }

    /** The Cypher, with the comment that documents it. */
    public String text() {
        return file.text();
    }

    /**
     * The statement to run. An optional parameter that is left out is null. A text parameter takes the value's {@code
     * toString()}, so a STEP id may be a number and a date a {@link java.time.LocalDate}.
     *
     * @throws IfcGraphException if an argument is unknown or of the wrong kind, or a required one is missing or null
     */
    public Statement bind(Map<String, ?> arguments) {
        for (String given : arguments.keySet()) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(given))) {
                throw wrongArguments("has no parameter", given);
            }
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Object value = arguments.get(parameter.name());
            if (value == null && parameter.required()) {
                throw wrongArguments("needs the parameter", parameter.name());
            }
            values.put(parameter.name(), parameter.accept(value));
        }
        return new Statement(text(), values);
    }

    private IfcGraphException wrongArguments(String problem, String parameter) {
        String known = parameters.stream().map(Parameter::toString).collect(Collectors.joining(", "));
        return new IfcGraphException(
                "The query '%s' %s '%s'. Its parameters: %s.".formatted(name(), problem, parameter, known));
    }

    @Override
    public String toString() {
        return name();
    }
}

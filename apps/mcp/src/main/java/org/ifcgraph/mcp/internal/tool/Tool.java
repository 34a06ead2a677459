package org.ifcgraph.mcp.internal.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.jspecify.annotations.Nullable;

/**
 * One tool.
 *
 * @param narrowing how to ask for less
 */
public record Tool(String name, String description, List<Parameter> parameters, String narrowing, Work work) {

    @FunctionalInterface
    public interface Work {
        void run(ReadTransaction transaction, Arguments arguments, Answer answer);
    }

    enum Kind {
        TEXT("a string"),
        TEXTS("an array of strings"),
        FLAG("true or false"),
        COUNT("an integer from 0"),
        NUMBER("a number from 0"),
        MAP("an object");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        Map<String, Object> schema() {
            return switch (this) {
                case TEXT -> Map.of("type", "string");
                case TEXTS -> Map.of("type", "array", "items", TEXT.schema());
                case FLAG -> Map.of("type", "boolean");
                case COUNT -> Map.of("type", "integer", "minimum", 0);
                case NUMBER -> Map.of("type", "number", "minimum", 0);
                case MAP -> Map.of("type", "object");
            };
        }

        /**
         * Whether a value is of this kind. An integer is accepted as text, because a STEP id is often sent as a number.
         */
        boolean takes(@Nullable Object value) {
            return switch (this) {
                case TEXT -> value instanceof String || value instanceof Integer || value instanceof Long;
                case TEXTS -> value instanceof List<?> list && list.stream().allMatch(TEXT::takes);
                case FLAG -> value instanceof Boolean;
                case COUNT -> value instanceof Integer count && count >= 0;
                case NUMBER ->
                    value instanceof Number number
                            && number.doubleValue() >= 0
                            && Double.isFinite(number.doubleValue());
                case MAP -> value instanceof Map;
            };
        }
    }

    public record Parameter(String name, Kind kind, boolean required, String description) {}

    /** The JSON Schema of its arguments. */
    public Map<String, Object> schema() {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Map<String, Object> property = new TreeMap<>(parameter.kind().schema());
            property.put("description", parameter.description());
            properties.put(parameter.name(), property);
        }
        return Map.of(
                "type",
                "object",
                "properties",
                properties,
                "required",
                parameters.stream()
                        .filter(Parameter::required)
                        .map(Parameter::name)
                        .toList(),
                "additionalProperties",
                false);
    }

    public Arguments accept(Map<String, Object> given) {
        misfit(given).ifPresent(problem -> {
            throw new IfcGraphException(problem);
        });
        return new Arguments(given);
    }

    /** Describes how the arguments violate the tool's schema, if they do. */
    public Optional<String> misfit(Map<?, ?> given) {
        for (Object key : given.keySet()) {
            if (parameters.stream().noneMatch(parameter -> parameter.name().equals(key))) {
                return wrong("has no argument '" + key + "'");
            }
        }
        for (Parameter parameter : parameters) {
            Object value = given.get(parameter.name());
            if (value == null ? parameter.required() : !parameter.kind().takes(value)) {
                return wrong("needs " + parameter.kind().words + " as '" + parameter.name() + "'");
            }
        }
        return Optional.empty();
    }

    private Optional<String> wrong(String problem) {
        return Optional.of("The tool '" + name + "' " + problem + ". Its arguments: "
                + (parameters.isEmpty()
                        ? "none"
                        : parameters.stream()
                                .map(each -> each.name() + (each.required() ? "" : " (optional)"))
                                .collect(Collectors.joining(", ")))
                + ".");
    }
}

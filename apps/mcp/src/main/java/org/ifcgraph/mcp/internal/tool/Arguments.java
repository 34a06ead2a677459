package org.ifcgraph.mcp.internal.tool;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.jspecify.annotations.Nullable;

/** A call's arguments, which have been checked against its tool's parameters. */
public record Arguments(Map<String, Object> given) {

    String required(String name) {
        return text(name).orElseThrow();
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name)).map(String::valueOf);
    }

    List<String> texts(String name) {
        return given.get(name) instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of();
    }

    boolean flag(String name, boolean otherwise) {
        return given.get(name) instanceof Boolean flag ? flag : otherwise;
    }

    int count(String name, int otherwise) {
        return given.get(name) instanceof Integer count ? count : otherwise;
    }

    double number(String name, double otherwise) {
        return given.get(name) instanceof Number number ? number.doubleValue() : otherwise;
    }

    Map<String, @Nullable Object> map(String name) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        if (given.get(name) instanceof Map<?, ?> entries) {
            entries.forEach((key, value) -> map.put(String.valueOf(key), value));
        }
        return map;
    }

    /** The model that the call names, or else all of them. */
    List<Model> models(Graph graph) {
        return text("model").map(name -> List.of(graph.model(name))).orElseGet(graph::models);
    }

    /** Empty for a GlobalId, which has 22 characters. */
    static Optional<Long> stepId(String text) {
        return text.matches("#?\\d{1,18}") ? Optional.of(Long.valueOf(text.replace("#", ""))) : Optional.empty();
    }
}

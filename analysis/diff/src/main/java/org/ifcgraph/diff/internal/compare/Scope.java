package org.ifcgraph.diff.internal.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.diff.Aspect;
import org.ifcgraph.diff.Detail;
import org.ifcgraph.objects.shared.rule.EntityNames;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** Which objects and details a comparison reports. */
public final class Scope {
    private final Predicate<String> entities;
    private final Set<Aspect> aspects = EnumSet.allOf(Aspect.class);
    private final List<Predicate<Detail>> details = new ArrayList<>();

    /** @throws IfcGraphException if a type or an aspect is none */
    public Scope(List<String> types, List<String> ignored, Schema before, Schema after) {
        List<Schema> schemas = List.of(after, before);
        Set<String> wanted =
                types.stream().flatMap(type -> entities(type, schemas)).collect(Collectors.toSet());
        Map<String, Boolean> known = new HashMap<>();
        entities = ifcType -> types.isEmpty()
                || known.computeIfAbsent(
                        ifcType,
                        any -> schemas.stream()
                                .flatMap(schema -> schema.entity(ifcType).stream())
                                .anyMatch(entity -> entity.lineage().stream().anyMatch(wanted::contains)));
        for (String pattern : ignored) {
            Predicate<String> matches = wildcards(pattern);
            boolean isAspect = Stream.of(Aspect.values()).map(Aspect::label).anyMatch(matches);
            if (!isAspect && !pattern.matches("(?s).*[.*?].*")) {
                List<String> labels =
                        Stream.of(Aspect.values()).map(Aspect::label).toList();
                throw new IfcGraphException("'" + pattern + "' is no aspect. Give Set.Property, Set.* or one of "
                        + String.join(", ", labels) + ".");
            }
            // What has a wildcard and no dot, such as *Type*, is meant for sets if it has a capital.
            if (!pattern.matches("(?s).*[*?].*") || pattern.equals(pattern.toLowerCase(Locale.ROOT))) {
                aspects.removeIf(aspect -> matches.test(aspect.label()));
            }
            details.add(detail -> detail.aspect() == Aspect.PROPERTY && matches.test(detail.name()));
            Stream.of(Aspect.values())
                    .filter(aspect -> pattern.toLowerCase(Locale.ROOT).startsWith(aspect.label() + "."))
                    .forEach(aspect ->
                            details.add(detail -> matches.test(detail.aspect().label() + "." + detail.name())));
        }
    }

    private static Stream<String> entities(String type, List<Schema> schemas) {
        if (!type.contains("*") && !type.contains("?")) {
            Schema knowing = schemas.stream()
                    .filter(schema -> schema.declaration(type).isPresent())
                    .findFirst()
                    .orElse(schemas.get(0));
            return EntityNames.of(knowing, type).stream();
        }
        List<String> found = schemas.stream()
                .flatMap(schema -> schema.entities().stream())
                .map(Entity::name)
                .filter(wildcards(type))
                .toList();
        if (found.isEmpty()) {
            throw new IfcGraphException("No entity matches " + type + ". Write one such as IfcWall*.");
        }
        return found.stream();
    }

    /** Quotes, which a name with a dot or a space has in a schedule, do not count. */
    private static Predicate<String> wildcards(String pattern) {
        StringBuilder regex = new StringBuilder();
        String[] stretches = pattern.replace("'", "").split("\\*+", -1);
        for (int i = 0; i < stretches.length; i++) {
            String literal = Pattern.quote(stretches[i]).replace("?", "\\E.\\Q");
            // An inner stretch keeps its first match, so that many stars take no long search.
            regex.append(i == 0 ? literal : i + 1 == stretches.length ? ".*" + literal : "(?>.*?" + literal + ")");
        }
        Pattern compiled =
                Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL);
        return text -> compiled.matcher(text.replace("'", "")).matches();
    }

    boolean has(Entry object) {
        return entities.test(object.ref.ifcType());
    }

    boolean has(Aspect aspect) {
        return aspects.contains(aspect);
    }

    boolean has(Detail detail) {
        return has(detail.aspect()) && details.stream().noneMatch(ignored -> ignored.test(detail));
    }
}

package org.ifcgraph.resolver.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.shared.Spelling;

/** Builds the error messages that say why a link is impossible in a schema, and what could be used instead. */
final class LinkErrors {
    private static final int LISTED = 12;

    private final TypeSystem types;
    private final Schema schema;

    LinkErrors(TypeSystem types) {
        this.types = types;
        this.schema = types.schema();
    }

    String unknownType(String type) {
        boolean isAttribute = schema.entities().stream().anyMatch(entity -> has(entity, type));
        return schema + " has no type " + type + "."
                + (isAttribute
                        ? " For the attribute, write ." + type + "."
                        : Spelling.nearest(type, schema.declarations().stream().map(Declaration::name))
                                .map(LinkErrors::ask)
                                .orElse(""));
    }

    String ruledOut(Declaration type, Set<Entity> entities, Set<String> plainTypes) {
        Stream<String> fitting = Stream.concat(entities.stream().map(Entity::name), plainTypes.stream());
        return "in " + schema + " the value here is " + describe(entities, plainTypes) + ", never " + type.name() + "."
                + Spelling.nearest(type.name(), fitting).map(LinkErrors::ask).orElse("");
    }

    String noAttribute(String name, Set<Entity> entities, Set<String> plainTypes) {
        String owner = entities.size() == schema.entities().size()
                ? "any entity"
                : describe(entities, entities.isEmpty() ? plainTypes : Set.of());
        if (entities.isEmpty()) {
            return "the value here is " + owner + ", which has no attributes. End the path before ." + name + ".";
        }
        List<String> tops = TypeSystem.tops(entities);
        List<String> own = attributes(entities.stream().filter(entity -> tops.contains(entity.name())));
        String listing =
                own.isEmpty() || entities.size() == schema.entities().size() ? "" : " It has " + list(own, ", ") + ".";
        if (entities.stream()
                .anyMatch(entity -> entity.derivedAttributes().stream().anyMatch(name::equalsIgnoreCase))) {
            return name + " is a derived attribute of " + owner + ", so no file holds it." + listing;
        }
        String suggestion = schema.declaration(name)
                .map(type -> " For the type, write \\" + type.name() + ".")
                .or(() -> counterpart(name, entities)
                        .or(() -> Spelling.nearest(name, attributes(entities.stream()).stream()))
                        .map(LinkErrors::ask))
                .orElse("");
        return "in " + schema + ", " + name + " is not an attribute of " + owner + "." + suggestion + listing;
    }

    /**
     * If the attribute belongs to another entity, suggests the one direct attribute of these entities that also lists
     * instances.
     */
    private Optional<String> counterpart(String name, Set<Entity> entities) {
        boolean listsInstances = schema.entities().stream()
                .flatMap(entity -> entity.attribute(name).stream())
                .anyMatch(this::listsInstances);
        List<String> alike = entities.stream()
                .flatMap(entity -> entity.attributes().stream())
                .filter(this::listsInstances)
                .map(Attribute::name)
                .distinct()
                .toList();
        return listsInstances && alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private boolean listsInstances(Attribute attribute) {
        return types.domains().of(attribute.type()) instanceof Domain.ListOf list && !list.holdsPlainValues();
    }

    /** Direct attributes, the entity's own first, then inverses. */
    private static List<String> attributes(Stream<Entity> entities) {
        return entities.flatMap(entity -> Stream.concat(
                        entity.attributes().stream()
                                .filter(attribute -> !attribute.derived())
                                .sorted(Comparator.comparingInt(
                                        attribute -> entity.lineage().indexOf(attribute.owner())))
                                .map(Attribute::name),
                        entity.inverses().stream().map(Inverse::name)))
                .distinct()
                .toList();
    }

    private static boolean has(Entity entity, String attribute) {
        return entity.attribute(attribute).isPresent()
                || entity.inverse(attribute).isPresent();
    }

    private static String describe(Set<Entity> entities, Set<String> plainTypes) {
        return list(
                Stream.concat(TypeSystem.tops(entities).stream(), plainTypes.stream())
                        .toList(),
                " or ");
    }

    private static String list(List<String> names, String separator) {
        return String.join(separator, names.subList(0, Math.min(LISTED, names.size())))
                + (names.size() > LISTED ? separator + (names.size() - LISTED) + " more" : "");
    }

    private static String ask(String name) {
        return " Did you mean " + name + "?";
    }
}

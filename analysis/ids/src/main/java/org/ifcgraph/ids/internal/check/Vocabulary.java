package org.ifcgraph.ids.internal.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.ids.internal.rules.Facet;
import org.ifcgraph.ids.internal.rules.Place;
import org.ifcgraph.ids.internal.rules.Rule;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.ifcgraph.shared.Spelling;

/**
 * Holds the names in a rule against the schemas. One that the model's edition lacks is worth a note. One that no edition has
 * is a slip, which would let an optional or a prohibited rule pass.
 */
final class Vocabulary {
    private static final List<String> EDITIONS = List.of("IFC4", "IFC2X3", "IFC4X3_ADD2");

    private enum Sort {
        ENTITY("entity"),
        ATTRIBUTE("attribute"),
        DATA_TYPE("data type");

        private final String word;

        Sort(String word) {
            this.word = word;
        }
    }

    private record Shelf(Schema schema, Sort sort) {}

    private final Schema schema;
    private final Map<Shelf, Set<String>> known = new HashMap<>();

    Vocabulary(Schema schema) {
        this.schema = schema;
    }

    /** The notes on a rule. */
    List<String> review(Rule rule) {
        Set<String> notes = new LinkedHashSet<>();
        String family = schema.identifier().toUpperCase(Locale.ROOT).replaceFirst("^IFC4X3.*", "IFC4X3_ADD2");
        if (!rule.versions().contains(family)) {
            notes.add("It is written for " + String.join(" and ", rule.versions()) + ", and the model is "
                    + schema.identifier() + ". It was checked all the same.");
        }
        Stream.concat(rule.applicability().stream(), rule.requirements().stream())
                .forEach(clause -> {
                    Facet facet = clause.facet() instanceof Facet.PartOf partOf ? partOf.whole() : clause.facet();
                    if (facet instanceof Facet.OfEntity entity) {
                        review(Sort.ENTITY, entity.name().options(), clause.place(), notes);
                    } else if (facet instanceof Facet.OfAttribute attribute) {
                        review(Sort.ATTRIBUTE, attribute.name().options(), clause.place(), notes);
                    } else if (facet instanceof Facet.OfProperty property) {
                        review(Sort.DATA_TYPE, property.dataType().stream().toList(), clause.place(), notes);
                    }
                });
        return List.copyOf(notes);
    }

    private void review(Sort sort, List<String> names, Place place, Set<String> notes) {
        Set<String> here = names(schema, sort);
        List<String> lacking =
                names.stream().filter(name -> !here.contains(name)).toList();
        if (lacking.isEmpty()) {
            return;
        }
        if (lacking.size() == names.size()
                && EDITIONS.stream()
                        .allMatch(edition -> Collections.disjoint(names(Schemas.named(edition), sort), names))) {
            throw place.refusal("IFC has no " + sort.word + " '" + names.get(0) + "'"
                    + (sort == Sort.ATTRIBUTE ? " that a file holds." : ".")
                    + Spelling.nearest(names.get(0), here.stream().sorted())
                            .map(" Did you mean '%s'?"::formatted)
                            .orElse(""));
        }
        notes.add(schema.identifier() + " has no " + sort.word + " " + Values.list(lacking) + ".");
    }

    private Set<String> names(Schema of, Sort sort) {
        return known.computeIfAbsent(new Shelf(of, sort), any -> all(of, sort).collect(Collectors.toSet()));
    }

    private static Stream<String> all(Schema of, Sort sort) {
        return switch (sort) {
            case ENTITY -> of.entities().stream().flatMap(entity -> Kind.possibleNames(entity, of).stream());
            case ATTRIBUTE ->
                of.entities().stream()
                        .flatMap(entity -> entity.attributes().stream())
                        .map(Attribute::name);
            case DATA_TYPE ->
                of.declarations().stream()
                        .filter(each -> !(each instanceof Entity))
                        .map(each -> Kind.upper(each.name()));
        };
    }
}

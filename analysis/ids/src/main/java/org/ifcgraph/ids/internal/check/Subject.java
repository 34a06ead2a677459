package org.ifcgraph.ids.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.Associations;
import org.ifcgraph.objects.shared.rule.AttributeValues;
import org.ifcgraph.objects.shared.rule.Frame;
import org.ifcgraph.objects.shared.rule.Materials;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** The object that is being checked. Each of its aspects is read when a facet first asks for it, and once. */
final class Subject {
    /** A classification reference: its system's name, and its own code with those that it stands under. */
    record Classed(Optional<String> system, List<String> codes) {
        String text() {
            return (codes.isEmpty() ? "" : codes.get(0) + " in ") + system.orElse("no system");
        }
    }

    /** Whether it has any material, and the names and categories of those and of their layers, profiles, constituents and sets. */
    record Made(boolean any, Set<String> words) {}

    /** A property, with its values in SI. */
    record Held(String name, Property.Kind kind, List<Datum> values) {}

    /**
     * An attribute that is set.
     *
     * @param plain whether it holds one plain value. A reference, a collection and a select do not
     */
    record Given(Datum datum, boolean plain) {}

    private final Instance object;
    private final ObjectRules aspects;
    private final Schema schema;
    private final Map<String, Optional<Given>> attributes = new HashMap<>();
    private final Map<Wholes, Set<Kind>> wholes = new HashMap<>();
    private @Nullable Kind kind;
    private @Nullable Map<String, List<Held>> sets;
    private @Nullable List<Classed> classifications;
    private @Nullable Made materials;
    private FailureList.@Nullable Culprit culprit;

    Subject(Instance object, ObjectRules aspects) {
        this.object = object;
        this.aspects = aspects;
        this.schema = aspects.instances().model().schema();
    }

    String ifcType() {
        return object.ifcType();
    }

    FailureList.Culprit culprit() {
        if (culprit == null) {
            culprit = new FailureList.Culprit(
                    Refs.of(object),
                    aspects.locations().storey(object),
                    aspects.placements().of(object).map(Frame::origin));
        }
        return culprit;
    }

    Kind kind() {
        if (kind == null) {
            kind = Kind.of(object, schema);
        }
        return kind;
    }

    Set<Kind> wholes(Wholes by) {
        return wholes.computeIfAbsent(by, any -> by.of(object));
    }

    Optional<Given> attribute(Attribute attribute) {
        return attributes.computeIfAbsent(attribute.name(), any -> read(attribute));
    }

    private Optional<Given> read(Attribute attribute) {
        String name = attribute.name();
        Object stored = object.get(name);
        if (stored == null) {
            List<String> targets =
                    object.targets(name).stream().map(Instance::toString).toList();
            return targets.isEmpty() ? Optional.empty() : other(Values.list(targets));
        }
        List<AttributeValues.Typed> values =
                stored instanceof List<?> ? List.of() : aspects.data().of(object, name);
        if (values.size() != 1 || attribute.type() instanceof Type.Aggregate) {
            return other(stored);
        }
        AttributeValues.Typed typed = values.get(0);
        Optional<Unit> unit = typed.value() instanceof Number
                ? Optional.ofNullable(aspects.units().of(object, name, typed.type(), object))
                : Optional.empty();
        boolean select =
                attribute.type() instanceof Type.Named named && schema.declaration(named) instanceof Declaration.Select;
        return Optional.of(new Given(new Datum(typed.type(), typed.value(), Datum.Role.VALUE, unit).inSi(), !select));
    }

    private static Optional<Given> other(Object value) {
        return Optional.of(new Given(new Datum("", value, Datum.Role.VALUE, Optional.empty()), false));
    }

    /** Each wanted set by its name, with the wanted properties in it, which may be none. */
    Map<String, List<Held>> sets(WantedProperties wanted) {
        if (sets == null) {
            Map<String, List<Held>> found = new LinkedHashMap<>();
            for (ObjectProperty member :
                    aspects.properties().of(object, wanted.noting(set -> found.putIfAbsent(set, new ArrayList<>())))) {
                // IDS sees neither into a complex property nor through a reference.
                boolean nested = !member.source().equals(member.setInstance())
                        && !member.name().equals(member.source().text("Name"));
                if (!nested) {
                    List<Datum> values = member.kind() == Property.Kind.REFERENCE
                            ? List.of()
                            : member.values().stream().map(Datum::inSi).toList();
                    found.computeIfAbsent(member.set(), any -> new ArrayList<>())
                            .add(new Held(member.name(), member.kind(), values));
                }
            }
            sets = found;
        }
        return sets;
    }

    /** In IDS its own hide its type's, system by system. */
    List<Classed> classifications() {
        if (classifications == null) {
            List<Classed> found = new ArrayList<>();
            Set<Optional<String>> own = new HashSet<>();
            for (Associations.Tie tie : Associations.CLASSIFICATIONS.of(object)) {
                Classed classed = new Classed(
                        Associations.source(tie.target()).map(source -> source.text("Name")),
                        Associations.lineage(tie.target()).stream()
                                .flatMap(link -> Associations.code(link).stream())
                                .toList());
                if (!tie.inherited()) {
                    own.add(classed.system());
                }
                if (!tie.inherited() || !own.contains(classed.system())) {
                    found.add(classed);
                }
            }
            classifications = found;
        }
        return classifications;
    }

    Made materials() {
        if (materials == null) {
            List<Materials.Part> parts = Materials.parts(object);
            Set<String> words = new LinkedHashSet<>();
            for (Materials.Part part : parts) {
                for (Instance named : Arrays.asList(part.material(), part.part(), part.set())) {
                    for (String attribute : List.of("Name", "Category", "LayerSetName")) {
                        String word = named == null ? null : named.text(attribute);
                        if (word != null && !word.isEmpty()) {
                            words.add(word);
                        }
                    }
                }
            }
            materials = new Made(!parts.isEmpty(), words);
        }
        return materials;
    }
}

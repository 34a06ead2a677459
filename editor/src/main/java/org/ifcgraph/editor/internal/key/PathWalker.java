package org.ifcgraph.editor.internal.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.shared.value.Domain;
import org.ifcgraph.cypher.shared.value.Domains;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Type;

/** Follows an IfcReference path over instances. The resolver needs a database, and an edit must also work on a file. */
final class PathWalker {
    /** One place at which a path ends, with the values there. It has no field if those are not one whole plain attribute. */
    record End(List<TypedValue> values, Optional<Slot.Field> field) {}

    private final ObjectRules rules;
    private final Schema schema;
    private final Domains domains;

    PathWalker(ObjectRules rules) {
        this.rules = rules;
        this.schema = rules.instances().model().schema();
        this.domains = new Domains(schema);
    }

    List<End> walk(Instance root, IfcReference path) {
        List<End> ends = new ArrayList<>();
        follow(root, Optional.of(path), "", ends);
        return ends;
    }

    /** @param setName the name that the previous link matched, which also picks among the sets of one relationship */
    private void follow(Instance at, Optional<IfcReference> rest, String setName, List<End> ends) {
        if (rest.isEmpty()) {
            ends.add(new End(List.of(new TypedValue(at.ifcType(), at.toString(), null)), Optional.empty()));
            return;
        }
        IfcReference link = rest.get();
        Entity entity = at.entity();
        if (entity == null
                || !link.typeIdentifier().map(type -> isOfType(at, type)).orElse(true)) {
            return;
        }
        String name = link.instanceName().orElse("");
        Optional<Attribute> attribute = link.attributeIdentifier().flatMap(entity::attribute);
        if (attribute.isPresent()
                && at.targets(attribute.get().name()).isEmpty()
                && domains.of(attribute.get().type()).holdsPlainValues()) {
            if (name.isEmpty() || hasName(at, name)) {
                ends.add(plainEnd(new Slot.Field(at, attribute.get()), link));
            }
            return;
        }
        List<Instance> next = link.attributeIdentifier().isEmpty()
                ? List.of(at)
                : attribute
                        .map(each -> at.targets(each.name()))
                        .or(() -> link.attributeIdentifier()
                                .flatMap(entity::inverse)
                                .map(each -> at.referrers(each.referrer(), each.attribute())))
                        .orElse(List.of());
        String wanted = name.isEmpty()
                        && next.size() > 1
                        && at.isA("IfcRelDefinesByProperties")
                        && link.attributeIdentifier()
                                .filter("RelatingPropertyDefinition"::equalsIgnoreCase)
                                .isPresent()
                ? setName
                : name;
        for (Instance each : picked(
                next.stream()
                        .filter(one -> wanted.isEmpty() || hasName(one, wanted))
                        .toList(),
                link.listPositions())) {
            follow(each, link.innerReference(), name, ends);
        }
    }

    private End plainEnd(Slot.Field field, IfcReference link) {
        List<TypedValue> values = rules
                .properties()
                .holdings()
                .attributes(field.owner())
                .getOrDefault(field.attribute().name(), List.of())
                .stream()
                .map(TypedValue::of)
                .toList();
        Optional<String> type = link.innerReference().flatMap(IfcReference::typeIdentifier);
        List<TypedValue> kept = picked(values, link.listPositions()).stream()
                .filter(value -> type.map(value.type()::equalsIgnoreCase).orElse(true))
                .toList();
        boolean isWhole = !(domains.of(field.attribute().type()) instanceof Domain.ListOf)
                && kept.size() == values.size()
                && link.innerReference()
                        .flatMap(IfcReference::attributeIdentifier)
                        .isEmpty();
        return new End(kept, isWhole ? Optional.of(field) : Optional.empty());
    }

    private static <T> List<T> picked(List<T> all, List<Integer> positions) {
        return positions.isEmpty()
                ? all
                : all.stream().skip(positions.get(0) - 1L).limit(1).toList();
    }

    private boolean isOfType(Instance instance, String type) {
        Declaration declared = schema.declaration(type).orElse(null);
        return declared instanceof Declaration.Select select
                ? schema.members(select).stream().anyMatch(member -> instance.isA(member.name()))
                : declared != null && instance.isA(declared.name());
    }

    /** The name is the Name, or else the first string. A relationship also has the names of its property sets. */
    private boolean hasName(Instance instance, String name) {
        Entity entity = instance.entity();
        Optional<Attribute> naming = entity == null
                ? Optional.empty()
                : entity.attribute("Name")
                        .or(() -> entity.attributes().stream()
                                .filter(each -> domains.of(each.type()).equals(new Domain.Plain(Type.Simple.STRING)))
                                .findFirst());
        return naming.filter(attribute -> name.equals(instance.text(attribute.name())))
                        .isPresent()
                || (instance.isA("IfcRelDefinesByProperties")
                        && instance.targets("RelatingPropertyDefinition").stream()
                                .anyMatch(set -> name.equals(set.text("Name"))));
    }
}

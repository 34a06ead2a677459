package org.ifcgraph.objects.shared.rule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Association;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.IfcObject;
import org.ifcgraph.objects.Material;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Ref;

/** An immutable copy of everything that an object has, read in one go. */
public record ObjectSnapshot(
        Ref ref,
        Map<String, List<Datum>> attributes,
        Optional<Ref> type,
        Optional<String> predefinedType,
        List<Property> properties,
        Optional<Ref> container,
        Optional<Ref> storey,
        Optional<Origin> origin,
        List<Material> materials,
        List<Association> classifications,
        List<Association> documents,
        List<Association> libraries)
        implements IfcObject {

    public static IfcObject of(Instance object, ObjectRules aspects) {
        return new ObjectSnapshot(
                Refs.of(object),
                aspects.properties().holdings().attributes(object),
                Optional.ofNullable(Types.of(object)).map(Refs::of),
                Types.predefined(object),
                aspects.properties().of(object).stream()
                        .map(ObjectProperty::detached)
                        .toList(),
                aspects.locations().container(object),
                aspects.locations().storey(object),
                aspects.placements().of(object).map(Frame::origin),
                aspects.materials().of(object),
                Associations.CLASSIFICATIONS.described(object),
                Associations.DOCUMENTS.described(object),
                Associations.LIBRARIES.described(object));
    }
}

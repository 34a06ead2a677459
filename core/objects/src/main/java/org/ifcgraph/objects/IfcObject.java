package org.ifcgraph.objects;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The attributes, properties and relations of one object, type, material or profile. It is immutable and needs no
 * database. Later releases may add methods.
 */
public interface IfcObject {

    /** The object itself. */
    Ref ref();

    /** Its attributes that hold plain values, in the schema's order, each value with its unit. */
    Map<String, List<Datum>> attributes();

    /** Its type object. */
    Optional<Ref> type();

    /** Its own predefined type, or else its type's; for USERDEFINED, the user's text. Never NOTDEFINED. */
    Optional<String> predefinedType();

    /**
     * Its own properties, and those of its type that it does not override. If the file repeats a key, so does this
     * list.
     */
    List<Property> properties();

    /** The first property with this {@code Set.Property} key. */
    default Optional<Property> property(String key) {
        return properties().stream().filter(each -> each.key().equals(key)).findFirst();
    }

    /** The structure that contains it, or else its parent's container. */
    Optional<Ref> container();

    /** The nearest storey above it. */
    Optional<Ref> storey();

    /** The origin of its placement. Empty if it has no placement, or if finding the origin would require geometry. */
    Optional<Origin> origin();

    /** Its materials, or else its type's. */
    List<Material> materials();

    /** Its classifications and its type's. */
    List<Association> classifications();

    /** Its documents and its type's. */
    List<Association> documents();

    /** Its libraries and its type's. */
    List<Association> libraries();
}

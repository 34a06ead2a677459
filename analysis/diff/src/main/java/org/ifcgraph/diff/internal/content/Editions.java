package org.ifcgraph.diff.internal.content;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.EntityLayouts;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/** What one side's edition shares with the other's. */
public record Editions(Schema own, Schema other) {
    private static final Map<String, String> RENAMED = Map.of(
            "IfcDoorStyle", "IfcDoorType",
            "IfcDoorType", "IfcDoorStyle",
            "IfcWindowStyle", "IfcWindowType",
            "IfcWindowType", "IfcWindowStyle",
            "IfcBuildingElement", "IfcBuiltElement",
            "IfcBuiltElement", "IfcBuildingElement");

    public boolean differ() {
        return !own.edition().equals(other.edition());
    }

    /** The same entity in the other edition, or else the one that took its place there, or its nearest supertype. */
    private Optional<Entity> counterpart(String ifcType) {
        return own.entity(ifcType).stream()
                .flatMap(entity -> entity.lineage().stream())
                .flatMap(name -> Stream.of(name, RENAMED.getOrDefault(name, name)))
                .flatMap(name -> other.entity(name).stream())
                .findFirst();
    }

    /** Whether an object of this side's entity would have that entity in the other edition. */
    public boolean sameEntity(String ours, String theirs) {
        if (ours.equals(theirs) || !differ()) {
            return ours.equals(theirs);
        }
        String there = nameThere(ours);
        String here = new Editions(/* own= */ other, /* other= */ own).nameThere(theirs);
        return there.equals(theirs) || here.equals(ours) || there.equals(here);
    }

    String nameThere(String ifcType) {
        return counterpart(ifcType).map(Entity::name).orElse(ifcType);
    }

    /** One name for an entity and its counterpart. */
    public String sharedName(String ifcType) {
        return differ() ? nameThere(ifcType).replaceFirst("^(IfcDoor|IfcWindow)Style$", "$1Type") : ifcType;
    }

    /** A date is an instance in one edition and text in the next, so the attribute must also hold the same kind of thing. */
    public boolean share(String ifcType, String attribute) {
        if (!differ()) {
            return true;
        }
        EntityLayouts.Layout ours = EntityLayouts.of(own).of(ifcType);
        EntityLayouts.Layout theirs = EntityLayouts.of(other).of(nameThere(ifcType));
        return ours.codecs().containsKey(attribute)
                && theirs.codecs().containsKey(attribute)
                && ours.references().containsKey(attribute)
                        == theirs.references().containsKey(attribute);
    }
}

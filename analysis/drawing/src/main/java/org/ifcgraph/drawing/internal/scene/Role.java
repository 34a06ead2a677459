package org.ifcgraph.drawing.internal.scene;

import java.util.List;
import org.ifcgraph.instances.shared.Instance;

/** What a product is to a drawing. */
public enum Role {
    /** What is filled where it is cut. */
    STRUCTURE("IfcWall", "IfcColumn", "IfcChimney", "IfcPile"),
    DOOR("IfcDoor"),
    WINDOW("IfcWindow", "IfcCurtainWall"),
    SPACE("IfcSpace"),
    STAIR("IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight"),
    FLOOR("IfcSlab", "IfcRoof", "IfcFooting"),
    SERVICE("IfcDistributionElement"),
    /** The surroundings, which may be far larger than the building. */
    GROUND("IfcSite", "IfcGeographicElement"),
    /** What is not there to see, and is drawn only when it is marked. */
    VOID(
            "IfcFeatureElementSubtraction",
            "IfcVirtualElement",
            "IfcSpatialZone",
            "IfcExternalSpatialElement",
            "IfcBuilding",
            "IfcBuildingStorey"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> entities;

    Role(String... entities) {
        this.entities = List.of(entities);
    }

    /** A part, such as a layer of a wall or a pane of a curtain wall, is drawn as its whole is. */
    static Role of(Instance product, List<Instance> wholes) {
        Role own = of(product);
        Role whole = wholes.isEmpty() ? OTHER : of(wholes.get(0));
        return whole != OTHER && (own == OTHER || (own == FLOOR && whole == STAIR)) && !product.isA("IfcRailing")
                ? whole
                : own;
    }

    private static Role of(Instance product) {
        for (Role role : values()) {
            if (role.entities.stream().anyMatch(product::isA)) {
                return role;
            }
        }
        return OTHER;
    }

    /** Whether a plan needs it for a reader to find their way. */
    public boolean isFabric() {
        return compareTo(FLOOR) <= 0;
    }
}

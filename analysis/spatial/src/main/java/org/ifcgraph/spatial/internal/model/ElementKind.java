package org.ifcgraph.spatial.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Types;

/** What an element does for the rooms round it. */
public enum ElementKind {
    WALL("IfcWall"),
    CURTAIN_WALL("IfcCurtainWall"),
    SLAB("IfcSlab", "IfcRoof"),
    COVERING("IfcCovering"),
    COLUMN("IfcColumn"),
    DOOR("IfcDoor"),
    WINDOW("IfcWindow"),
    OPENING("IfcOpeningElement"),
    STAIR("IfcStair", "IfcStairFlight"),
    RAMP("IfcRamp", "IfcRampFlight"),
    LIFT,
    RAILING("IfcRailing"),
    /** A plate or a member. It bounds no room, but nobody can walk through it. */
    BARRIER("IfcPlate", "IfcMember"),
    EQUIPMENT(
            "IfcFurnishingElement",
            "IfcDistributionElement",
            "IfcBuildingElementProxy",
            "IfcTransportElement",
            "IfcEquipmentElement",
            "IfcElectricalElement"),
    /** It is nothing that can be touched. */
    IMMATERIAL("IfcVirtualElement", "IfcFeatureElementSubtraction"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> entities;

    ElementKind(String... entities) {
        this.entities = List.of(entities);
    }

    static ElementKind of(Instance element) {
        if (element.isA("IfcTransportElement")) {
            String type =
                    Types.predefined(element).orElseGet(() -> requireNonNullElse(element.text("OperationType"), ""));
            return type.equals("ELEVATOR")
                    ? LIFT
                    : type.equals("ESCALATOR") ? STAIR : type.equals("MOVINGWALKWAY") ? RAMP : EQUIPMENT;
        }
        return Arrays.stream(values())
                .filter(kind -> kind.entities.stream().anyMatch(element::isA))
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether it bounds rooms, and so is in none. */
    public boolean bounds() {
        return isSurface() || fills();
    }

    public boolean isSurface() {
        return this == WALL || this == CURTAIN_WALL || this == SLAB || this == COVERING || this == COLUMN;
    }

    public boolean fills() {
        return this == DOOR || this == WINDOW;
    }

    public boolean climbs() {
        return this == STAIR || this == RAMP;
    }

    /** Whether it can stand in the way between two rooms. */
    public boolean blocks() {
        return (bounds() && this != SLAB) || this == RAILING || this == BARRIER;
    }
}

package org.ifcgraph.network.internal.join;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.network.Medium;

/**
 * What an element does in a network, as its entity tells. In IFC2X3 the entity is the one that its type object implies.
 *
 * @param media the media that it can join without the file saying so
 */
public record Equipment(Part part, Set<Medium> media) {
    /** The part that an element plays. */
    public enum Part {
        SEGMENT,
        FITTING,
        /** A valve, damper or switch that a person can close. */
        SHUTOFF,
        /** Anything else that the flow passes through, such as a pump, a meter or a check valve. */
        INLINE,
        /** A flow controller whose kind the model does not give. */
        UNKNOWN_CONTROLLER,
        SOURCE,
        TERMINAL
    }

    private static final Set<Medium> ANY = Set.of(Medium.PIPE, Medium.DUCT, Medium.CABLE, Medium.CABLE_CARRIER);

    private static final Map<Medium, List<String>> BY_MEDIUM = Map.of(
            Medium.PIPE,
                    names(
                            "PipeSegment PipeFitting Valve Pump Boiler Burner Chiller Condenser Compressor CoolingTower Evaporator HeatExchanger Tank SpaceHeater SanitaryTerminal"
                                    + " FireSuppressionTerminal WasteTerminal GasTerminal Interceptor TubeBundle MedicalDevice SolarDevice Coil CooledBeam UnitaryEquipment Humidifier Filter StackTerminal"),
            Medium.DUCT,
                    names(
                            "DuctSegment DuctFitting DuctSilencer Damper Fan AirTerminal AirTerminalBox AirToAirHeatRecovery EvaporativeCooler Coil CooledBeam UnitaryEquipment Humidifier Filter StackTerminal"),
            Medium.CABLE,
                    names(
                            "CableSegment CableFitting JunctionBox SwitchingDevice ProtectiveDevice Outlet Lamp LightFixture ElectricAppliance ElectricHeater AudioVisualAppliance"
                                    + " CommunicationsAppliance ElectricMotor ElectricTimeControl ElectricDistributionBoard DistributionBoard ElectricDistributionPoint Transformer ElectricGenerator ElectricFlowStorageDevice SolarDevice"),
            Medium.CABLE_CARRIER, names("CableCarrierSegment CableCarrierFitting"));

    private static final List<String> SOURCES = names(
            "Boiler Chiller HeatExchanger Tank SolarDevice UnitaryEquipment ElectricDistributionBoard DistributionBoard ElectricDistributionPoint Transformer ElectricGenerator ElectricFlowStorageDevice");
    private static final List<String> TERMINALS = names("FlowTerminal SpaceHeater CooledBeam ElectricMotor");
    private static final List<String> SHUTOFFS = names("Valve Damper SwitchingDevice ProtectiveDevice");

    /** The predefined types of valves, dampers and protective devices that work by themselves, so that nobody can close them. */
    private static final Set<String> AUTOMATIC = Set.of(
            "CHECK",
            "DOUBLECHECK",
            "AIRRELEASE",
            "ANTIVACUUM",
            "PRESSUREREDUCING",
            "PRESSURERELIEF",
            "STEAMTRAP",
            "BACKDRAFTDAMPER",
            "GRAVITYDAMPER",
            "GRAVITYRELIEFDAMPER",
            "RELIEFDAMPER",
            "VARISTOR");

    private static List<String> names(String withoutPrefix) {
        return Arrays.stream(withoutPrefix.split(" ")).map(name -> "Ifc" + name).toList();
    }

    /** @param entities the element's entity, its supertypes, and the entity that its type implies */
    static Equipment of(Collection<String> entities, Optional<String> predefinedType) {
        Set<Medium> media = EnumSet.noneOf(Medium.class);
        BY_MEDIUM.forEach((medium, names) -> {
            if (!Collections.disjoint(names, entities)) {
                media.add(medium);
            }
        });
        return new Equipment(partOf(entities, predefinedType, media.isEmpty()), media.isEmpty() ? ANY : media);
    }

    private static Part partOf(Collection<String> entities, Optional<String> predefinedType, boolean isGeneric) {
        if (entities.contains("IfcFlowSegment")) {
            return Part.SEGMENT;
        }
        if (entities.contains("IfcFlowFitting")) {
            return Part.FITTING;
        }
        if (!Collections.disjoint(SHUTOFFS, entities)) {
            return predefinedType.filter(AUTOMATIC::contains).isPresent() ? Part.INLINE : Part.SHUTOFF;
        }
        if (!Collections.disjoint(SOURCES, entities)) {
            return Part.SOURCE;
        }
        if (!Collections.disjoint(TERMINALS, entities)) {
            return Part.TERMINAL;
        }
        return isGeneric && entities.contains("IfcFlowController") && !entities.contains("IfcFlowMeter")
                ? Part.UNKNOWN_CONTROLLER
                : Part.INLINE;
    }

    /** The part that it plays in one medium. A boiler feeds its pipes but draws from its cable, and an air handler feeds only its ducts. */
    public Part partIn(Medium medium) {
        boolean isDevice = part != Part.SEGMENT && part != Part.FITTING;
        if (isDevice && medium != Medium.UNKNOWN && !media.contains(medium)) {
            return Part.TERMINAL;
        }
        boolean treatsAir = medium == Medium.PIPE && media.contains(Medium.DUCT) && !media.contains(Medium.CABLE);
        return treatsAir && part == Part.SOURCE ? Part.TERMINAL : part;
    }

    /** Whether the flow normally passes through it. */
    public boolean isPassage() {
        return part != Part.SOURCE && part != Part.TERMINAL;
    }
}

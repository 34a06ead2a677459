package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.way.Way;
import org.ifcgraph.spatial.internal.way.Ways;

/** The doors by which people leave: those marked as fire exits, or if there are none, the external ones that open to one space. */
record Exits(List<Way> ways, boolean marked, Optional<String> caveat) {
    /** A door that nothing marks as external leads outside if no room lies this far beyond it. */
    private static final double OUTDOORS = 6;

    /** The distance between the points that are tested beyond a door. It is less than the width of any room. */
    private static final double PROBE = 0.5;

    static Exits of(Instances instances, Ways all, Portals portals, Rooms rooms, Balconies balconies) {
        Properties properties = new ObjectRules(instances).properties();
        Set<Long> fire = new HashSet<>();
        Set<Long> external = new HashSet<>();
        for (Instance door : instances.of("IfcDoor")) {
            for (ObjectProperty member : properties.of(door)) {
                if (member.values().stream().anyMatch(datum -> Boolean.TRUE.equals(datum.value()))) {
                    // Revit writes IsFireExit, in a set of its own.
                    if (member.name().equals("FireExit") || member.name().equals("IsFireExit")) {
                        fire.add(door.stepId());
                    }
                    if (member.name().equals("IsExternal")) {
                        external.add(door.stepId());
                    }
                }
            }
        }
        portals.all().stream()
                .filter(placed -> placed.sides().size() != 1)
                .forEach(placed -> external.remove(placed.portal().element().id()));
        boolean unmarked = fire.isEmpty() && external.isEmpty();
        if (unmarked) {
            portals.all().stream()
                    .filter(placed -> leadsOut(placed, rooms))
                    .forEach(placed -> external.add(placed.portal().element().id()));
        }
        List<Element> deadEnds = balconies.among(portals.all().stream()
                .filter(placed -> placed.sides().size() == 1
                        && placed.portal().element().kind() == ElementKind.DOOR
                        && (fire.contains(placed.portal().element().id())
                                || external.contains(placed.portal().element().id())))
                .toList());
        deadEnds.forEach(door -> {
            fire.remove(door.id());
            external.remove(door.id());
        });
        Set<Long> doors = fire.isEmpty() ? external : fire;
        List<Way> ways = all.all().stream()
                .filter(way -> way.via() == Via.DOOR
                        && doors.contains(way.through().orElseThrow().stepId()))
                .toList();
        List<String> caveats = new ArrayList<>();
        if (unmarked) {
            Messages.warn(
                    caveats,
                    "No door of a space is marked FireExit or IsExternal, so the exits are the doors with a space on one side and none beyond the other",
                    ways.stream().map(way -> way.through().orElseThrow()).toList());
        }
        Messages.warn(
                caveats,
                "These doors are not exits, because they lead to a balcony or terrace with no way down",
                deadEnds.stream().map(Element::ref).toList());
        return new Exits(
                ways, !fire.isEmpty(), Optional.of(String.join(" ", caveats)).filter(text -> !text.isEmpty()));
    }

    private static boolean leadsOut(Portals.Placed placed, Rooms rooms) {
        return placed.sides().size() == 1
                && DoubleStream.iterate(PROBE, metres -> metres <= OUTDOORS, metres -> metres + PROBE)
                        .allMatch(metres -> rooms.at(placed.portal()
                                        .centre()
                                        .plus(placed.sides().get(0).outward(), -metres))
                                .isEmpty());
    }

    String whyNone() {
        return marked
                ? "No door that is marked FireExit opens to a space."
                : "The model has no exit: no door is marked FireExit, and none leads from a space to the outside.";
    }
}

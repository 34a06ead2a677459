package org.ifcgraph.objects.shared.rule;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;

/** Finds an object's groups, host, boundaries and connections. */
public final class RelatedObjects {

    /**
     * A connection to another element.
     *
     * @param outgoing whether it leads to the other: along the flow if it is directed, and else as the file has it
     * @param directed whether the ports give a flow
     */
    public record Connection(Instance other, boolean outgoing, boolean directed) {}

    private RelatedObjects() {}

    /** The systems, zones and groups that it is a member of. */
    public static List<Instance> groups(Instance object) {
        return Refs.across(object, "IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup");
    }

    /** The structures that reference it. */
    public static List<Instance> referencedIn(Instance object) {
        return Refs.across(object, "IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure");
    }

    /** The elements whose openings it fills. */
    public static List<Instance> hosts(Instance element) {
        return Parents.FILLS.above(element).stream()
                .flatMap(opening -> Parents.VOIDS.above(opening).stream())
                .distinct()
                .toList();
    }

    /** The elements that bound a space. */
    public static List<Instance> bounds(Instance space) {
        return space.isA("IfcProduct") && !space.isA("IfcElement")
                ? Refs.across(space, "IfcRelSpaceBoundary", "RelatingSpace", "RelatedBuildingElement")
                : List.of();
    }

    /**
     * The element's connections. Each is reported from both of its ends. If two elements have a flow between them,
     * their other connections are left out.
     */
    public static List<Connection> connections(Instance element) {
        if (!element.isA("IfcProduct") || element.isA("IfcPort")) {
            return List.of();
        }
        Set<Connection> found = new LinkedHashSet<>();
        for (Instance port : ports(element)) {
            Refs.across(port, "IfcRelConnectsPorts", "RelatingPort", "RelatedPort")
                    .forEach(other -> connect(port, other, true, found));
            Refs.across(port, "IfcRelConnectsPorts", "RelatedPort", "RelatingPort")
                    .forEach(other -> connect(port, other, false, found));
        }
        Refs.across(element, "IfcRelConnectsElements", "RelatingElement", "RelatedElement")
                .forEach(other -> found.add(new Connection(other, true, false)));
        Refs.across(element, "IfcRelConnectsElements", "RelatedElement", "RelatingElement")
                .forEach(other -> found.add(new Connection(other, false, false)));
        return found.stream().filter(each -> counts(each, element, found)).toList();
    }

    private static boolean counts(Connection connection, Instance element, Set<Connection> all) {
        Instance other = connection.other();
        if (other.equals(element) || connection.directed()) {
            return !other.equals(element);
        }
        return !all.contains(new Connection(other, true, true))
                && !all.contains(new Connection(other, false, true))
                && (!all.contains(new Connection(other, !connection.outgoing(), false))
                        || connection.outgoing() == element.stepId() < other.stepId());
    }

    /** The ports of an element, whichever way the edition attaches them. */
    public static List<Instance> ports(Instance element) {
        return Stream.concat(
                        Refs.across(element, "IfcRelNests", "RelatingObject", "RelatedObjects").stream(),
                        Refs.across(element, "IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort").stream())
                .filter(each -> each.isA("IfcPort"))
                .toList();
    }

    private static void connect(Instance port, Instance otherPort, boolean relating, Set<Connection> out) {
        int flow = flow(port) - flow(otherPort);
        Stream.concat(Parents.NESTED.above(otherPort).stream(), Parents.PORT.above(otherPort).stream())
                .filter(other -> other.isA("IfcProduct") && !other.isA("IfcPort"))
                .forEach(other -> out.add(new Connection(other, flow == 0 ? relating : flow > 0, flow != 0)));
    }

    /** 1 for an outlet, -1 for an inlet, and 0 if the port does not say. */
    public static int flow(Instance port) {
        String direction = port.text("FlowDirection");
        return "SOURCE".equals(direction) ? 1 : "SINK".equals(direction) ? -1 : 0;
    }
}

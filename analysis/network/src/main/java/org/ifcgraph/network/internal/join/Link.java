package org.ifcgraph.network.internal.join;

import org.ifcgraph.network.Join;

/**
 * A join between two components.
 *
 * @param a the component with the lower number
 * @param flow 1 if the ports say that the flow goes from a to b, -1 for the other way, and 0 if they do not say
 */
public record Link(Component a, Component b, Join.By by, int flow) {
    /**
     * A link between two components in either order.
     *
     * @param flow from the first to the second
     */
    public static Link of(Component one, Component other, Join.By by, int flow) {
        return one.number() < other.number() ? new Link(one, other, by, flow) : new Link(other, one, by, -flow);
    }

    public Component other(Component end) {
        return end == a ? b : a;
    }
}

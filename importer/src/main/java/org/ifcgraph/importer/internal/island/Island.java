package org.ifcgraph.importer.internal.island;

import java.util.List;
import org.neo4j.values.storable.Value;

/** Nodes that are to be created, with the relationships among them. Labels, types and keys are tokens. */
public record Island(List<Node> nodes, List<Link> links) {
    /** A key and its value. */
    public record Property(int key, Value value) {}

    /** A node, whose labels are sorted. */
    @SuppressWarnings("ArrayRecordComponent") // the kernel takes them so, and nodes are never compared
    public record Node(int[] labels, List<Property> properties) {}

    /** A relationship, whose ends are places in the list of nodes. */
    public record Link(int from, int type, int to, List<Property> properties) {}
}

package org.ifcgraph.importer.internal.mapping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.ifcgraph.cypher.shared.format.OmittedEntities;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.schema.Entity;

/** Finds the instances that serve only shape representation: the shapes, and all that is reached through them alone. */
final class GeometryFilter {
    private final int[] starts;
    private final int[] targets;

    /** Holds the whole model's references, by node, as two arrays of ints. */
    private GeometryFilter(Mapping mapping) {
        starts = new int[mapping.nodeCount() + 1];
        try (Pass pass = mapping.pass();
                EdgeSpool spool = new EdgeSpool()) {
            targets = new int
                    [Math.toIntExact(
                            pass.drain(batch -> spool.add(batch.edges())).forwardEdges())];
            int count = 0;
            for (int part = 0; part < spool.parts(); part++) {
                for (Edges.Cursor edge = spool.read(part).cursor(); edge.next(); ) {
                    targets[count++] = edge.to();
                    starts[edge.from() + 1]++;
                }
            }
        }
        for (int node = 0; node < mapping.nodeCount(); node++) {
            starts[node + 1] += starts[node];
        }
    }

    /** The records to leave out. */
    static BitSet omitted(Mapping mapping) {
        BitSet shapes = nodes(mapping, OmittedEntities::isShape);
        BitSet geometric = nodes(mapping, OmittedEntities::isDressing);
        geometric.or(shapes);
        GeometryFilter graph = new GeometryFilter(mapping);
        // A shape is not the only reason for an object or a context to be in the file.
        BitSet standing = nodes(mapping, entity -> entity.isA("IfcRoot") || entity.isA("IfcRepresentationContext"));
        graph.spread(geometric, standing);

        BitSet kept = (BitSet) geometric.clone();
        kept.flip(0, mapping.nodeCount());
        graph.spread(kept, shapes);

        BitSet omitted = new BitSet();
        for (int record = 0; record < mapping.file().index().size(); record++) {
            omitted.set(record, mapping.node(record) >= 0 && !kept.get(mapping.node(record)));
        }
        return omitted;
    }

    private static BitSet nodes(Mapping mapping, Predicate<Entity> test) {
        List<Boolean> verdicts = mapping.file().entityNames().stream()
                .map(name -> mapping.schema().entity(name).filter(test).isPresent())
                .toList();
        InstanceIndex index = mapping.file().index();
        BitSet nodes = new BitSet();
        for (int record = 0; record < index.size(); record++) {
            if (mapping.node(record) >= 0 && verdicts.get(index.entity(record))) {
                nodes.set(mapping.node(record));
            }
        }
        return nodes;
    }

    /** Adds to {@code reached} all that it leads to without entering {@code barred}. */
    private void spread(BitSet reached, BitSet barred) {
        int[] stack = Arrays.copyOf(reached.stream().toArray(), starts.length);
        for (int size = reached.cardinality(); size > 0; ) {
            int node = stack[--size];
            for (int edge = starts[node]; edge < starts[node + 1]; edge++) {
                if (!reached.get(targets[edge]) && !barred.get(targets[edge])) {
                    reached.set(targets[edge]);
                    stack[size++] = targets[edge];
                }
            }
        }
    }
}

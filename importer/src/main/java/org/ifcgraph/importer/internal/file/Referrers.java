package org.ifcgraph.importer.internal.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.step.HeldText;

/** Which nodes refer to a node, in eight bytes for each reference: the target's number, then the referrer's. */
sealed interface Referrers {
    /** Each referrer once, in file order: all that have a label, and perhaps others. */
    int[] of(int node, String label, String attribute);

    /** From a pass. An attribute's references are sorted when it is first asked for, so those of the geometry mostly never are. */
    final class Gathered implements Referrers {
        private final Mapping mapping;
        private final Map<String, IntMultimap> byAttribute = new ConcurrentHashMap<>();

        Gathered(Mapping mapping) {
            this.mapping = mapping;
        }

        /** Any thread may add, until the first look-up. */
        void add(Edges edges) {
            Map<String, LongStream.Builder> found = new HashMap<>();
            LongStream.Builder run = null;
            int kind = -1;
            for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
                if (run == null || edge.kind() != kind) {
                    kind = edge.kind();
                    run = found.computeIfAbsent(mapping.edgeKind(kind).type(), any -> LongStream.builder());
                }
                run.add(IntMultimap.of(edge.to(), edge.from()));
            }
            found.forEach((attribute, pairs) -> byAttribute
                    .computeIfAbsent(attribute, any -> new IntMultimap())
                    .add(pairs.build().toArray()));
        }

        @Override
        public int[] of(int node, String label, String attribute) {
            IntMultimap pairs = byAttribute.get(attribute);
            return pairs == null ? new int[0] : pairs.values(node);
        }
    }

    /** With no pass. The instances that can refer in an attribute are decoded when it is first asked for. */
    final class Searched implements Referrers {
        private final Mapping mapping;
        private final HeldText text;
        private final Map<List<String>, IntMultimap> found = new ConcurrentHashMap<>();

        Searched(Mapping mapping, HeldText text) {
            this.mapping = mapping;
            this.text = text;
        }

        @Override
        public int[] of(int node, String label, String attribute) {
            List<String> key = List.of(label, attribute);
            IntMultimap pairs = found.get(key);
            return (pairs != null ? pairs : found.computeIfAbsent(key, any -> search(label, attribute))).values(node);
        }

        private IntMultimap search(String label, String attribute) {
            HeldText.Reader reader = text.reader();
            LongStream.Builder references = LongStream.builder();
            for (int record : mapping.recordsWith(label, attribute)) {
                for (Edges.Cursor edge =
                                mapping.map(record, reader.read(record)).edges().cursor();
                        edge.next(); ) {
                    if (mapping.edgeKind(edge.kind()).type().equals(attribute)) {
                        references.add(IntMultimap.of(edge.to(), mapping.node(record)));
                    }
                }
            }
            IntMultimap pairs = new IntMultimap();
            pairs.add(references.build().toArray());
            return pairs;
        }
    }
}

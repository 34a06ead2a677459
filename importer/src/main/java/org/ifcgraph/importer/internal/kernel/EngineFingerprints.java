package org.ifcgraph.importer.internal.kernel;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.internal.kernel.api.EntityCursor;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.kernel.api.TokenSet;
import org.neo4j.storageengine.api.RelationshipSelection;

/** Works out a load's fingerprints on the kernel, from what is committed. */
public record EngineFingerprints(GraphDatabaseService database, Model model) implements Fingerprints {
    @Override
    public void forEach(Sink out) {
        LoadNodes nodes = LoadNodes.of(database, model.name(), model.loadId());
        long[] found = new long[nodes.size()];
        nodes.forEach(cursors -> {
            Reader reader = new Reader(cursors, nodes);
            return number -> found[number] = reader.of(number);
        });
        for (int number = 0; number < found.length; number++) {
            out.instance(nodes.stepId(number), found[number]);
        }
    }

    private static final class Reader {
        private static final long NOT_COVERED = 1;
        private static final RelationshipSelection OUTGOING = RelationshipSelection.selection(Direction.OUTGOING);

        private final KernelCursors cursors;
        private final LoadNodes nodes;
        private final Hashes labels;
        private final Hashes keys;
        private final Hashes types;

        Reader(KernelCursors cursors, LoadNodes nodes) {
            TokenRead tokens = cursors.tokens();
            this.cursors = cursors;
            this.nodes = nodes;
            this.labels = new Hashes(token -> Fingerprint.label(Fingerprint.name(tokens.labelGetName(token))));
            this.types = new Hashes(token -> Fingerprint.name(tokens.relationshipTypeGetName(token)));
            this.keys = new Hashes(token -> {
                String key = tokens.propertyKeyGetName(token);
                return Fingerprint.covers(key) ? Fingerprint.name(key) : NOT_COVERED;
            });
        }

        long of(int number) {
            NodeCursor node = cursors.node(nodes.id(number));
            if (node == null) {
                return 0;
            }
            long sum = properties(node);
            TokenSet tokens = node.labels();
            for (int i = 0; i < tokens.numberOfTokens(); i++) {
                sum += labels.of(tokens.token(i));
            }
            for (RelationshipTraversalCursor edge = cursors.relationships(node, OUTGOING); edge.next(); ) {
                int end = nodes.number(edge.targetNodeReference());
                sum += Fingerprint.edge(types.of(edge.type()), end < 0 ? -1 : nodes.stepId(end), properties(edge));
            }
            return sum;
        }

        private long properties(EntityCursor entity) {
            long sum = 0;
            for (PropertyCursor property = cursors.properties(entity); property.next(); ) {
                long key = keys.of(property.propertyKey());
                if (key != NOT_COVERED) {
                    sum += Fingerprint.property(key, EngineReader.plain(property.propertyValue()));
                }
            }
            return sum;
        }
    }

    /** One for each token. */
    private static final class Hashes {
        private final IntToLongFunction hash;
        private long[] known = new long[256];

        Hashes(IntToLongFunction hash) {
            this.hash = hash;
        }

        long of(int token) {
            if (token >= known.length) {
                known = Arrays.copyOf(known, 2 * token);
            }
            if (known[token] == 0) {
                known[token] = hash.applyAsLong(token);
            }
            return known[token];
        }
    }
}

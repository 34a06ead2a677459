package org.ifcgraph.importer.internal.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.storageengine.api.RelationshipSelection;

/** Walks a load's nodes on the kernel. It sees what is committed. */
public final class EngineSearch implements UserDataSearch {
    private final Model model;
    private final LoadNodes nodes;
    private final UserDataFilter.Entities entities = new UserDataFilter.Entities();
    private final char[] entityOf;

    public EngineSearch(Model model, LoadNodes nodes) {
        this.model = model;
        this.nodes = nodes;
        this.entityOf = new char[nodes.size()];
        nodes.forEach(cursors -> {
            UserDataFilter suspects = new UserDataFilter(cursors, entities);
            return number -> entityOf[number] = (char) suspects.entity(node(cursors, number));
        });
    }

    private NodeCursor node(KernelCursors cursors, int number) {
        NodeCursor node = cursors.node(nodes.id(number));
        if (node == null) {
            throw BatchLoader.disturbed(model.name());
        }
        return node;
    }

    @Override
    public List<StoredEdge> relationships(RelationshipOrigins provenance) {
        List<StoredEdge> found = Collections.synchronizedList(new ArrayList<>());
        nodes.forEach(cursors -> {
            UserDataFilter suspects = new UserDataFilter(cursors, entities);
            EngineReader reader = new EngineReader(cursors, model.name(), model.loadId());
            return number -> {
                RelationshipTraversalCursor edge =
                        cursors.relationships(node(cursors, number), RelationshipSelection.ALL_RELATIONSHIPS);
                while (edge.next()) {
                    int other = nodes.number(edge.otherNodeReference());
                    if (other < 0
                            || (edge.sourceNodeReference() == nodes.id(number)
                                    && suspects.mayBeUsers(edge, entityOf[number], entityOf[other], provenance))) {
                        found.add(reader.edge(edge));
                    }
                }
            };
        });
        return found;
    }

    @Override
    public void nodes(UserMarks marking, Consumer<StoredNode> out) {
        nodes.forEach(cursors -> {
            UserDataFilter suspects = new UserDataFilter(cursors, entities);
            return number -> {
                NodeCursor node = node(cursors, number);
                if (suspects.hasMore(node, entityOf[number], marking)) {
                    StoredNode found = EngineReader.node(cursors, node);
                    synchronized (this) {
                        out.accept(found);
                    }
                }
            };
        });
    }
}

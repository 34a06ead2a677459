package org.ifcgraph.importer.internal.own;

import java.util.List;
import java.util.function.Consumer;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;

/** Goes through a whole load for what users may have added to its instances. It may give more than that, and never less. */
public interface UserDataSearch {
    List<StoredEdge> relationships(RelationshipOrigins provenance);

    void nodes(UserMarks marking, Consumer<StoredNode> out);
}

package org.ifcgraph.spatial.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.IfcSpatial;
import org.ifcgraph.spatial.Relation;

/** Which spaces the elements of a stored model are in or at, for a schedule's column. It needs no shortcuts. */
public final class Whereabouts {
    private Whereabouts() {}

    /** By STEP id, the main space first. They include those of the models that it has been told to take spaces from. */
    public static Map<Long, List<Ref>> of(Graph graph, Model model) {
        IfcSpatial spatial = IfcSpatial.of(new StoredSource(graph, model));
        List<Relation> relations = new ArrayList<>(spatial.relations().all());
        for (String host : Catalog.choice(graph, model).spacesFrom()) {
            Catalog.find(graph, host)
                    .filter(other -> other.omittedEntities().isEmpty())
                    .ifPresent(other -> relations.addAll(
                            spatial.relationsTo(new StoredSource(graph, other)).all()));
        }
        Map<Long, List<Ref>> spaces = new HashMap<>();
        for (Relation relation : relations) {
            if (relation instanceof Relation.InSpace
                    || relation instanceof Relation.FacesSpace
                    || relation instanceof Relation.OpensTo) {
                spaces.computeIfAbsent(relation.from().stepId(), any -> new ArrayList<>())
                        .add(relation.to());
            }
        }
        return spaces;
    }
}

package org.ifcgraph.importer.internal.bulk;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.importer.internal.run.ModelPlan;

/** A model and its place in a new store: its instances from one id on, and then its catalog node. */
record PlacedLoad(NewLoad load, long firstId) {
    /** The models, one after another, behind so many nodes. */
    static List<PlacedLoad> after(long nodes, List<NewLoad> loads) {
        List<PlacedLoad> all = new ArrayList<>();
        for (NewLoad load : loads) {
            all.add(new PlacedLoad(
                    load, all.isEmpty() ? nodes : all.get(all.size() - 1).catalogId() + 1));
        }
        return all;
    }

    ModelPlan plan() {
        return load.plan();
    }

    long id(long stepId) {
        return firstId + plan().node(stepId);
    }

    long catalogId() {
        return firstId + plan().mapping().nodeCount();
    }
}

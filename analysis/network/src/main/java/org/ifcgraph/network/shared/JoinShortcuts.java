package org.ifcgraph.network.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.shortcut.NetworkRules;
import org.ifcgraph.instances.shared.shortcut.ShapeRules;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.ifcgraph.network.internal.join.JoinFinder;
import org.ifcgraph.network.internal.join.Link;

/** Gives each join of a model as a shortcut, from the element with the lower STEP id to the other. */
public final class JoinShortcuts implements NetworkRules {
    /** For {@link java.util.ServiceLoader}. */
    public JoinShortcuts() {}

    @Override
    public ShapeRules.Found joins(ModelSource model) {
        JoinFinder.Found found = JoinFinder.find(List.of(model), false);
        Map<Long, Shortcuts> byStepId = new HashMap<>();
        for (Link link : found.links()) {
            byStepId.computeIfAbsent(
                            link.a().member().element().stepId(),
                            stepId -> new Shortcuts(stepId, Map.of(), new ArrayList<>()))
                    .edges()
                    .add(new Shortcuts.Edge(
                            Shortcuts.JOINED_TO,
                            link.b().member().element().stepId(),
                            Map.of("by", link.by().name())));
        }
        return new ShapeRules.Found(byStepId, found.warnings());
    }
}

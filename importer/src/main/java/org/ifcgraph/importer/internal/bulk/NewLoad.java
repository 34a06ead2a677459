package org.ifcgraph.importer.internal.bulk;

import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.run.ModelPlan;

/** A model as it goes into a store that is being made. */
public record NewLoad(ModelPlan plan, long loadId, ShortcutChoice shortcuts) {

    /** The first of its name. */
    public static NewLoad of(ModelPlan plan) {
        return new NewLoad(plan, 1, RuleLoader.of(plan.options()));
    }
}

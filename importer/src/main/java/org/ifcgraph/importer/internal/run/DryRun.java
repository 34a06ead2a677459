package org.ifcgraph.importer.internal.run;

import java.util.List;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.mapping.Pass;

/** Maps every row and keeps none. */
public final class DryRun implements Destination {
    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        return plans.stream()
                .map(plan -> new Written(ImportReport.Status.CHECKED, check(plan, listener)))
                .toList();
    }

    static Pass.Outcome check(ModelPlan plan, ImportListener listener) {
        try (Pass pass = plan.mapping().pass()) {
            return pass.drain(batch -> listener.progress(plan.name(), ImportListener.Phase.CHECKING, pass.fraction()));
        }
    }
}

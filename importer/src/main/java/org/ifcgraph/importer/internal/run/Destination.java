package org.ifcgraph.importer.internal.run;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.mapping.Pass;

/** Where an import's models go. */
public interface Destination {

    /** How one model was written. */
    record Written(
            ImportReport.Status status,
            Pass.Outcome outcome,
            Optional<EnrichReport> shortcuts,
            Optional<Replacement> replacement) {
        public Written(ImportReport.Status status, Pass.Outcome outcome, Optional<EnrichReport> shortcuts) {
            this(status, outcome, shortcuts, Optional.empty());
        }

        public Written(ImportReport.Status status, Pass.Outcome outcome) {
            this(status, outcome, Optional.empty());
        }

        /** The same, in the place of an old model. */
        public Written as(Replacement how) {
            return new Written(ImportReport.Status.REPLACED, outcome, shortcuts, Optional.of(how));
        }

        /** The same, with the reason why more than the changes was written. */
        public Written because(String why) {
            return replacement.map(how -> as(how.because(why))).orElse(this);
        }
    }

    /** Whether {@link #write} takes all of a run's models in one call, rather than each as soon as it is read. */
    default boolean takesAllAtOnce() {
        return false;
    }

    /** Whether {@link #existing} must first start a database, so that a file is best read meanwhile. */
    default boolean isYetToStart() {
        return false;
    }

    /** The edits of the {@link #existing} models. A write may close their database, so ask again afterwards. */
    default EditLogs editLogs() {
        throw new IllegalStateException("This destination has no existing models");
    }

    /** The model that has this name now. */
    default Optional<CatalogEntry> existing(String name) {
        return Optional.empty();
    }

    /** Hears that a model's file is unchanged, so that it is not written. It may still need its shortcuts. */
    default Optional<EnrichReport> skipped(String name, ShortcutChoice missing, ImportListener listener) {
        return Optional.empty();
    }

    /** Brings up to date what depends on several models, once one has been written or skipped. Gives warnings. */
    default List<String> settle(ImportListener listener) {
        return List.of();
    }

    /** Writes all of the models or none. */
    List<Written> write(List<ModelPlan> plans, ImportListener listener);
}

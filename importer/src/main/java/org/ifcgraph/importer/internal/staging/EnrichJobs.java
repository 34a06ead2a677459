package org.ifcgraph.importer.internal.staging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.BoxIndex;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.EnrichResult;
import org.ifcgraph.importer.internal.enrich.Enrichment;
import org.ifcgraph.importer.internal.enrich.SpaceLinks;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.importer.internal.job.Job;

/** The jobs that write, refresh and remove the shortcuts of models in a running database. */
record EnrichJobs(Graph graph, DatabaseAccess access, Jobs jobs) {

    /** Runs work as the job that holds a model's name. */
    interface Jobs {
        <T> T run(String name, ImportListener listener, Function<Job, T> work);
    }

    Enrichment of(Job job, CatalogEntry model, ImportListener listener) {

        return new Enrichment(graph, new BoundedTransactions(job, 0), model, access.shortcuts(model), listener);
    }

    EnrichReport enrich(String name, ShortcutChoice asked, ImportListener listener) {
        for (String host : asked.spacesFrom()) {
            Catalog.require(graph, host);
            if (host.equals(name)) {
                throw new IfcGraphException("Model '" + name
                        + "' is related to its own spaces anyway. Name another model to take spaces from.");
            }
        }
        return onModel(name, listener, (job, model) -> {
            ShortcutChoice choice = Catalog.choice(graph, model).and(asked);
            EnrichReport own;
            try {
                own = of(job, model, listener).refresh(new Derivation(choice));
            } catch (DatabaseException e) {
                throw IndexRefusal.explainEnrich(e, graph, model, choice);
            }
            if (choice.shapes()) {
                access.ensureBoxIndexes();
            }
            return choice.spacesFrom().isEmpty()
                    ? own
                    : EnrichResult.with(own, () -> links(job, model).update(choice.spacesFrom(), listener));
        });
    }

    EnrichReport remove(String name, ImportListener listener) {
        return onModel(name, listener, (job, model) -> {
            ShortcutChoice had = Catalog.choice(graph, model);
            EnrichReport report = of(job, model, listener).remove(() -> {
                if (!had.spacesFrom().isEmpty()) {
                    links(job, model).update(List.of(), listener);
                }
            });
            if (had.shapes() && !anyShapes()) {
                Arrays.stream(BoxIndex.values()).forEach(index -> graph.write(Statement.of(index.drop())));
            }
            return report;
        });
    }

    /** After an import, which stands whatever happens here: the next one tries again. */
    List<String> settle(ImportListener listener) {
        if (!anyShapes()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        try {
            access.ensureBoxIndexes();
        } catch (IfcGraphException e) {
            warnings.add("The indexes on boxes could not be made. " + e.getMessage());
        }
        for (String name : SpaceLinks.stale(graph)) {
            try {
                warnings.addAll(onModel(
                        name,
                        listener,
                        (job, model) -> links(job, model)
                                .update(Catalog.choice(graph, model).spacesFrom(), listener)
                                .warnings()));
            } catch (IfcGraphException e) {
                warnings.add("The links from model '" + name
                        + "' to other models' spaces are out of date, until it is enriched or anything is imported. "
                        + e.getMessage());
            }
        }
        return warnings;
    }

    private boolean anyShapes() {
        return Catalog.loads(graph).stream().anyMatch(load -> load.choice().shapes());
    }

    private SpaceLinks links(Job job, CatalogEntry model) {
        return new SpaceLinks(graph, new BoundedTransactions(job, 0), model);
    }

    private <T> T onModel(String name, ImportListener listener, BiFunction<Job, CatalogEntry, T> work) {
        Catalog.require(graph, name);
        return jobs.run(name, listener, job -> work.apply(job, job.once(0, inside -> Catalog.require(inside, name))));
    }
}

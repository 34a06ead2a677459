package org.ifcgraph.importer.internal.staging;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.own.UserData;
import org.ifcgraph.importer.internal.own.UserDataTransfer;
import org.ifcgraph.importer.internal.stored.Editor;

/** The transactions that change which load the catalog shows, with what users have added to the old one. */
record CatalogSwitch(Job job, DatabaseAccess access) {
    private <T> Function<Graph, T> editing(BiFunction<Graph, Editor, T> work) {
        return inside -> {
            try (Editor editor = access.editor(inside, job.name())) {
                return work.apply(inside, editor);
            }
        };
    }

    /** Gives a load that is about to be written its catalog node, by which its debris can be found. */
    void begin(long load) {
        job.once(
                0,
                editing((inside, editor) -> editor.createNodes(List.of(new Editor.Content(
                        List.of(Names.CATALOG),
                        Map.of(
                                "name",
                                job.name(),
                                Names.LOAD_ID,
                                load,
                                "state",
                                Catalog.LOADING,
                                "formatVersion",
                                Catalog.FORMAT_VERSION))))));
    }

    /** Shows a load that has been written, in the place of the old one. Gives what could not be carried over. */
    List<ReplaceReport.Lost> complete(CatalogEntry entry, Optional<CatalogEntry> old, ImportOptions options) {
        return carrying(old, options, entry, editor -> {
            // Relationships find their nodes by internal id, which is only sound if nobody has deleted one meanwhile.
            if (!job.isAlone() && editor.count(entry.loadId()) != entry.instances()) {
                throw BatchLoader.disturbed(entry.name());
            }
            set(editor, entry.loadId(), entry.properties());
        });
    }

    /** Retires a load beside which its successor is shown already. */
    List<ReplaceReport.Lost> handOver(CatalogEntry old, CatalogEntry successor, ImportOptions options) {
        return carrying(Optional.of(old), options, successor, editor -> {});
    }

    private List<ReplaceReport.Lost> carrying(
            Optional<CatalogEntry> leaving, ImportOptions options, CatalogEntry successor, Consumer<Editor> first) {
        AtomicReference<UserData> found = new AtomicReference<>(new UserData(List.of(), List.of()));
        Function<Graph, List<ReplaceReport.Lost>> work = editing((inside, editor) -> {
            if (leaving.isEmpty()) {
                first.accept(editor);
                return List.of();
            }
            CatalogEntry old = leaving.get();
            UserData belongings = belongings(inside, editor, old, !options.discardOwn());
            found.set(belongings);
            first.accept(editor);
            UserDataTransfer handover = new UserDataTransfer(editor, successor, belongings, node -> false);
            handover.lift(old.loadId());
            List<ReplaceReport.Lost> lost = handover.settle(options);
            retire(editor, old.loadId());
            return lost;
        });
        // A first failure may be a restart's, or that of a limit that others share.
        return job.unlessTooLarge(0, work).or(() -> job.unlessTooLarge(0, work)).orElseGet(() -> {
            UserData belongings = requireNonNull(found.get());
            if (!belongings.isEmpty()) {
                throw belongings.tooMany(job.name());
            }
            return job.once(0, work);
        });
    }

    /** Hides the model, if there is a whole one. Unless forced, refuses if users have relationships to it. */
    boolean drop(boolean force) {
        return job.once(0, editing((inside, editor) -> {
            if (!force) {
                Catalog.find(inside, job.name())
                        .ifPresent(model ->
                                belongings(inside, editor, model, false).requireNoLinks(job.name()));
            }
            Catalog.loads(inside).stream()
                    .filter(load ->
                            load.name().equals(job.name()) && load.state().equals(Catalog.COMPLETE))
                    .forEach(load -> retire(editor, load.loadId()));
            return true;
        }));
    }

    private UserData belongings(Graph inside, Editor editor, CatalogEntry model, boolean withMarks) {
        return UserData.of(
                model, Catalog.mayHaveShortcuts(inside, model), withMarks, access.search(job, inside, model), editor);
    }

    private void retire(Editor editor, long load) {
        set(editor, load, Map.of("state", Catalog.DROPPING));
    }

    private void set(Editor editor, long load, Map<String, Object> properties) {
        String catalog = editor.catalog(load)
                .orElseThrow(() -> BatchLoader.disturbed(job.name()))
                .id();
        editor.add(List.of(new Editor.Addition(catalog, new Editor.Content(List.of(), properties))));
    }
}

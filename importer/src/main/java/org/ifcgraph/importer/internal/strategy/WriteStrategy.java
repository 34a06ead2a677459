package org.ifcgraph.importer.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Model;

/**
 * The one place that chooses how a model is written or dropped. Given the facts, it lists the ways to try, in order. A way
 * that turns out not to work declines and changes nothing, and {@link Attempt#inOrder} then goes on to the next.
 */
public final class WriteStrategy {
    /*
     * What a rebuild saves and costs, in units of the time that it takes to copy one node. The benchmark's case "rebuild"
     * times both ways on each side of the boundary that these constants draw.
     */
    private static final double SAVED_PER_ADDED_NODE = 1;
    private static final double SAVED_PER_REMOVED_NODE = 3;

    /** Starting and stopping a second database. */
    private static final long FIXED_COST = 150_000;

    /** An IFC model has about this many relationships for each node. A user's own data may have far more. */
    private static final int RELATIONSHIPS_PER_NODE = 3;

    public enum Way {
        /** Create the database with Neo4j's batch importer, from all the files at once. */
        BULK_IMPORT,
        /** Write the difference in one transaction. Declines if a sample shows that much differs, or if it is too large. */
        CHANGES,
        /** Write a new database beside the old one, and swap them. Declines if the store's files cannot be swapped. */
        REBUILD,
        /** Add the new model and delete the old one, in many transactions. Declines if a constraint forbids having both. */
        IN_PLACE,
        /** Like {@link #CHANGES}, however much differs. Declines if that does not fit one transaction. */
        CHANGES_WITHOUT_SAMPLE
    }

    /** The values of {@code IFCGRAPH_REBUILD}. */
    public enum RebuildPolicy {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** The size of a model or of a whole database. */
    public record Size(long nodes, long relationships) {
        static final Size NONE = new Size(0, 0);

        public static Size of(Model model) {
            return new Size(model.instances(), model.forwardEdges() + model.inverseEdges());
        }
    }

    /** Where the model goes. */
    public sealed interface Target {}

    /** A local store that has no database yet. */
    public record EmptyStore() implements Target {}

    /** A local store that this process has to itself, so that it may stop the database and swap its files. */
    public record PrivateStore(Size size, RebuildPolicy policy) implements Target {}

    /** A database that must keep running: a server, or a local store that {@code serve} or {@code mcp} shares. */
    public record RunningDatabase() implements Target {}

    /** A way to try, and why it is tried at this point. */
    public record Step(Way way, String reason) {}

    private WriteStrategy() {}

    /**
     * The ways to import a file.
     *
     * @param nodes the number of nodes that the file gives
     * @param replaced the model that it replaces, if any
     * @param force whether the user asked for the whole model to be written again
     */
    public static List<Step> forImport(Target target, long nodes, Optional<Size> replaced, boolean force) {
        if (target instanceof EmptyStore) {
            return List.of(new Step(Way.BULK_IMPORT, "the store has no database yet"));
        }
        List<Step> steps = new ArrayList<>();
        if (replaced.isPresent() && !force) {
            steps.add(new Step(Way.CHANGES, "a revision usually keeps most of its instances"));
        }
        String prefix = force ? "--force was given, and " : "";
        reasonToRebuild(target, nodes, replaced.orElse(Size.NONE))
                .ifPresent(reason ->
                        steps.add(alwaysRebuilds(target) ? 0 : steps.size(), new Step(Way.REBUILD, prefix + reason)));
        steps.add(new Step(Way.IN_PLACE, force ? "--force was given" : "it works in any database"));
        if (replaced.isPresent()) {
            steps.add(new Step(Way.CHANGES_WITHOUT_SAMPLE, "it never holds the old and the new model side by side"));
        }
        return List.copyOf(steps);
    }

    /** The ways to drop a model. */
    public static List<Step> forDrop(Target target, Size model) {
        List<Step> steps = new ArrayList<>();
        reasonToRebuild(target, 0, model).ifPresent(reason -> steps.add(new Step(Way.REBUILD, reason)));
        steps.add(new Step(Way.IN_PLACE, "it works in any database, and needs little room on the disk"));
        return List.copyOf(steps);
    }

    private static boolean alwaysRebuilds(Target target) {
        return target instanceof PrivateStore store && store.policy() == RebuildPolicy.ALWAYS;
    }

    private static Optional<String> reasonToRebuild(Target target, long added, Size removed) {
        if (!(target instanceof PrivateStore store)) {
            return Optional.empty();
        }
        return switch (store.policy()) {
            case NEVER -> Optional.empty();
            case ALWAYS -> Optional.of("IFCGRAPH_REBUILD is set to always");
            case AUTO ->
                Optional.of("writing a new store is quicker than changing this one")
                        .filter(reason -> isRebuildQuicker(store.size(), added, removed));
        };
    }

    private static boolean isRebuildQuicker(Size store, long added, Size removed) {
        long copied = Math.max(
                store.nodes() - removed.nodes(),
                (store.relationships() - removed.relationships()) / RELATIONSHIPS_PER_NODE);
        return SAVED_PER_ADDED_NODE * added + SAVED_PER_REMOVED_NODE * removed.nodes() >= FIXED_COST + copied;
    }
}

package org.ifcgraph.importer.internal.enrich;

/**
 * The shortcuts of some nodes before a change and after it.
 *
 * @param yielded the properties that were not written because a user's had the key
 */
public record ShortcutCounts(Counts before, Counts after, long yielded) {
    public static final ShortcutCounts NONE = new ShortcutCounts(Counts.of(0, 0), Counts.of(0, 0), 0);

    public record Counts(long nodes, long properties, long relationships) {
        static Counts of(long properties, long relationships) {
            return new Counts(properties + relationships > 0 ? 1 : 0, properties, relationships);
        }

        Counts plus(Counts more) {
            return new Counts(nodes + more.nodes, properties + more.properties, relationships + more.relationships);
        }
    }

    public ShortcutCounts plus(ShortcutCounts more) {
        return new ShortcutCounts(before.plus(more.before), after.plus(more.after), yielded + more.yielded);
    }
}

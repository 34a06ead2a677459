package org.ifcgraph.importer.internal.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;

/** Cuts one load's nodes into runs of STEP ids, each bounded by its bytes as well as its rows. */
public final class Pages implements Iterable<List<Long>> {
    /** A page's bytes. A transaction or the driver holds several times as much for it. */
    public static final long BYTES =
            Math.max(1 << 19, Math.min(1 << 22, Runtime.getRuntime().maxMemory() >> 7));

    /** What a relationship counts as. */
    public static final int RELATIONSHIP_BYTES = 100;

    /** Matches the nodes of a {@link #range} as n. */
    public static final String RANGE =
            "MATCH (n:IfcInstance) WHERE n.model = $name AND $first <= n.stepId <= $last AND n.loadId = $load ";

    private static final int ROWS = 10_000;
    private static final String RELATIONSHIPS = RELATIONSHIP_BYTES + " * COUNT { (n)-->() }";

    /** The database does the weighing, one node at a time. Each statement starts in the index where the last one ended. */
    private static final String WEIGH = """
            MATCH (n:IfcInstance) WHERE n.model = $name AND n.stepId > $after AND n.loadId = $load %s
            WITH n ORDER BY n.model, n.stepId LIMIT $limit
            RETURN n.stepId AS id, %s + reduce(bytes = 200, value IN [key IN keys(n) WHERE NOT key IN $small | n[key]] |
              bytes + 40 + CASE
                WHEN value IS :: STRING THEN size(value)
                WHEN value IS :: LIST<STRING> THEN reduce(sum = 0, member IN value | sum + 16 + size(member))
                WHEN value IS :: LIST<ANY> THEN 8 * size(value)
                ELSE 0 END) AS bytes""";

    private final Function<Statement, List<Row>> read;
    private final Statement weigh;

    private Pages(Function<Statement, List<Row>> read, String name, long load, String filter, String more) {
        this.read = read;
        this.weigh = Statement.of(WEIGH.formatted(filter, more))
                .with("name", name)
                .with("load", load)
                .with("limit", ROWS)
                .with("small", List.of(Names.MODEL, Names.LOAD_ID, Names.STEP_ID, Names.IFC_TYPE));
    }

    /** Pages by the nodes' properties. Those that have been given may be deleted meanwhile. */
    public static Pages of(Function<Statement, List<Row>> read, String name, long load) {
        return new Pages(read, name, load, "", "0");
    }

    /** Pages by the nodes' properties and the relationships that start at them. */
    public static Pages withRelationships(Function<Statement, List<Row>> read, String name, long load) {
        return new Pages(read, name, load, "", RELATIONSHIPS);
    }

    /** As {@link #withRelationships}, but only of the nodes that have this property. */
    public static Pages having(String key, Function<Statement, List<Row>> read, String name, long load) {
        return new Pages(read, name, load, "AND n." + Names.quote(key) + " IS NOT NULL", RELATIONSHIPS);
    }

    /** Gives a statement that has {@link #RANGE} the bounds of a page, or of a part of one. */
    public static Statement range(Statement statement, List<Long> stepIds) {
        return statement.with("first", stepIds.get(0)).with("last", stepIds.get(stepIds.size() - 1));
    }

    @Override
    public Iterator<List<Long>> iterator() {
        return new Iterator<>() {
            private final Deque<Row> weighed = new ArrayDeque<>();
            private long after = -1;
            private boolean more = true;

            @Override
            public boolean hasNext() {
                if (weighed.isEmpty() && more) {
                    weighed.addAll(read.apply(weigh.with("after", after)));
                    more = weighed.size() == ROWS;
                }
                return !weighed.isEmpty();
            }

            @Override
            public List<Long> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                List<Long> page = new ArrayList<>();
                long bytes = 0;
                while (!weighed.isEmpty()) {
                    Row node = weighed.element();
                    bytes += node.integer("bytes");
                    // A user's copy of a node has its id, and a range has either both or neither.
                    if (bytes > BYTES && !page.isEmpty() && node.integer("id") != after) {
                        break;
                    }
                    after = weighed.remove().integer("id");
                    page.add(after);
                }
                return page;
            }
        };
    }
}

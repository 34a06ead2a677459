package org.ifcgraph.cypher.shared.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.schema.Attribute;

/** The indexes and constraints of the graph format. */
public final class Indexes {

    /** A range index, or a uniqueness constraint, on nodes. */
    public record Index(String name, String label, List<String> properties, boolean unique) {
        public String cypher() {
            String keys =
                    properties.stream().map(key -> "n." + Names.quote(key)).collect(Collectors.joining(", "));
            return (unique
                            ? "CREATE CONSTRAINT %s IF NOT EXISTS FOR (n:%s) REQUIRE (%s) IS UNIQUE"
                            : "CREATE INDEX %s IF NOT EXISTS FOR (n:%s) ON (%s)")
                    .formatted(name, Names.quote(label), keys);
        }

        /** Whether an existing index is equivalent to this one, whatever its name. */
        public boolean isServedBy(Existing other) {
            return other.rangeOnNodes()
                    && List.of(label).equals(other.labels())
                    && properties.equals(other.properties())
                    && (!unique || other.constraint());
        }

        /**
         * This index under a name that is not in use, because IF NOT EXISTS would accept any index of the same name.
         */
        private Index namedUnlike(List<Row> shown) {
            return shown.stream().anyMatch(other -> name.equals(other.get("name")))
                    ? new Index(name + "_2", label, properties, unique).namedUnlike(shown)
                    : this;
        }
    }

    /**
     * An index that a database has.
     *
     * @param constraint whether a constraint owns it, which it only does once that is whole
     */
    public record Existing(boolean rangeOnNodes, List<?> labels, List<?> properties, boolean constraint) {
        private static Existing of(Row shown) {
            return new Existing(
                    "RANGE".equals(shown.get("type")) && "NODE".equals(shown.get("entityType")),
                    shown.get("labelsOrTypes") instanceof List<?> labels ? labels : List.of(),
                    shown.get("properties") instanceof List<?> keys ? keys : List.of(),
                    shown.get("owningConstraint") != null);
        }
    }

    public static final List<Index> ALL = List.of(
            new Index("ifcgraph_instance", Names.INSTANCE, List.of(Names.MODEL, Names.STEP_ID), false),
            new Index("ifcgraph_instance_global_id", Names.INSTANCE, List.of(Names.GLOBAL_ID), false),
            new Index("ifcgraph_root_global_id", "IfcRoot", List.of(Names.GLOBAL_ID), false),
            new Index("ifcgraph_model", Names.CATALOG, List.of("name"), false),
            new Index("ifcgraph_job", "IfcImportJob", List.of("name"), true));

    /** A range index accepts keys of about 8 kB. This many characters stay below that limit in any script. */
    public static final int MAX_KEY_CHARS = 2000;

    private static final int ATTEMPTS = 5;

    private static final Statement SHOW = Statement.of(
            "SHOW INDEXES YIELD name, state, type, entityType, labelsOrTypes, properties, owningConstraint");

    private Indexes() {}

    /** Whether the attribute is indexed and an index would refuse this value. */
    public static boolean isTooLong(Attribute attribute, StepValue value) {
        return attribute.name().equals(Names.GLOBAL_ID)
                && (value instanceof StepValue.Text text ? text.value() : StepText.of(value)).length() > MAX_KEY_CHARS;
    }

    /**
     * Creates the missing indexes and waits until they are online. An equivalent index is accepted, and unrelated
     * indexes are not waited for.
     */
    public static void ensure(Graph graph) {
        Map<Index, Integer> tries = new HashMap<>();
        for (int round = 0; ; round++) {
            List<Row> present = graph.write(SHOW);
            boolean ready = true;
            for (Index index : ALL) {
                Row found = present.stream()
                        .filter(shown -> index.isServedBy(Existing.of(shown)))
                        .findFirst()
                        .orElse(null);
                if (found == null) {
                    if (tries.merge(index, 1, Integer::sum) > ATTEMPTS) {
                        throw new IfcGraphException("An index or a constraint of yours conflicts with this one,"
                                + " which ifcgraph needs: " + index.cypher() + ". Drop or rename yours.");
                    }
                    create(graph, index.namedUnlike(present));
                } else if (found.string("state").equals("FAILED")) {
                    throw new IfcGraphException("The index " + found.string("name") + " on " + index.label()
                            + ", which ifcgraph needs, has failed. SHOW INDEXES YIELD * gives the cause. Remove that, drop"
                            + " the index, and run this again.");
                }
                ready &= found != null && found.string("state").equals("ONLINE");
            }
            if (ready) {
                return;
            }
            pause(Math.min(1000, 20L * round));
        }
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IfcGraphException("The job was interrupted.", e);
        }
    }

    /**
     * The first two jobs on a server can race to create the same index, and IF NOT EXISTS does not prevent the
     * resulting error.
     */
    private static void create(Graph graph, Index index) {
        for (int attempt = 1; ; attempt++) {
            try {
                graph.write(Statement.of(index.cypher()));
                return;
            } catch (DatabaseException e) {
                if (attempt == ATTEMPTS || !e.code().contains(".Schema.")) {
                    throw e;
                }
            }
        }
    }
}

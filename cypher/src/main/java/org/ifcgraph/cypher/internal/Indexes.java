package org.ifcgraph.cypher.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.value.StepText;
import org.ifcgraph.cypher.internal.value.StepValue;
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
    }

    public static final List<Index> ALL = List.of(
            new Index("ifcgraph_instance", Names.INSTANCE, List.of(Names.MODEL, Names.STEP_ID), false),
            new Index("ifcgraph_instance_global_id", Names.INSTANCE, List.of(Names.GLOBAL_ID), false),
            new Index("ifcgraph_root_global_id", "IfcRoot", List.of(Names.GLOBAL_ID), false),
            new Index("ifcgraph_model", Names.CATALOG, List.of("name"), false),
            new Index("ifcgraph_job", "IfcImportJob", List.of("name"), true));

    /** A range index takes keys of about 8 kB. This many characters stay below that in any script. */
    public static final int MAX_KEY_CHARS = 2000;

    private static final int ATTEMPTS = 5;

    private Indexes() {}

    /** Whether the attribute is indexed and an index would refuse this value. */
    public static boolean isTooLong(Attribute attribute, StepValue value) {
        return attribute.name().equals(Names.GLOBAL_ID)
                && (value instanceof StepValue.Text text ? text.value() : StepText.of(value)).length() > MAX_KEY_CHARS;
    }

    /** Creates what is missing and waits until it is ready. */
    public static void ensure(Graph graph) {
        List<String> online =
                graph.write(Statement.of("SHOW INDEXES YIELD name, state WHERE state = 'ONLINE' RETURN name")).stream()
                        .map(row -> row.string("name"))
                        .toList();
        List<Index> missing =
                ALL.stream().filter(index -> !online.contains(index.name())).toList();
        if (!missing.isEmpty()) {
            missing.forEach(index -> create(graph, index));
            graph.write(Statement.of("CALL db.awaitIndexes(86400)"));
        }
    }

    /** Two first jobs on a server race to create the same index, and IF NOT EXISTS does not settle that. */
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

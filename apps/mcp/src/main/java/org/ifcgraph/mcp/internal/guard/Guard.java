package org.ifcgraph.mcp.internal.guard;

import java.util.List;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;

/**
 * Allows a statement only if Neo4j's plan for it does nothing but read the graph. A plan shows functions, and
 * subqueries inside expressions, only in the details of its operators, so those details are also scanned as Cypher.
 */
public final class Guard {
    private static final Pattern BEYOND_THE_GRAPH =
            Pattern.compile("(?i)(LoadCSV|Show|Terminate|Administration|TransactionApply|TransactionForeach).*");

    /**
     * Neo4j requires a dot in the name of every procedure or function of a plugin, so names without a dot are built in.
     */
    private static final Pattern HARMLESS = Pattern.compile("""
            (?ix) ifc\\.(resolve|property|distance|overlap|near)
            | (date|datetime|localdatetime|localtime|time)\\.(truncate|realtime|statement|transaction|fromepoch|fromepochmillis)
            | duration\\.(between|indays|inmonths|inseconds) | point\\.(distance|withinbbox) | vector\\.similarity\\.(cosine|euclidean)
            | db\\.(labels|relationshiptypes|propertykeys) | db\\.schema\\.(visualization|nodetypeproperties|reltypeproperties)""");

    private static final String ONLY_READING = "This server only reads the graph. ";

    private Guard() {}

    public static void requireHarmless(ReadTransaction transaction, Statement statement) {
        ReadTransaction.Plan plan = transaction.explain(statement);
        if (!plan.readOnly() || plan.operators().isEmpty()) {
            throw new IfcGraphException(
                    ONLY_READING + "This statement would change or administer the database. Use MATCH and RETURN.");
        }
        for (ReadTransaction.Operator operator : plan.operators()) {
            if (BEYOND_THE_GRAPH.matcher(operator.name()).matches()) {
                throw beyond(operator.name().replaceFirst("@.*", ""));
            }
            requireKnownCalls(
                    operator.name().startsWith("ProcedureCall") ? "CALL " + operator.details() : operator.details());
        }
        // The details are not guaranteed to show every expression, so scan the statement too.
        requireKnownCalls(statement.text());
    }

    private static void requireKnownCalls(String cypher) {
        List<String> words = CypherTokenizer.of(cypher);
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String next = i + 1 < words.size() ? words.get(i + 1) : "";
            if (word.equalsIgnoreCase("LOAD") && next.equalsIgnoreCase("CSV")) {
                throw beyond("LOAD CSV");
            }
            boolean called = next.equals("(") || (i > 0 && words.get(i - 1).equalsIgnoreCase("CALL"));
            if (called
                    && word.contains(".")
                    && word.length() > 1
                    && !HARMLESS.matcher(word).matches()) {
                throw new IfcGraphException(
                        ONLY_READING + word + " is not known to be harmless. Use Cypher's own functions,"
                                + " ifc.property, ifc.resolve, ifc.distance, ifc.overlap, ifc.near, db.labels, db.relationshipTypes, db.propertyKeys or db.schema.*.");
            }
        }
    }

    private static IfcGraphException beyond(String what) {
        return new IfcGraphException(
                ONLY_READING + what + " reaches beyond it. Use MATCH and RETURN, and pass data in parameters.");
    }
}

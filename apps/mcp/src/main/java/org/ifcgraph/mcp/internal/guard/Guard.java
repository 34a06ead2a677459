package org.ifcgraph.mcp.internal.guard;

import java.util.List;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;

/**
 * Lets a statement run only if Neo4j plans nothing for it but reading the graph. A plan shows a subquery within an
 * expression, and a function, only in an operator's details, so those are read as Cypher too.
 */
public final class Guard {
    private static final Pattern BEYOND_THE_GRAPH =
            Pattern.compile("(?i)(LoadCSV|Show|Terminate|Administration|TransactionApply|TransactionForeach).*");

    /** Neo4j refuses a plugin's procedure or function unless its name has a dot, so names without one are its own. */
    private static final Pattern HARMLESS = Pattern.compile("""
            (?ix) ifc\\.(resolve|property)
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
        // Nothing promises that the details show every expression.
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
                                + " ifc.property, ifc.resolve, db.labels, db.relationshipTypes, db.propertyKeys or db.schema.*.");
            }
        }
    }

    private static IfcGraphException beyond(String what) {
        return new IfcGraphException(
                ONLY_READING + what + " reaches beyond it. Use MATCH and RETURN, and pass data in parameters.");
    }
}

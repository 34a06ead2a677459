package org.ifcgraph.cypher.shared.statement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Works out from the message of a server's refusal which privilege the user lacks. The status code is the same for all
 * refusals.
 */
final class Privileges {
    private record Refusal(String words, String privilege) {}

    /** The first match is used. Privileges have the names that GRANT takes. */
    private static final List<Refusal> REFUSALS = List.of(
            new Refusal("show indexes", "SHOW INDEX"),
            new Refusal("'create_index'", "CREATE INDEX"),
            new Refusal("'create_constraint'", "CREATE CONSTRAINT"),
            new Refusal("new node label", "CREATE NEW NODE LABEL (part of NAME MANAGEMENT)"),
            new Refusal("new relationship type", "CREATE NEW RELATIONSHIP TYPE (part of NAME MANAGEMENT)"),
            new Refusal("new property name", "CREATE NEW PROPERTY NAME (part of NAME MANAGEMENT)"),
            new Refusal("create node", "CREATE (part of WRITE)"),
            new Refusal("create relationship", "CREATE (part of WRITE)"),
            new Refusal("delete node", "DELETE (part of WRITE)"),
            new Refusal("delete relationship", "DELETE (part of WRITE)"),
            new Refusal("set property", "SET PROPERTY (part of WRITE)"),
            new Refusal("set label", "SET LABEL (part of WRITE)"),
            new Refusal("remove label", "REMOVE LABEL (part of WRITE)"),
            new Refusal("write operations", "WRITE"),
            new Refusal("schema operations", "CREATE INDEX, with CREATE CONSTRAINT"),
            new Refusal("executing user defined function", "EXECUTE FUNCTION"),
            new Refusal("database access", "ACCESS"),
            new Refusal("access on database", "ACCESS"));

    private Privileges() {}

    static Optional<String> lacking(String refusal) {
        String said = refusal.toLowerCase(Locale.ROOT);
        return REFUSALS.stream()
                .filter(known -> said.contains(known.words()))
                .map(Refusal::privilege)
                .findFirst();
    }
}

package org.ifcgraph.plugin;

import java.util.List;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.run.Answer;
import org.ifcgraph.resolver.internal.table.Shorthand;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** The functions {@code ifc.resolve} and {@code ifc.property}. They read in the caller's transaction. */
public final class IfcFunctions {
    /** Set by Neo4j. */
    @Context
    public Transaction transaction;

    /** Called by Neo4j. */
    public IfcFunctions() {}

    /** The values that a path gives for one root. */
    @UserFunction("ifc.resolve")
    @Description("The values that an IfcReference path gives for an IFC instance, in order. Instances are nodes.")
    public @Nullable List<Object> resolve(@Name("node") @Nullable Node node, @Name("path") @Nullable String path) {
        if (node == null || path == null) {
            return null;
        }
        Model model = Models.of(transaction, node);
        return cypher(
                NodePath.of(model.schema(), path).run(transaction, model, node).values());
    }

    /** A property or quantity of an object, or else of its type. */
    @UserFunction("ifc.property")
    @Description("A property or quantity of an IFC object, or else of its type: null, the value, or a list of several.")
    public @Nullable Object property(
            @Name("node") @Nullable Node node,
            @Name("setName") @Nullable String setName,
            @Name("propertyName") @Nullable String propertyName) {
        if (node == null || setName == null || propertyName == null) {
            return null;
        }
        Model model = Models.of(transaction, node);
        for (NodePath route : NodePath.to(model.schema(), new Shorthand(setName, propertyName))) {
            if (!route.leaves(node)) {
                continue;
            }
            Answer answer = route.run(transaction, model, node);
            if (!answer.found().isEmpty()) {
                List<Object> values = cypher(Shorthand.values(model.schema(), answer));
                return values.isEmpty() ? null : values.size() == 1 ? values.get(0) : values;
            }
        }
        return null;
    }

    private List<Object> cypher(List<Value> values) {
        return values.stream().map(this::cypher).toList();
    }

    private Object cypher(Value value) {
        if (value instanceof Value.Instance instance) {
            return transaction.getNodeByElementId(instance.elementId());
        }
        return value instanceof Value.Aggregate list ? cypher(list.members()) : value.bare();
    }
}

package org.ifcgraph.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineNodes;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.NodeReader;
import org.ifcgraph.instances.shared.StoredInstances;
import org.ifcgraph.objects.shared.rule.ObjectProperty;
import org.ifcgraph.objects.shared.rule.Properties;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.plan.TypeSystem;
import org.ifcgraph.resolver.internal.run.Decoder;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;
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
        Model model = ModelLookup.of(transaction, node);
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
        Model model = ModelLookup.of(transaction, node);
        Decoder decoder = new Decoder(TypeSystem.of(model.schema()));
        List<Object> values = new ArrayList<>();
        try (StoredInstances instances = new StoredInstances(
                new EngineTransaction(transaction), model, new EngineNodes(transaction, model, false))) {
            Instance object = instances.of(new NodeReader.Found(
                    node.getProperty(Names.STEP_ID, null) instanceof Long stepId ? stepId : -1, node));
            Properties.Selection wanted = Properties.Selection.of(Set.of(new Properties.Key(setName, propertyName)));
            for (ObjectProperty member : Properties.withoutUnits(model.schema()).of(object, wanted)) {
                PropertyValueConverter.data(member.values())
                        .forEach(datum ->
                                values.add(cypher(PropertyValueConverter.of(decoder, member.source(), datum))));
            }
        }
        return values.isEmpty() ? null : values.size() == 1 ? values.get(0) : values;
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
